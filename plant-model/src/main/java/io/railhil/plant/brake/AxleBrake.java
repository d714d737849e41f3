package io.railhil.plant.brake;

import io.railhil.plant.motion.Axle;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Derating;
import io.railhil.plant.vehicle.Lag;
import io.railhil.plant.vehicle.Require;
import io.railhil.proto.BcuCommand;

/**
 * One axle's cylinder, dump valve, spring brake and discs.
 *
 * <p>The direct brake's command arrives after a dead time. The higher of it and the distributor's
 * output wins, and the cylinder follows that with a lag. The dump valve sits at the cylinder, so
 * holding and venting act at once. Spring and cylinder never add: the stronger acts.
 */
public final class AxleBrake {
  private final AirBrake.Cylinders spec;
  private final AirBrake.Discs discs;
  private final Axle axle;
  private final Disc disc;
  private final DelayLine commands;
  private final int deadSteps;
  private final double fillGain;
  private final double ventGain;
  private final double newtonsPerBar;

  private final Derating seal = new Derating();
  private final Derating pads = new Derating();
  private final double stepS;
  private int stuckValves;
  private double stuckBar;
  private int isolations;

  private double releasedS;
  private double commandBar;
  private boolean holding;
  private boolean venting;
  private double pressureBar;
  private double forceN;
  private double padShare = 1;
  private double indirectBar;

  AxleBrake(AirBrake brake, Car car, Axle axle, double stepS) {
    this.axle = axle;
    this.stepS = stepS;
    spec = brake.cylinders();
    discs = brake.discs();
    disc = new Disc(brake.discs(), stepS);
    deadSteps = (int) Math.round(spec.deadTimeS() / stepS);
    commands = new DelayLine(deadSteps, 0);
    fillGain = Lag.gain(stepS, spec.lagS());
    ventGain = Lag.gain(stepS, spec.dumpLagS());
    double workingBar = car.friction().serviceBar() - spec.touchBar();
    Require.that(workingBar > 0, "the service pressure must be above the touch pressure");
    newtonsPerBar = car.friction().serviceForceN() / car.axles() / workingBar;
  }

  void command(BcuCommand command, int index) {
    commandBar = command.cylinderBar[index];
    holding = (command.holdMask >>> index & 1) != 0;
    venting = (command.ventMask >>> index & 1) != 0;
  }

  void preset(double presetBar) {
    commandBar = presetBar;
    pressureBar = Math.min(presetBar, spec.maxBar());
    commands.fill(presetBar);
  }

  void dropCommand() {
    commandBar = 0;
    dropDumpValve();
  }

  /** Lets the dump valve fall back to its rest position. */
  void dropDumpValve() {
    holding = false;
    venting = false;
  }

  /** Advances one step, and returns the air taken in, in bar litres. */
  double step(double distributorBar, double supplyBar, double springN) {
    indirectBar = distributorBar;

    commands.push(commandBar);
    double directBar = stuckValves > 0 ? stuckBar : commands.stepsAgo(deadSteps);
    double mostBar = supplyBar * spec.ratio();
    double targetBar = directBar < mostBar ? directBar : mostBar;
    targetBar = indirectBar > targetBar ? indirectBar : targetBar;
    targetBar = targetBar < spec.maxBar() ? targetBar : spec.maxBar();
    double beforeBar = pressureBar;
    double leakedBar = 0;
    if (venting || isolations > 0) {
      pressureBar = Lag.follow(pressureBar, 0, ventGain);
    } else {
      leakedBar = pressureBar * fillGain * (1 / seal.share() - 1);
      pressureBar =
          (holding ? pressureBar : Lag.follow(pressureBar, targetBar, fillGain))
              - Math.min(leakedBar, pressureBar);
    }
    boolean released =
        (venting || holding)
            && isolations == 0
            && targetBar > 2 * spec.touchBar()
            && pressureBar < spec.touchBar() + 0.1 * targetBar;
    releasedS = released ? releasedS + stepS : 0;
    double cylinderN = (pressureBar - spec.touchBar()) * newtonsPerBar;
    double appliedN = cylinderN > springN ? cylinderN : springN;
    forceN = disc.step(pads.share() * appliedN, axle.speedMps());
    padShare = appliedN > 0 ? forceN / appliedN : 1;
    axle.brake(forceN);
    double takenBar = pressureBar + leakedBar - beforeBar;
    return takenBar > 0 ? takenBar * spec.volumeL() / spec.ratio() : 0;
  }

  /** Begins or ends the direct brake's valve being stuck at a pressure. */
  public void stickValve(double atBar, boolean begins) {
    stuckValves += begins ? 1 : -1;
    stuckBar = begins ? atBar : stuckBar;
  }

  /** Shuts the cock to the cylinder and vents it, or opens it again. */
  public void isolate(boolean begins) {
    isolations += begins ? 1 : -1;
  }

  /** Returns the share of the pressure fed that a leaking cylinder keeps. */
  public Derating seal() {
    return seal;
  }

  public Derating pads() {
    return pads;
  }

  /** Returns how long its dump valve has kept it released against a demand. */
  public double releasedS() {
    return releasedS;
  }

  public double pressureBar() {
    return pressureBar;
  }

  /** Returns the force at the rim, or at rest the force it could hold. */
  public double forceN() {
    return forceN;
  }

  /** Returns the force that the cylinder gives, without the spring's. */
  public double airN() {
    return padShare * Math.max(0, pressureBar - spec.touchBar()) * newtonsPerBar;
  }

  /** Returns the force that a pressure would give at this speed, on pads that have not faded. */
  public double soundN(double atBar, double speedMps) {
    double aboveTouchBar = Math.max(0, Math.min(atBar, spec.maxBar()) - spec.touchBar());
    return aboveTouchBar * newtonsPerBar * discs.speedFactor(speedMps);
  }

  /** Returns the pressure that the distributor is feeding it. */
  public double indirectBar() {
    return indirectBar;
  }

  /** Returns false while its valve is stuck, or its cylinder leaks or is shut off. */
  public boolean isWorking() {
    return stuckValves == 0 && isolations == 0 && seal.share() == 1;
  }

  public double discTemperatureC() {
    return disc.temperatureC();
  }
}
