package io.railhil.blocks;

import io.railhil.proto.v1.ForceCurve;
import java.util.Arrays;

/** One drive's share of a force curve. */
public final class Curve {
  private final double[] speedMps;
  private final double[] forceN;
  private final double[] slope;
  private final double powerW;

  public Curve(ForceCurve curve, int drives) {
    speedMps = curve.getSpeedMpsList().stream().mapToDouble(Float::doubleValue).toArray();
    forceN = curve.getForceNList().stream().mapToDouble(n -> n / (double) drives).toArray();
    slope = new double[forceN.length];
    for (int i = 0; i + 1 < slope.length; i++) {
      slope[i] = (forceN[i + 1] - forceN[i]) / (speedMps[i + 1] - speedMps[i]);
    }
    powerW = curve.getPowerW() / (double) drives;
  }

  /** Returns the force at a speed of 0 or more, with the power derated to the given share. */
  public double forceN(double atMps, double powerShare) {
    if (forceN.length == 0 || powerShare == 0) {
      return 0;
    }
    int i = forceN.length - 1;
    while (i > 0 && atMps < speedMps[i]) {
      i--;
    }
    double tableN = atMps < speedMps[i] ? forceN[i] : forceN[i] + slope[i] * (atMps - speedMps[i]);
    return tableN * atMps > powerW * powerShare ? powerW * powerShare / atMps : tableN;
  }

  public double peakN() {
    return Arrays.stream(forceN).max().orElse(0);
  }
}
