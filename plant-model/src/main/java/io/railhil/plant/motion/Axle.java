package io.railhil.plant.motion;

import io.railhil.plant.vehicle.Derating;

/** Where a drive and a brake act on a car. They set its two forces before each step. */
public abstract sealed class Axle permits Wheelset, RailBrake {
  private final Derating perDiameter = new Derating();

  double driveN;
  double brakeN;
  double normalN;
  double speedMps;

  Axle(double speedMps) {
    this.speedMps = speedMps;
  }

  /** Returns the nominal diameter over the true one. */
  public final Derating perDiameter() {
    return perDiameter;
  }

  /** Returns the speed of its drive's shaft, as that of a nominal rim. */
  public double shaftMps() {
    return speedMps * perDiameter.share();
  }

  /** Returns likewise the speed at the end that carries its sensor. */
  public double endMps() {
    return speedMps * perDiameter.share();
  }

  /** Sets the drive's force at a nominal rim, forward positive. */
  public final void drive(double forceN) {
    driveN = forceN * perDiameter.share();
  }

  /** Sets the drive's pull towards the rail. */
  public final void attract(double forceN) {
    normalN = forceN;
  }

  /** Sets the most that the friction brake can resist with, at a nominal rim. */
  public final void brake(double forceN) {
    brakeN = forceN * perDiameter.share();
  }

  /** Returns rim speed, forward positive. */
  public final double speedMps() {
    return speedMps;
  }

  /** Returns rim speed less the car's speed. */
  public abstract double slipMps();
}
