package io.railhil.plant.drive;

import io.railhil.plant.motion.Axle;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.Heating;
import io.railhil.plant.vehicle.InductionSpec;
import io.railhil.plant.vehicle.Lag;
import io.railhil.plant.vehicle.LinearSpec;
import io.railhil.plant.vehicle.MagnetSpec;
import io.railhil.plant.vehicle.Traction;
import io.railhil.plant.vehicle.Units;
import io.railhil.proto.TcuCommand;
import java.util.List;

/** What one entry of a TCU command controls. One motor shares its force equally among its axles. */
public abstract sealed class Drive permits MotorDrive, Engine {

  final double stepS;
  final Axle[] axles;
  private final double perAxle;
  private final Heating heating;
  private final double heatingGain;

  private boolean enabled;

  /** True while the TCU has given it up, and until the TCU's first command. */
  private boolean isolated = true;

  /** False while the TCU, a protection or a failure would open a contactor before its motors. */
  boolean connected;

  boolean forceControl;
  double askedD;
  double askedQ;
  double askedSlipRadPerS;
  double askedForceN;

  private int failures;
  double forceN;
  double normalN;
  double inputW;
  private double lostJ;
  private double overheatK;
  private double temperatureC = Units.AMBIENT_C;

  Drive(List<Axle> axles, Heating heating, double stepS) {
    this.axles = axles.toArray(new Axle[0]);
    this.heating = heating;
    this.stepS = stepS;
    perAxle = 1.0 / axles.size();
    heatingGain = Lag.gain(stepS, heating.timeConstantS());
  }

  /** Makes the drive that a vehicle's traction describes. */
  public static Drive of(Traction traction, List<Axle> axles, double stepS) {
    Heating heating = traction.heating();
    if (traction.drive() instanceof InductionSpec spec) {
      return spec.inParallel() > 1
          ? new ParallelDrive(spec, axles, heating, stepS)
          : new InductionDrive(spec, axles, heating, stepS);
    }
    if (traction.drive() instanceof MagnetSpec spec) {
      return new MagnetDrive(spec, axles, heating, stepS);
    }
    return traction.drive() instanceof LinearSpec spec
        ? new LinearDrive(spec, axles, heating, stepS)
        : new Engine((EngineSpec) traction.drive(), axles, heating, stepS);
  }

  /** Takes this drive's part of a command. */
  public final void command(TcuCommand command, int index) {
    enabled = (command.enableMask >>> index & 1) != 0;
    isolated = (command.isolatedMask >>> index & 1) != 0;
    forceControl = command.forceControl;
    askedD = command.fluxCurrentA[index];
    askedQ = command.torqueCurrentA[index];
    askedSlipRadPerS = 2 * Math.PI * command.slipHz[index];
    askedForceN = command.rimForceN[index];
  }

  /** Begins or ends one cause of failure. The drive runs only while there is none. */
  public final void fail(boolean failed) {
    failures += failed ? 1 : -1;
  }

  public final boolean failed() {
    return failures > 0;
  }

  /** Advances one step and puts the force on the axles. A protection may forbid it to run. */
  public final void step(double linkV, boolean allowed) {
    connected = allowed && !isolated && failures == 0;
    advance(speedMps(), linkV, allowed && enabled && failures == 0);
    push();
  }

  void push() {
    for (Axle axle : axles) {
      axle.drive(forceN * perAxle);
      axle.attract(normalN * perAxle);
    }
  }

  abstract void advance(double speedMps, double linkV, boolean running);

  /** Books this step's losses: those that heat the drive, and those outside it. */
  final void lose(double heatingW, double elsewhereW) {
    lostJ += (heatingW + elsewhereW) * stepS;
    double settledC = Units.AMBIENT_C + heatingW * heating.riseKPerW();
    temperatureC = Lag.follow(temperatureC, settledC, heatingGain);
  }

  /** Returns the mean speed of its axles, at a nominal rim. */
  public final double speedMps() {
    if (axles.length == 1) {
      return axles[0].shaftMps();
    }
    double sumMps = 0;
    for (Axle axle : axles) {
      sumMps += axle.shaftMps();
    }
    return sumMps * perAxle;
  }

  /** Returns force at the rim, forward positive. */
  public final double forceN() {
    return forceN;
  }

  /** Returns the force of one of its motors, counted from 0. */
  public double motorForceN(int index) {
    return forceN / motors();
  }

  /** Returns the force the drive tells the TCU of, which it knows only under force control. */
  public double reportedForceN() {
    return forceControl ? forceN : 0;
  }

  /** Returns power taken in, negative when regenerating. */
  public final double inputW() {
    return inputW;
  }

  public final double lostJ() {
    return lostJ;
  }

  public final double temperatureC() {
    return temperatureC + overheatK;
  }

  /** Makes it hotter than its losses would, as when its cooling has failed; or less so again. */
  public final void overheat(double riseK) {
    overheatK += riseK;
  }

  /** Returns the number of motors that share its force. */
  public int motors() {
    return 1;
  }

  /** Returns the energy held in its fields. */
  public double storedJ() {
    return 0;
  }
}
