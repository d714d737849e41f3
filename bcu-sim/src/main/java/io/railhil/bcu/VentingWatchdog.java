package io.railhil.bcu;

/**
 * Gives an axle its brake back for the rest of the application once it has been released for 9 s,
 * whatever the sensors say.
 */
final class VentingWatchdog {
  private static final double WATCHDOG_S = 9;

  /** The valves did nothing that could be counted in a longer gap between cycles. */
  private static final double LONGEST_CYCLE_S = 0.1;

  /**
   * A wheel that the parking brake has locked could not answer its release. So for this long after
   * that brake, the axle has its brake back only for a moment.
   */
  private static final double PARKING_REMEMBERED_S = 60;

  private static final double MOMENT_S = 1.5;

  private final double[] releasedS;
  private double sinceParkedS = PARKING_REMEMBERED_S;
  private double cycleS;

  VentingWatchdog(int axles) {
    releasedS = new double[axles];
  }

  /** Begins a cycle. */
  void step(boolean parked, double elapsedS) {
    cycleS = Math.min(elapsedS, LONGEST_CYCLE_S);
    sinceParkedS = parked ? 0 : sinceParkedS + elapsedS;
  }

  /** Follows an axle through the cycle, and returns true if its valve may be worked. */
  boolean allows(int axle, boolean released) {
    if (!expired(axle)) {
      releasedS[axle] = released ? releasedS[axle] + cycleS : 0;
      return true;
    }
    if (sinceParkedS < PARKING_REMEMBERED_S) {
      releasedS[axle] = releasedS[axle] < WATCHDOG_S + MOMENT_S ? releasedS[axle] + cycleS : 0;
    }
    return false;
  }

  void reset(int axle) {
    releasedS[axle] = 0;
  }

  boolean expired(int axle) {
    return releasedS[axle] >= WATCHDOG_S;
  }
}
