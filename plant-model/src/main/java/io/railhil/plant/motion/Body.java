package io.railhil.plant.motion;

import io.railhil.plant.vehicle.SlowBeat;
import java.util.List;

/**
 * Cars that move as one: M dv/dt = contact forces + active forces − reactions sgn(v).
 *
 * <p>The step is implicit in the body's and the wheelsets' speeds together. Resistance and brakes
 * are reactions, so a body that they can hold has a speed of exactly zero.
 */
final class Body {
  /** Above this speed no brake stops a body within one step. */
  private static final double NEAR_REST_MPS = 0.2;

  /**
   * Above this speed, the forces on hauled cars change slowly enough to be held between two looks.
   */
  private static final double ROLLING_MPS = 1;

  private static final double HAULED_HELD_S = 0.01;

  private final CarBody[] cars;
  private final CarBody[] own;
  private final CarBody[] hauled;
  private final SlowBeat hauledBeat;
  private final Wheelset[] wheelsets;

  private final double stepS;
  private final double perStep;

  private double massKg;
  private double hauledActiveN;
  private double hauledReactionN;

  /** Where the train's front would be if every coupler ahead were at its middle. */
  double frontM;

  double speedMps;
  double accelMps2;
  double lostJ;

  Body(List<? extends CarBody> cars, double speedMps, double stepS) {
    this.cars = cars.toArray(new CarBody[0]);
    own = cars.stream().filter(car -> !(car instanceof HauledCar)).toArray(CarBody[]::new);
    hauled = cars.stream().filter(HauledCar.class::isInstance).toArray(CarBody[]::new);
    hauledBeat = new SlowBeat(HAULED_HELD_S, stepS);
    wheelsets =
        cars.stream()
            .flatMap(car -> car.axles().stream())
            .filter(Wheelset.class::isInstance)
            .toArray(Wheelset[]::new);
    massKg = cars.stream().mapToDouble(CarBody::inertiaKg).sum();
    this.speedMps = speedMps;
    this.stepS = stepS;
    perStep = 1 / stepS;
  }

  /** Takes up a change in its cars' masses. */
  void weigh() {
    massKg = 0;
    for (CarBody car : cars) {
      massKg += car.inertiaKg();
    }
  }

  /** Advances one step under its couplers' net force, forward positive. */
  void step(double coupledN) {
    if (hauledBeat.step() || Math.abs(speedMps) < ROLLING_MPS) {
      sumHauled();
    }
    double impulseN = massKg * perStep * speedMps + coupledN + hauledActiveN;
    double reactionN = hauledReactionN;
    for (CarBody car : own) {
      car.moveTo(frontM);
      impulseN += car.activeN();
      reactionN += car.reactionN(speedMps);
    }
    for (Wheelset wheelset : wheelsets) {
      wheelset.prepare(frontM, perStep);
    }

    double nextMps = 0;
    if (Math.abs(speedMps) > NEAR_REST_MPS || !hold(impulseN, reactionN)) {
      nextMps = solve(impulseN, reactionN);
      for (Wheelset wheelset : wheelsets) {
        lostJ += wheelset.roll(nextMps) * stepS;
      }
    }

    double movingShare = nextMps == 0 ? shareUntilRest(impulseN) : 1;
    double travelM = (speedMps + nextMps) / 2 * stepS * movingShare;
    frontM += travelM;
    lostJ += reactionN * Math.abs(travelM);
    accelMps2 = (nextMps - speedMps) * perStep;
    speedMps = nextMps;
    for (CarBody car : own) {
      car.follow(speedMps, accelMps2);
    }
  }

  /**
   * Returns the share of the step for which a body that comes to rest can have moved. One that its
   * gradient alone would stop sooner cannot climb for the whole step.
   */
  private double shareUntilRest(double impulseN) {
    double momentumN = massKg * perStep * speedMps;
    return impulseN * momentumN < 0 ? momentumN / (momentumN - impulseN) : 1;
  }

  private void sumHauled() {
    hauledActiveN = 0;
    hauledReactionN = 0;
    for (CarBody car : hauled) {
      car.moveTo(frontM);
      hauledActiveN += car.activeN();
      hauledReactionN += car.reactionN(speedMps);
    }
  }

  /** Brings the body to rest if brakes, adhesion and resistance can; returns whether they can. */
  private boolean hold(double impulseN, double reactionN) {
    double leastN = -reactionN;
    double mostN = reactionN;
    for (Wheelset wheelset : wheelsets) {
      leastN += wheelset.leastAtRestN();
      mostN += wheelset.mostAtRestN();
    }
    if (-impulseN < leastN || -impulseN > mostN) {
      return false;
    }
    double share = mostN > leastN ? (-impulseN - leastN) / (mostN - leastN) : 0;
    for (Wheelset wheelset : wheelsets) {
      lostJ += wheelset.hold(share) * stepS;
    }
    return true;
  }

  /**
   * Returns the next speed. The balance is linear in it except where a wheel locks, so Newton's
   * method is exact as soon as it stays on one piece: nearly always at once.
   */
  private double solve(double impulseN, double reactionN) {
    double pullN = impulseN + contactAt(0);
    if (Math.abs(pullN) <= reactionN) {
      return 0;
    }
    double netN = impulseN - Math.copySign(reactionN, pullN);
    double nextMps = speedMps * pullN > 0 ? speedMps : 0;
    double stiffness = stiffnessAt(nextMps);
    for (int piece = 0; piece <= 2 * wheelsets.length; piece++) {
      nextMps += (netN + contactAt(nextMps) - massKg * perStep * nextMps) / stiffness;
      if (nextMps * pullN < 0) {
        nextMps = 0;
      }
      double used = stiffness;
      stiffness = stiffnessAt(nextMps);
      if (stiffness == used) {
        break;
      }
    }
    return nextMps;
  }

  private double contactAt(double nextMps) {
    double sumN = 0;
    for (Wheelset wheelset : wheelsets) {
      sumN += wheelset.contactAt(nextMps);
    }
    return sumN;
  }

  private double stiffnessAt(double nextMps) {
    double sum = massKg * perStep;
    for (Wheelset wheelset : wheelsets) {
      sum += wheelset.stiffnessAt(nextMps);
    }
    return sum;
  }

  double kineticJ() {
    double sumJ = massKg * speedMps * speedMps / 2;
    for (Wheelset wheelset : wheelsets) {
      sumJ += wheelset.kineticJ();
    }
    return sumJ;
  }

  double potentialJ() {
    double sumJ = 0;
    for (CarBody car : cars) {
      sumJ += car.potentialJ(frontM);
    }
    return sumJ;
  }
}
