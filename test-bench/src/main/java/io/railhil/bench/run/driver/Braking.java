package io.railhil.bench.run.driver;

import io.railhil.plant.track.SpeedLimits;
import io.railhil.plant.vehicle.Lag;

/**
 * Brakes for stops and lower limits by foresight: it runs a model of the train ahead with the lever
 * held still. Braking starts when the planned lever would only just do. From then on the lever is
 * the least that meets the target, found anew at each decision.
 */
final class Braking {
  private static final int MAX_STEPS = 400;
  private static final double FIRST_STEP_S = 0.1;
  private static final double STEP_GROWTH = 1.15;
  private static final double LONGEST_STEP_S = 2;
  private static final double TRACTION_CUT_S = 0.5;
  private static final int HALVINGS = 10;

  /** This close to rest, a move of the lever would come too late to matter. */
  private static final double COMMITTED_S = 0.8;

  private final Handling handling;
  private final Cab cab;
  private final SpeedLimits limits;

  private boolean active;
  private double targetM;
  private double targetMps;

  // The model's state.
  private double frontM;
  private double speedMps;
  private double tractionN;
  private double ownN;
  private double hauledN;
  private double accelMps2;
  private double stepS;

  Braking(Handling handling, Cab cab) {
    this.handling = handling;
    this.cab = cab;
    limits = handling.train.limits();
  }

  /** Returns the brake lever that the line ahead calls for, or 0. */
  double lever(double markM) {
    double lever = decide(markM);
    active = lever > 0;
    return lever;
  }

  void reset() {
    active = false;
  }

  private double decide(double markM) {
    if (active && targetMps == 0 && cab.speedMps > 0) {
      double slowingN = cab.ownBrakeN + cab.hauledBrakeN + handling.loadN(cab.frontM, cab.speedMps);
      boolean committed = cab.speedMps * handling.train.inertiaKg() < COMMITTED_S * slowingN;
      if (committed && cab.frontM < markM + 0.1) {
        return cab.brake;
      }
    }
    if (cab.frontM >= markM) {
      return 1;
    }
    active &= cab.frontM < targetM;
    if (!(findTarget(markM) || active) || meetsTarget(0)) {
      return 0;
    }
    double low = 0;
    double high = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (meetsTarget(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Aims at the first stop or limit that the planned lever would miss, if there is one. */
  private boolean findTarget(double markM) {
    int zone = limits.zoneAt(cab.frontM) + 1;
    if (Double.isInfinite(Math.min(markM, limits.startM(zone)))) {
      return false;
    }
    double lever = handling.plannedLever(cab.frontM);
    begin();
    frontM += speedMps * (Driver.PERIOD_S + handling.reserveS);
    for (int i = 0; i < MAX_STEPS && advance(lever); i++) {
      for (; limits.startM(zone) <= Math.min(frontM, markM); zone++) {
        double allowedMps = limits.limitMps(zone) - Handling.MARGIN_MPS;
        boolean lower = limits.limitMps(zone) < limits.limitMps(zone - 1);
        if (lower && speedAt(limits.startM(zone)) > allowedMps) {
          return aim(limits.startM(zone), allowedMps);
        }
      }
      if (frontM > markM) {
        return aim(markM, 0);
      }
    }
    return false;
  }

  private boolean aim(double atM, double atMps) {
    targetM = atM;
    targetMps = atMps;
    return true;
  }

  private boolean meetsTarget(double lever) {
    begin();
    for (int i = 0; i < MAX_STEPS && advance(lever); i++) {
      if (frontM > targetM) {
        return targetMps > 0 && speedAt(targetM) <= targetMps;
      }
    }
    return speedMps == 0 || accelMps2 < 0;
  }

  private void begin() {
    frontM = cab.frontM;
    speedMps = Math.max(0, cab.speedMps);
    tractionN = cab.tractionN;
    ownN = cab.ownBrakeN;
    hauledN = cab.hauledBrakeN;
    accelMps2 = 0;
    stepS = FIRST_STEP_S;
  }

  /** Takes one step of the model, unless it has come to rest. */
  private boolean advance(double lever) {
    if (speedMps == 0 && stepS > FIRST_STEP_S) {
      return false;
    }
    double beforeN = tractionN - ownN - hauledN;
    tractionN *= Math.max(0, 1 - stepS / TRACTION_CUT_S);
    double laggedN =
        ownN + (lever * handling.ownFullN() - ownN) * stepS / (stepS + handling.ownLagS);
    ownN = Lag.ramp(ownN, laggedN, handling.ownRampNps * stepS, handling.ownRampNps * stepS);
    boolean applied = cab.brake > Handling.HAULED_RELEASE && cab.hauledBrakeN > 1;
    double threshold = applied ? Handling.HAULED_RELEASE : Handling.HAULED_APPLY;
    hauledN =
        Lag.ramp(
            hauledN,
            lever > threshold ? Math.max(0, lever - handling.lostLever) * handling.hauledFullN : 0,
            handling.hauledFillNps * stepS,
            handling.hauledReleaseNps * stepS);
    double middleMps = Math.max(0, speedMps + accelMps2 * stepS / 2);
    double loadN = handling.loadN(frontM + middleMps * stepS / 2, middleMps);
    accelMps2 = ((beforeN + tractionN - ownN - hauledN) / 2 - loadN) / handling.train.inertiaKg();
    double nextMps = speedMps + accelMps2 * stepS;
    double movingS = nextMps < 0 ? -speedMps / accelMps2 : stepS;
    nextMps = Math.max(0, nextMps);
    frontM += (speedMps + nextMps) / 2 * movingS;
    speedMps = nextMps;
    stepS = Math.min(stepS * STEP_GROWTH, LONGEST_STEP_S);
    return true;
  }

  /** Returns the model's speed at a position within its last step. */
  private double speedAt(double positionM) {
    return Math.sqrt(Math.max(0, speedMps * speedMps - 2 * accelMps2 * (frontM - positionM)));
  }
}
