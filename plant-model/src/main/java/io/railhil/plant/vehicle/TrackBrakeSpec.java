package io.railhil.plant.vehicle;

/** A magnetic track brake, with the force of the whole vehicle's magnets. */
public record TrackBrakeSpec(Characteristic force, double offBelowMps, double lagS) {
  public TrackBrakeSpec {
    Require.positive("a track brake's force and lag", force.peakN(), lagS);
    Require.notNegative("its lowest speed", offBelowMps);
  }

  /** Returns the force once it has built up. */
  public double forceN(double speedMps) {
    return Math.abs(speedMps) > offBelowMps ? force.forceN(speedMps) : 0;
  }
}
