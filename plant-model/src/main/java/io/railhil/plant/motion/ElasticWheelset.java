package io.railhil.plant.motion;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.vehicle.Lag;
import io.railhil.plant.vehicle.Require;
import io.railhil.plant.vehicle.Torsion;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * A motor and two wheels on an elastic axle: a rigid rotation and two {@link TorsionMode}s.
 *
 * <p>The wheels end a step at w′ = free − G (F + β/2), where F is each one's contact force and β
 * the brake's. Contact is F = c s + κ (s′ − s), with the secant c of the present slip s. κ is only
 * as large as keeps the slip from overshooting zero, so on the falling side of the adhesion curve
 * it is 0, and the negative slope feeds the vibration as it does on a real axle.
 */
public final class ElasticWheelset extends Wheelset {
  private static final double EXPLICIT_SHARE = 0.7;
  private static final double PEAK_HELD_S = 1;

  private final TorsionMode[] modes;
  private final double stepS;
  private final double axleNPerM;
  private final double nearGain;
  private final double farGain;
  private final double crossGain;
  private final Wheel near = new Wheel();
  private final Wheel far = new Wheel();
  private double rigidMps;
  private double motorMps;
  private double peakTwistN;

  /** In the coming step a wheel ends at w′ = base + perCar v′ − perBrake β. */
  private static final class Wheel {
    double speedMps;
    double freeMps;
    double explicitN;
    double implicitNsPerM;
    double baseMps;
    double perCar;
    double perBrake;

    void freeze(double secantNsPerM, double slipMps, double gain) {
      implicitNsPerM = Math.max(0, secantNsPerM - EXPLICIT_SHARE / gain);
      explicitN = (secantNsPerM - implicitNsPerM) * slipMps;
    }

    double contactN(double nextCarMps, double brakeN) {
      return explicitN + implicitNsPerM * (baseMps + (perCar - 1) * nextCarMps - perBrake * brakeN);
    }
  }

  ElasticWheelset(Torsion spec, Mounting mounting, double speedMps, double stepS) {
    super(mounting, speedMps);
    Require.that(
        spec.axleHz() * stepS <= 0.25,
        "its axles' torsion needs four steps a cycle; lower step_ms");
    this.stepS = stepS;
    modes =
        new TorsionMode[] {
          new TorsionMode(spec, massKg, spec.driveHz(), spec.driveDamping(), stepS),
          new TorsionMode(spec, massKg, spec.axleHz(), spec.axleDamping(), stepS)
        };
    axleNPerM = massKg * spec.axleSpringPerS2();
    nearGain = gain(mode -> mode.near * mode.near);
    farGain = gain(mode -> mode.far * mode.far);
    crossGain = gain(mode -> mode.near * mode.far);
    rigidMps = speedMps;
    gather();
  }

  private double gain(ToDoubleFunction<TorsionMode> shapes) {
    return stepS / massKg
        + Arrays.stream(modes).mapToDouble(mode -> mode.gain * shapes.applyAsDouble(mode)).sum();
  }

  @Override
  void freeze(double perStep) {
    near.freeMps = rigidMps + stepS * driveN / massKg;
    far.freeMps = near.freeMps;
    for (TorsionMode mode : modes) {
      double rate = mode.nextRate(mode.motor * driveN);
      near.freeMps += mode.near * rate;
      far.freeMps += mode.far * rate;
    }
    near.freeze(
        secantNsPerM(near.speedMps - carSpeedMps) / 2, near.speedMps - carSpeedMps, nearGain);
    far.freeze(secantNsPerM(far.speedMps - carSpeedMps) / 2, far.speedMps - carSpeedMps, farGain);
    solve(near, nearGain, far, farGain);
    solve(far, farGain, near, nearGain);
    impulseN = holdingN(near, far, farGain) + holdingN(far, near, nearGain);
  }

  /** Works out one row of (1 + G κ) w′ = free − G (c − κ) s + G κ v′ − G β/2. */
  private void solve(Wheel own, double ownGain, Wheel other, double otherGain) {
    double ownPull = ownGain * own.implicitNsPerM;
    double otherPull = otherGain * other.implicitNsPerM;
    double across = crossGain * other.implicitNsPerM;
    double back = crossGain * own.implicitNsPerM;
    double determinant = (1 + ownPull) * (1 + otherPull) - across * back;
    double ofOwn = (1 + otherPull) / determinant;
    double ofOther = -across / determinant;
    own.baseMps =
        ofOwn * (own.freeMps - ownGain * own.explicitN - crossGain * other.explicitN)
            + ofOther * (other.freeMps - otherGain * other.explicitN - crossGain * own.explicitN);
    own.perCar = ofOwn * (ownPull + across) + ofOther * (otherPull + back);
    own.perBrake = (ofOwn * (ownGain + crossGain) + ofOther * (otherGain + crossGain)) / 2;
  }

  /** Returns the force against a wheel that leaves both wheels still. */
  private double holdingN(Wheel own, Wheel other, double otherGain) {
    return (otherGain * own.freeMps - crossGain * other.freeMps)
        / (nearGain * farGain - crossGain * crossGain);
  }

  /** Returns the brake force that stops the middle of the axle, or as much of it as there is. */
  private double reactionN(double nextCarMps) {
    double stoppingN =
        (near.baseMps + far.baseMps + (near.perCar + far.perCar) * nextCarMps)
            / (near.perBrake + far.perBrake);
    return Math.abs(stoppingN) < brakeN ? stoppingN : Math.copySign(brakeN, stoppingN);
  }

  @Override
  double contactAt(double nextCarMps) {
    double reactionN = reactionN(nextCarMps);
    return near.contactN(nextCarMps, reactionN) + far.contactN(nextCarMps, reactionN);
  }

  @Override
  double stiffnessAt(double nextCarMps) {
    double following =
        Math.abs(reactionN(nextCarMps)) < brakeN
            ? (near.perCar + far.perCar) / (near.perBrake + far.perBrake)
            : 0;
    return near.implicitNsPerM * (1 - near.perCar + near.perBrake * following)
        + far.implicitNsPerM * (1 - far.perCar + far.perBrake * following);
  }

  @Override
  double roll(double nextCarMps) {
    double reactionN = reactionN(nextCarMps);
    double nearN = near.contactN(nextCarMps, reactionN);
    double farN = far.contactN(nextCarMps, reactionN);
    double lostW = advance(nearN + reactionN / 2, farN + reactionN / 2, nearN + farN, nextCarMps);
    speedMps = Math.abs(reactionN) < brakeN ? 0 : speedMps;
    return lostW;
  }

  @Override
  double stand(double forceN) {
    double lostW = advance(holdingN(near, far, farGain), holdingN(far, near, nearGain), forceN, 0);
    speedMps = 0;
    near.speedMps = 0;
    far.speedMps = 0;
    return lostW;
  }

  /** Steps under the forces against each wheel, and returns the power that reaches no car. */
  private double advance(double nearN, double farN, double railN, double nextCarMps) {
    double beforeMps = rigidMps;
    rigidMps += stepS * (driveN - nearN - farN) / massKg;
    double lostW =
        (nearN + farN) * (beforeMps + rigidMps) / 2 - railN * (carSpeedMps + nextCarMps) / 2;
    for (TorsionMode mode : modes) {
      double against = mode.near * nearN + mode.far * farN;
      double before = mode.shift;
      lostW += mode.step(mode.motor * driveN - against);
      lostW += against * (mode.shift - before) / stepS;
    }
    carSpeedMps = nextCarMps;
    contactN = railN;
    gather();
    peakTwistN = Math.max(Math.abs(twistN()), Lag.follow(peakTwistN, 0, stepS / PEAK_HELD_S));
    return lostW;
  }

  private void gather() {
    motorMps = rigidMps;
    near.speedMps = rigidMps;
    far.speedMps = rigidMps;
    for (TorsionMode mode : modes) {
      motorMps += mode.motor * mode.rate;
      near.speedMps += mode.near * mode.rate;
      far.speedMps += mode.far * mode.rate;
    }
    speedMps = (near.speedMps + far.speedMps) / 2;
  }

  @Override
  public double shaftMps() {
    return motorMps * perDiameter().share();
  }

  @Override
  public double endMps() {
    return far.speedMps * perDiameter().share();
  }

  /**
   * Returns the torque in the axle as a force at the rim, positive if it drives the far wheel
   * forward.
   */
  public double twistN() {
    double twistM = 0;
    for (TorsionMode mode : modes) {
      twistM += (mode.near - mode.far) * mode.shift;
    }
    return axleNPerM * twistM;
  }

  /** Returns the recent peak of that, over what a wheel's weight can take from a dry rail. */
  public double peakTwistShare() {
    return peakTwistN / (Rail.DRY.friction() * staticLoadN / 2);
  }

  @Override
  double kineticJ() {
    return massKg * rigidMps * rigidMps / 2 + modes[0].energyJ() + modes[1].energyJ();
  }
}
