package io.railhil.plant.adhesion;

/**
 * One wheelset's creep force, after Polach (Wear 258, 2005). With wheel load Q, slip speed w and
 * creep s = w/v:
 *
 * <pre>
 *   μ = μ0 ((1 − A) exp(−B w) + A)      ε = G π a b C11 s / (4 Q μ)
 *   F/Q = (2 μ/π) (kA ε / (1 + (kA ε)²) + atan(kS ε))
 * </pre>
 *
 * Creep has no meaning at rest, so v is never taken below 0.1 m/s.
 */
public final class Polach {
  private static final double MIN_CREEP_SPEED_MPS = 0.1;

  private static final double SHEAR_MODULUS_PA = 82e9;
  private static final double KALKER_C11 = 3.62;
  private static final double REFERENCE_WHEEL_LOAD_N = 107_910;
  private static final double REFERENCE_SEMI_AXES_M2 = 6.3e-3 * 12.6e-3;

  /** ε μ/s. */
  private double gradient;

  private long peakKey = -1;
  private Rail peakRail = Rail.DRY;
  private double peakSlipMps;

  public Polach(double axleLoadN) {
    press(axleLoadN);
  }

  /** Sizes the contact patch for an axle load; by Hertz, its area grows as load to the 2/3. */
  public void press(double axleLoadN) {
    peakKey = -1;
    double wheelLoadN = axleLoadN / 2;
    double semiAxesM2 =
        REFERENCE_SEMI_AXES_M2 * StrictMath.pow(wheelLoadN / REFERENCE_WHEEL_LOAD_N, 2.0 / 3);
    gradient = SHEAR_MODULUS_PA * Math.PI * semiAxesM2 * KALKER_C11 / (4 * wheelLoadN);
  }

  /**
   * Returns F/(Q w), which is positive and finite even without slip.
   *
   * @param friction μ0, which is the rail's own unless sand or a patch changes it
   */
  public double secantSPerM(Rail rail, double friction, double slipMps, double speedMps) {
    double slip = Math.abs(slipMps);
    double perSpeed = gradient / Math.max(Math.abs(speedMps), MIN_CREEP_SPEED_MPS);
    double decay = decay(rail.frictionDecaySPerM * slip);
    double mu = friction * ((1 - rail.slidingShare) * decay + rail.slidingShare);
    double epsilon = perSpeed * slip / mu;
    double adhesion = rail.adhesionStiffness * epsilon;
    return (2 / Math.PI)
        * perSpeed
        * (rail.adhesionStiffness / (1 + adhesion * adhesion)
            + rail.slipStiffness * atanOver(rail.slipStiffness * epsilon));
  }

  /**
   * Returns the highest F/Q at any slip. Where that slip lies is found for speed and friction
   * rounded to four binary digits, and kept: the curve is so flat there that this costs under 0.1
   * %.
   */
  public double peak(Rail rail, double friction, double speedMps) {
    long speedBits =
        Double.doubleToLongBits(Math.max(Math.abs(speedMps), MIN_CREEP_SPEED_MPS)) >>> 49;
    long frictionBits = Double.doubleToLongBits(friction) >>> 49;
    long key = speedBits << 16 | frictionBits;
    if (key != peakKey || rail != peakRail) {
      peakKey = key;
      peakRail = rail;
      peakSlipMps =
          peakSlipMps(
              rail,
              Double.longBitsToDouble(frictionBits << 49),
              Double.longBitsToDouble(speedBits << 49));
    }
    return peakSlipMps * secantSPerM(rail, friction, peakSlipMps, speedMps);
  }

  private double peakSlipMps(Rail rail, double friction, double speedMps) {
    // Beyond a sharp peak the curve rises again a little, so the peak is bracketed first.
    double bestMps = 10;
    double best = 0;
    for (double slipMps = 10; slipMps > 1e-4; slipMps /= 2) {
      double adhesion = slipMps * secantSPerM(rail, friction, slipMps, speedMps);
      bestMps = adhesion > best ? slipMps : bestMps;
      best = Math.max(best, adhesion);
    }
    double lowMps = bestMps / 2;
    double highMps = Math.min(10, 2 * bestMps);
    while (highMps - lowMps > 0.02 * highMps) {
      double leftMps = lowMps + 0.4 * (highMps - lowMps);
      double rightMps = highMps - 0.4 * (highMps - lowMps);
      if (leftMps * secantSPerM(rail, friction, leftMps, speedMps)
          < rightMps * secantSPerM(rail, friction, rightMps, speedMps)) {
        lowMps = leftMps;
      } else {
        highMps = rightMps;
      }
    }
    return (lowMps + highMps) / 2;
  }

  /**
   * Returns exp(−x) for x ≥ 0, within 1e-9. A wheel that adheres has a small x, where the series is
   * far quicker.
   */
  private static double decay(double x) {
    return x < 0.05
        ? 1 - x * (1 - x * (0.5 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120)))))
        : StrictMath.exp(-x);
  }

  /** Returns atan(x)/x for x ≥ 0, within 1e-7. The JDK's atan is a native call, far slower. */
  private static double atanOver(double x) {
    if (x <= 1) {
      return series(x * x);
    }
    double inverse = 1 / x;
    return (Math.PI / 2 - inverse * series(inverse * inverse)) * inverse;
  }

  /** Abramowitz and Stegun 4.4.49, in the square of its argument. */
  private static double series(double y) {
    double y2 = y * y;
    double low = 1 - 0.3333314528 * y + y2 * (0.1999355085 - 0.1420889944 * y);
    double high = 0.1065626393 - 0.0752896400 * y + y2 * (0.0429096138 - 0.0161657367 * y);
    double y4 = y2 * y2;
    return low + y4 * (high + 0.0028662257 * y4);
  }
}
