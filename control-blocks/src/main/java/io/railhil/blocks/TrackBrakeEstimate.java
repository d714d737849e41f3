package io.railhil.blocks;

import io.railhil.proto.v1.BrakeData;

/** The force of a track brake, which no sensor shows, from the emergency loop and its data. */
final class TrackBrakeEstimate {
  private static final double NEGLIGIBLE_SHARE = 1e-6;

  private final Curve curve;
  private final double offBelowMps;
  private final double lagS;
  private double share;

  TrackBrakeEstimate(BrakeData brake) {
    curve = new Curve(brake.getTrackBrake(), 1);
    offBelowMps = brake.getTrackBrakeOffBelowMps();
    lagS = brake.getTrackBrakeLagS();
  }

  /** Runs one cycle, and returns the force, forward positive. */
  double step(boolean emergency, double speedMps, double elapsedS) {
    boolean lowered = emergency && Math.abs(speedMps) > offBelowMps;
    share += ((lowered ? 1 : 0) - share) * elapsedS / (lagS + elapsedS);
    share = share > NEGLIGIBLE_SHARE ? share : 0;
    return share > 0 ? -Math.signum(speedMps) * share * curve.forceN(Math.abs(speedMps), 1) : 0;
  }
}
