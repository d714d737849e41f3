package io.railhil.benchmarks.defects;

import io.railhil.proto.BcuSensors;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuSensors;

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
    REVERSAL,
    ELECTRIC_BRAKING,
    BACKWARD_RUN,
    FAST_RUN,
    SLOW_RUN,
    STRONG_DEMAND,
    BUS_LOSS,
    RESTART
  }

  private static final double SLIDE_MPS = 0.5;
  private static final int SILENT_US = 150_000;

  private final double topMps;
  private final int[] counts = new int[Happening.values().length];
  private final boolean[] going = new boolean[counts.length];

  /** For each happening, the others that were going on when it last began, and when it ever did. */
  private final int[] lastBeganIn = new int[counts.length];

  private final int[] everBeganIn = new int[counts.length];
  private int goingBefore;
  private int lastStarts = 1;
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

  /** Follows one cycle of a controller that has been started so many times. */
  void follow(Sensors in, int starts) {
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
    count(Happening.ELECTRIC_BRAKING, in.dynamicBrake > 0);
    count(Happening.BACKWARD_RUN, speedMps < 0);
    count(Happening.FAST_RUN, Math.abs(speedShare) > 0.5);
    count(Happening.SLOW_RUN, speedMps != 0 && Math.abs(speedShare) < 0.25);
    count(Happening.STRONG_DEMAND, now > 0.6);
    count(
        Happening.BUS_LOSS,
        (in instanceof TcuSensors tcu ? tcu.bcuAgeUs : ((BcuSensors) in).tcuAgeUs) > SILENT_US);
    count(Happening.RESTART, starts > lastStarts);
    lastStarts = starts;
    goingBefore = 0;
    for (int i = 0; i < going.length; i++) {
      goingBefore |= going[i] ? 1 << i : 0;
    }
  }

  boolean has(Happening what) {
    return going[what.ordinal()];
  }

  /** Returns true if a happening goes on that began during another. */
  boolean hasSinceDuring(Happening what, Happening other) {
    return has(what) && (lastBeganIn[what.ordinal()] >> other.ordinal() & 1) != 0;
  }

  /** Returns true if a happening has ever begun during another. */
  boolean hadDuring(Happening what, Happening other) {
    return (everBeganIn[what.ordinal()] >> other.ordinal() & 1) != 0;
  }

  private void count(Happening what, boolean now) {
    if (now && !going[what.ordinal()]) {
      counts[what.ordinal()]++;
      lastBeganIn[what.ordinal()] = goingBefore;
      everBeganIn[what.ordinal()] |= goingBefore;
    }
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
