package io.railhil.blocks;

import io.railhil.proto.v1.VehicleData;

/**
 * Takes noise and a drivetrain's vibration out of one speed, by two equal lags. A vehicle with
 * neither gets its readings as they are, and so does a wheel that stands or a reading that leaps.
 */
public final class Smoothing {
  private static final double LAG_S = 0.015;
  private static final double LEAP_MPS = 4;

  /** The time by which it delays a speed that changes steadily. */
  final double delayS;

  private double onceMps = Double.NaN;
  private double twiceMps;

  public Smoothing(VehicleData vehicle) {
    boolean rough =
        vehicle.getSpeedNoiseMps() + vehicle.getToothErrorShare() + vehicle.getAxleTorsionHz() > 0;
    delayS = rough ? 2 * LAG_S : 0;
  }

  /** Takes the next reading, and returns the smoothed one. */
  public double step(double readingMps, double elapsedS) {
    if (delayS == 0) {
      return readingMps;
    }
    if (readingMps == 0 || !(Math.abs(readingMps - onceMps) < LEAP_MPS)) {
      onceMps = readingMps;
      twiceMps = readingMps;
    }
    double gain = elapsedS / (LAG_S + elapsedS);
    onceMps += gain * (readingMps - onceMps);
    twiceMps += gain * (onceMps - twiceMps);
    return twiceMps;
  }
}
