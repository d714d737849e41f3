package io.railhil.blocks;

import io.railhil.proto.v1.VehicleData;

/**
 * Takes noise and a drivetrain's vibration out of one value, by two equal lags. A vehicle with
 * neither gets its values as they are.
 */
public final class Smoothing {
  private static final double LAG_S = 0.015;
  private static final double LEAP_MPS = 4;

  private final boolean rough;
  private double once = Double.NaN;
  private double twice;

  public Smoothing(VehicleData vehicle) {
    rough =
        vehicle.getSpeedNoiseMps() + vehicle.getToothErrorShare() + vehicle.getAxleTorsionHz() > 0;
  }

  /** Smooths a speed. One that is zero or has leapt is no noise, and passes at once. */
  public double speedMps(double readingMps, double elapsedS) {
    if (rough && (readingMps == 0 || Math.abs(readingMps - once) > LEAP_MPS)) {
      once = Double.NaN;
    }
    return step(readingMps, elapsedS);
  }

  /** Smooths any value, and so delays it just as a speed. */
  public double step(double value, double elapsedS) {
    if (!rough) {
      return value;
    }
    // An endless decay would reach subnormal numbers, which are slow.
    if (!(Math.abs(value - once) + Math.abs(value - twice) > 1e-9)) {
      once = value;
      twice = value;
    }
    double gain = elapsedS / (LAG_S + elapsedS);
    once += gain * (value - once);
    twice += gain * (once - twice);
    return twice;
  }
}
