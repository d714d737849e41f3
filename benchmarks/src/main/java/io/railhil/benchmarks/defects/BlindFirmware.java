package io.railhil.benchmarks.defects;

import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Command;
import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.util.List;
import java.util.function.Consumer;

/** A reference controller with a defect whose variables are cleared at every restart. */
final class BlindFirmware<S extends Sensors, C extends Command> implements Controller<S, C> {
  /** Changes the frames of one cycle. */
  @FunctionalInterface
  interface Edit<S, C> {
    void apply(S in, C out, Memory memory);
  }

  /** What a defect knows of its unit, and the variables that it may use as it likes. */
  static final class Memory {
    final VehicleData vehicle;
    final boolean restarted;
    boolean firstCycle = true;
    double elapsedS;

    boolean armed;
    boolean latched;
    int count;
    int direction;
    long mask;
    float value;
    float otherValue;
    double timerS;
    private boolean before;

    private Memory(VehicleData vehicle, boolean restarted) {
      this.vehicle = vehicle;
      this.restarted = restarted;
    }

    /** Returns true as a condition becomes true. It follows one condition, once in each cycle. */
    boolean rose(boolean now) {
      boolean edge = now && !before;
      before = now;
      return edge;
    }
  }

  private final TamperedController<S, C> unit;
  private Memory memory = new Memory(VehicleData.getDefaultInstance(), false);
  private boolean hasRun;
  private long lastUs;

  private BlindFirmware(TamperedController<S, C> unit) {
    this.unit = unit;
  }

  /** Makes a TCU that senses wrongly. The edit sees the command of the last cycle. */
  static BlindDefect tcuSensing(String name, String harm, Edit<TcuSensors, TcuCommand> edit) {
    return BlindDefect.tcu(name, harm, () -> tcu().sensing(edit));
  }

  /** Makes a TCU that commands wrongly. The edit sees the true sensors. */
  static BlindDefect tcuCommanding(String name, String harm, Edit<TcuSensors, TcuCommand> edit) {
    return BlindDefect.tcu(name, harm, () -> tcu().commanding(edit));
  }

  /** Makes a BCU that senses wrongly. The edit sees the command of the last cycle. */
  static BlindDefect bcuSensing(String name, String harm, Edit<BcuSensors, BcuCommand> edit) {
    return BlindDefect.bcu(name, harm, () -> bcu().sensing(edit));
  }

  /** Makes a BCU that commands wrongly. The edit sees the true sensors. */
  static BlindDefect bcuCommanding(String name, String harm, Edit<BcuSensors, BcuCommand> edit) {
    return BlindDefect.bcu(name, harm, () -> bcu().commanding(edit));
  }

  static BlindFirmware<TcuSensors, TcuCommand> tcu() {
    return new BlindFirmware<>(TamperedController.tcu());
  }

  static BlindFirmware<BcuSensors, BcuCommand> bcu() {
    return new BlindFirmware<>(TamperedController.bcu());
  }

  /** Returns the mean of the axles' speeds, forward positive. */
  static double speedMps(Sensors in) {
    double sumMps = 0;
    for (float axleMps : in.wheelSpeedMps) {
      sumMps += axleMps;
    }
    return sumMps / in.wheelSpeedMps.length;
  }

  static boolean standing(Sensors in) {
    return Math.abs(speedMps(in)) < 0.1;
  }

  static boolean braking(Sensors in) {
    return in.brake > 0 || in.emergency;
  }

  static boolean hasBit(long mask, int bit) {
    return ((mask >>> bit) & 1L) != 0;
  }

  BlindFirmware<S, C> sensing(Edit<S, C> edit) {
    unit.sensing((in, out, vehicle) -> edit.apply(in, out, memory));
    return this;
  }

  BlindFirmware<S, C> commanding(Edit<S, C> edit) {
    unit.commanding((in, out, vehicle) -> edit.apply(in, out, memory));
    return this;
  }

  /** Changes the data that the unit has after a restart, but not at its first start. */
  BlindFirmware<S, C> restartingWith(Consumer<VehicleData.Builder> change) {
    unit.calibrated(
        data -> {
          if (hasRun) {
            change.accept(data);
          }
        });
    return this;
  }

  @Override
  public Identity identity() {
    return unit.identity();
  }

  @Override
  public void configure(Setup setup) {
    memory = new Memory(setup.getVehicle(), hasRun);
    unit.configure(setup);
  }

  @Override
  public void step(S sensors, C command) {
    memory.elapsedS = memory.firstCycle ? 0 : (sensors.timeUs - lastUs) / 1e6;
    lastUs = sensors.timeUs;
    unit.step(sensors, command);
    memory.firstCycle = false;
    hasRun = true;
  }

  @Override
  public List<String> codeNames() {
    return unit.codeNames();
  }
}
