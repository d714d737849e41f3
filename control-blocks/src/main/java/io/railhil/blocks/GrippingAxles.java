package io.railhil.blocks;

import org.jspecify.annotations.Nullable;

/** Chooses the axle whose speed is the train's, if any is. */
final class GrippingAxles {
  /**
   * An axle that asks more than this share of what one that slips gets may be creeping away too.
   */
  private static final double GRIPPING_SHARE = 0.7;

  /**
   * The slowest driven axle grips, limited or not, if it asks only this share of what another gets.
   */
  private static final double SPARED_SHARE = 0.3;

  /**
   * Of so many that roll without a force, the best is passed over, since its wheels may be worn.
   */
  private static final int MANY = 4;

  /** Worn wheels that matter read too much by between these shares. */
  private static final double WORN_FROM_SHARE = 0.012;

  private static final double WORN_SHARE = 0.025;

  /** A sensor may linger below this speed after its wheel has stopped. */
  private static final double ROLLING_MPS = 0.3;

  /** So many axles that roll outnumber the sensors that may have failed. */
  private static final int SEVERAL = 3;

  /** Two axles roll alike if they are within this share of the slip that is tolerated. */
  private static final double ALIKE_SHARE = 0.2;

  /**
   * An axle whose force is in doubt grips, or has no brake, if it has seemed to get this many times
   * as much as those that slide, and they have slid for this long.
   */
  private static final double UNBRAKED_FACTOR = 1.5;

  private static final double UNBRAKED_AFTER_S = 0.8;

  private final AxleGrip[] axles;
  private double limitingS;

  GrippingAxles(AxleGrip[] axles) {
    this.axles = axles;
  }

  /** Takes the reference speed and the rail's whole force, both forward positive. */
  @Nullable AxleGrip best(double referenceMps, double railN, double elapsedS) {
    double mostAdhesion = GRIPPING_SHARE * leastLimitedAdhesion();
    double unbrakedAdhesion = unbrakedAdhesion(elapsedS);
    boolean rolling = severalRoll();
    AxleGrip best = null;
    AxleGrip second = null;
    int unforced = 0;
    for (AxleGrip axle : axles) {
      boolean belied = axle.speedMps == 0 && rolling;
      if (!belied
          && (grips(axle, mostAdhesion, referenceMps) || unbraked(axle, unbrakedAdhesion))) {
        unforced += axle.push == 0 ? 1 : 0;
        if (slipsLess(axle, best, railN)) {
          second = best;
          best = axle;
        } else if (slipsLess(axle, second, railN)) {
          second = axle;
        }
      }
    }
    if (best == null && railN * referenceMps > 0) {
      return spared(railN);
    }
    boolean worn = best != null && second != null && mayBeWorn(best, second.speedMps);
    return unforced >= MANY || worn ? second : best;
  }

  /** Returns true if several axles turn without being driven, so that the train cannot stand. */
  private boolean severalRoll() {
    int rolling = 0;
    for (AxleGrip axle : axles) {
      boolean turning = axle.check.credible() && Math.abs(axle.speedMps) > ROLLING_MPS;
      rolling += turning && axle.push * axle.speedMps <= 0 ? 1 : 0;
    }
    return rolling >= SEVERAL;
  }

  /** Returns the speed nearest to a reference at which no axle slips against its own force. */
  double bounded(double referenceMps) {
    AxleGrip fastest = axles[0];
    for (AxleGrip axle : axles) {
      boolean faster = Math.abs(axle.speedMps) > Math.abs(fastest.speedMps);
      fastest = axle.check.credible() && (faster || !fastest.check.credible()) ? axle : fastest;
    }
    double boundMps = referenceMps;
    for (AxleGrip axle : axles) {
      boundMps = axle == fastest ? boundMps : boundedBy(axle, boundMps);
    }
    return mayBeWorn(fastest, boundMps) ? boundMps : boundedBy(fastest, boundMps);
  }

  private static double boundedBy(AxleGrip axle, double trainMps) {
    int pushed = axle.push == 0 ? axle.limited : axle.push;
    return axle.check.credible() && pushed * (trainMps - axle.speedMps) > 0
        ? axle.speedMps
        : trainMps;
  }

  /** One axle of many that alone runs a little fast is no witness of the train's speed. */
  private boolean mayBeWorn(AxleGrip axle, double trainMps) {
    double leadMps = Math.abs(axle.speedMps) - Math.abs(trainMps);
    return axles.length >= MANY
        && axle.limited == 0
        && leadMps > WORN_FROM_SHARE * Math.abs(trainMps)
        && leadMps < WORN_SHARE * Math.abs(trainMps);
  }

  /**
   * Returns true if an axle that has its whole force rolls as a probed one does, and gets so many
   * times as much from the rail. That shows that the rail is good.
   */
  boolean anotherGrips(AxleGrip probe, double factor, double referenceMps) {
    for (AxleGrip axle : axles) {
      if (axle.limited == 0
          && axle.push == probe.limited
          && !axle.check.failed()
          && axle.adhesion() > factor * probe.adhesion()
          && Math.abs(axle.speedMps - probe.speedMps)
              < ALIKE_SHARE * AxleGrip.triggerMps(referenceMps)) {
        return true;
      }
    }
    return false;
  }

  private static boolean grips(AxleGrip axle, double mostAdhesion, double referenceMps) {
    return axle.check.credible()
        && (axle.limited == 0
            ? axle.push == 0 || axle.adhesion() < mostAdhesion
            : axle.starved(referenceMps));
  }

  private static boolean unbraked(AxleGrip axle, double leastAdhesion) {
    return axle.forceInDoubt
        && axle.check.credible()
        && axle.limited == 0
        && axle.meanAdhesion() > leastAdhesion;
  }

  /** Returns the most adhesion that a limited axle uses, or −1 if none is limited. */
  double slidingAdhesion() {
    double most = -1;
    for (AxleGrip axle : axles) {
      most = axle.limited == 0 ? most : Math.max(most, axle.meanAdhesion());
    }
    return most;
  }

  private double unbrakedAdhesion(double elapsedS) {
    double most = slidingAdhesion();
    limitingS = most < 0 ? 0 : limitingS + elapsedS;
    return limitingS > UNBRAKED_AFTER_S ? UNBRAKED_FACTOR * most : Double.MAX_VALUE;
  }

  private static boolean slipsLess(AxleGrip axle, @Nullable AxleGrip other, double railN) {
    return other == null || (axle.speedMps - other.speedMps) * railN < 0;
  }

  private double leastLimitedAdhesion() {
    double least = Double.MAX_VALUE;
    for (AxleGrip axle : axles) {
      least = axle.limited == 0 || axle.rollsFreely() ? least : Math.min(least, axle.adhesion());
    }
    return least;
  }

  private @Nullable AxleGrip spared(double railN) {
    AxleGrip slowest = null;
    double mostAdhesion = 0;
    for (AxleGrip axle : axles) {
      if (axle.check.credible()) {
        mostAdhesion = Math.max(mostAdhesion, axle.meanAdhesion());
        slowest = slipsLess(axle, slowest, railN) ? axle : slowest;
      }
    }
    return slowest != null
            && !slowest.probing()
            && slowest.meanAdhesion() < SPARED_SHARE * mostAdhesion
        ? slowest
        : null;
  }
}
