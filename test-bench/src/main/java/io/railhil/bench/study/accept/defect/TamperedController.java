package io.railhil.bench.study.accept.defect;

import io.railhil.bcu.ReferenceBcu;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Command;
import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.Release;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import io.railhil.tcu.ReferenceTcu;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A reference controller made defective from outside: by its data, its inputs or its outputs. */
public final class TamperedController<S extends Sensors, C extends Command>
    implements Controller<S, C> {
  /** Changes the frames of one cycle. */
  @FunctionalInterface
  public interface Change<S, C> {
    void apply(S in, C out, VehicleData vehicle);
  }

  private final Controller<S, C> sound;
  private final Function<VehicleData, S> newSensors;
  private final Function<VehicleData, C> newCommand;
  private Consumer<VehicleData.Builder> calibration = data -> {};
  private Change<S, C> before = (in, out, data) -> {};
  private Change<S, C> after = (in, out, data) -> {};
  private VehicleData vehicle = VehicleData.getDefaultInstance();

  /** The sound controller's own frames, so that it never sees what became of its command. */
  private S seen;

  private C meant;

  private TamperedController(
      Controller<S, C> sound,
      Function<VehicleData, S> newSensors,
      Function<VehicleData, C> newCommand) {
    this.sound = sound;
    this.newSensors = newSensors;
    this.newCommand = newCommand;
    seen = newSensors.apply(vehicle);
    meant = newCommand.apply(vehicle);
  }

  public static TamperedController<TcuSensors, TcuCommand> tcu() {
    return new TamperedController<>(new ReferenceTcu(), TcuSensors::new, TcuCommand::new);
  }

  public static TamperedController<BcuSensors, BcuCommand> bcu() {
    return new TamperedController<>(new ReferenceBcu(), BcuSensors::new, BcuCommand::new);
  }

  /** Changes the data that it is configured with. */
  public TamperedController<S, C> calibrated(Consumer<VehicleData.Builder> change) {
    calibration = change;
    return this;
  }

  /** Changes what it senses. The command is that of its last cycle. */
  public TamperedController<S, C> sensing(Change<S, C> change) {
    before = change;
    return this;
  }

  /** Changes what it commands. The sensors are the true ones. */
  public TamperedController<S, C> commanding(Change<S, C> change) {
    after = change;
    return this;
  }

  @Override
  public Identity identity() {
    return new Identity(sound.identity().name() + ", made defective", Release.VERSION);
  }

  @Override
  public void configure(Setup setup) {
    vehicle = setup.getVehicle();
    seen = newSensors.apply(vehicle);
    meant = newCommand.apply(vehicle);
    Setup.Builder changed = setup.toBuilder();
    calibration.accept(changed.getVehicleBuilder());
    sound.configure(changed.build());
  }

  @Override
  public void step(S sensors, C command) {
    seen.copyFrom(sensors);
    before.apply(seen, meant, vehicle);
    meant.runId = command.runId;
    meant.step = command.step;
    meant.timeUs = command.timeUs;
    sound.step(seen, meant);
    command.copyFrom(meant);
    after.apply(sensors, command, vehicle);
  }

  @Override
  public List<String> codeNames() {
    return sound.codeNames();
  }
}
