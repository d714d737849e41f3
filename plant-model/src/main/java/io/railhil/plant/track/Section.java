package io.railhil.plant.track;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.vehicle.Require;

/**
 * A stretch of uniform line, which lasts until the next one starts.
 *
 * @param gradient rise per metre of track, positive uphill going forward
 * @param curveRadiusM 0 on straight track
 * @param speedLimitMps infinite where there is none
 * @param neutral true where the contact line is dead
 */
public record Section(
    double startM,
    double gradient,
    double curveRadiusM,
    double speedLimitMps,
    Rail rail,
    boolean neutral) {
  /** The tightest curve the resistance formulas hold for. */
  public static final double MIN_RADIUS_M = 10;

  public Section {
    Require.that(Math.abs(gradient) < 1, "a gradient must be under 1,000 ‰");
    Require.that(curveRadiusM == 0 || curveRadiusM >= MIN_RADIUS_M, "the curve is too tight");
    Require.that(speedLimitMps > 0, "a speed limit must be above 0");
  }
}
