package io.railhil.benchmarks.defects;

import io.railhil.proto.Sensors;

/** What a controller has sensed so far in a run, which is all that a trigger may depend on. */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays that are never stored.
final class Situation {
  /** Something that a controller can count. */
  enum Happening {
    BRAKING,
    POWERING,
    STOP,
    EMERGENCY,
    SLIDE,
    REVERSAL
  }

  private static final double SLIDE_MPS = 0.5;

  private final double topMps;
  private final int[] counts = new int[Happening.values().length];
  private final boolean[] going = new boolean[counts.length];
  private int firstDirection;
  private double movedS;
  private double laggedShare = Double.NaN;

  double timeS;
  double distanceM;

  /** The speed over the top speed, forward positive. */
  double speedShare;

  /** The strongest of the throttle and the two service levers. */
  double lever;

  boolean eased;

  Situation(double topMps) {
    this.topMps = topMps;
  }

  void follow(Sensors in) {
    double lowMps = Double.MAX_VALUE;
    double highMps = -Double.MAX_VALUE;
    for (float wheelMps : in.wheelSpeedMps) {
      lowMps = Math.min(lowMps, wheelMps);
      highMps = Math.max(highMps, wheelMps);
    }
    double speedMps = (lowMps + highMps) / 2;
    double elapsedS = in.timeUs / 1e6 - timeS;
    timeS += elapsedS;
    distanceM += Math.abs(speedMps) * elapsedS;
    speedShare = speedMps / topMps;
    laggedShare =
        Double.isNaN(laggedShare)
            ? speedShare
            : laggedShare + (speedShare - laggedShare) * Math.min(1, elapsedS);
    double now = Math.max(in.throttle, Math.max(in.brake, in.dynamicBrake));
    if (now != lever) {
      eased = now < lever;
      movedS = timeS;
      lever = now;
    }
    firstDirection = firstDirection == 0 ? in.direction : firstDirection;
    count(Happening.BRAKING, in.brake > 0);
    count(Happening.POWERING, in.throttle > 0);
    count(Happening.STOP, speedMps == 0 && distanceM > 1);
    count(Happening.EMERGENCY, in.emergency);
    count(Happening.SLIDE, highMps - lowMps > SLIDE_MPS);
    count(Happening.REVERSAL, in.direction == -firstDirection);
  }

  private void count(Happening what, boolean now) {
    counts[what.ordinal()] += now && !going[what.ordinal()] ? 1 : 0;
    going[what.ordinal()] = now;
  }

  int count(Happening what) {
    return counts[what.ordinal()];
  }

  /** Returns for how long the strongest lever has been where it is. */
  double steadyS() {
    return timeS - movedS;
  }

  boolean slowing() {
    return Math.abs(laggedShare) - Math.abs(speedShare) > 1e-3;
  }
}
