package io.railhil.plant.signal;

import io.railhil.plant.motion.Wheelset;

/**
 * The mean force that some wheels take from a poor rail, over its mean peak. The means begin when
 * the force first comes near the peak, so a force that is still building up does not count.
 */
final class AdhesionUse {
  /** Finding the peak is costly, so it is sampled, out of step with any controller's period. */
  private static final double SAMPLE_S = 0.037;

  private static final double NEAR_SHARE = 0.8;

  private final Wheelset[] wheels;
  private final long period;
  private long stepCount;
  private double forceSumN;
  private double peakSumN;

  AdhesionUse(Wheelset[] wheels, double stepS) {
    this.wheels = wheels;
    period = Math.max(1, Math.round(SAMPLE_S / stepS));
  }

  void step() {
    if (++stepCount % period != 0) {
      return;
    }
    double forceN = 0;
    double peakN = 0;
    for (Wheelset wheel : wheels) {
      if (wheel.onPoorRail()) {
        forceN += wheel.contactN();
        peakN += wheel.peakN();
      }
    }
    if (peakSumN > 0 || Math.abs(forceN) > NEAR_SHARE * peakN) {
      forceSumN += Math.abs(forceN);
      peakSumN += peakN;
    }
  }

  double percent() {
    return peakSumN == 0 ? 0 : 100 * forceSumN / peakSumN;
  }
}
