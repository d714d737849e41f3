package io.railhil.plant.vehicle;

/**
 * A car's resistance to motion: R = m g specific(v) + absolute(v).
 *
 * @param specific the part that grows with weight, in newtons per newton
 * @param absoluteN the part that does not, such as air drag
 * @param startingRatio resistance at rest over weight; it gives way to R by 3 km/h
 * @param linearBelowMps below this speed the specific part falls linearly to zero, as magnetic drag
 *     does
 * @param curveM k in the curve resistance k/R, in newtons per newton; 0 selects Röckl's formula
 */
public record Resistance(
    Quadratic specific,
    Quadratic absoluteN,
    double startingRatio,
    double linearBelowMps,
    double curveM) {
  private static final double STARTING_ENDS_MPS = 3 / Units.KMH_PER_MPS;

  /** The polynomial a + b v + c v², with v in m/s. */
  public record Quadratic(double a, double b, double c) {
    public Quadratic {
      Require.notNegative("a resistance coefficient", a, b, c);
    }

    double at(double speedMps) {
      return a + (b + c * speedMps) * speedMps;
    }
  }

  public Resistance {
    Require.notNegative("a resistance coefficient", startingRatio, linearBelowMps, curveM);
  }

  /** Returns the magnitude of running and starting resistance on straight, level track. */
  public double forceN(double massKg, double signedSpeedMps) {
    double speedMps = Math.abs(signedSpeedMps);
    double weightN = massKg * Units.GRAVITY_MPS2;
    double ratio =
        speedMps < linearBelowMps
            ? specific.at(linearBelowMps) * speedMps / linearBelowMps
            : specific.at(speedMps);
    double runningN = weightN * ratio + absoluteN.at(speedMps);
    if (speedMps >= STARTING_ENDS_MPS) {
      return runningN;
    }
    double surplusN = Math.max(0, weightN * startingRatio - runningN);
    return runningN + surplusN * (1 - speedMps / STARTING_ENDS_MPS);
  }

  /** Returns curve resistance over weight. A radius of 0 is straight track. */
  public double curveRatio(double radiusM) {
    if (radiusM == 0) {
      return 0;
    }
    if (curveM > 0) {
      return curveM / radiusM;
    }
    // Röckl's formula ends at 150 m and has a pole at 30 m, so k/R carries it on from there.
    if (radiusM < 150) {
      return 0.625 / radiusM;
    }
    return radiusM >= 300 ? 0.650 / (radiusM - 55) : 0.500 / (radiusM - 30);
  }
}
