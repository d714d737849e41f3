package io.railhil.tcu;

import io.railhil.blocks.WheelWatch;
import io.railhil.proto.TcuSensors;

/**
 * Judges one drive's speed sensor by those of its axles. Of a shaft and axles that disagree, the
 * one further from the other axles is wrong.
 */
final class ShaftCheck {
  private static final double FRESH_ABOVE_MPS = 1;

  /** In a start, a shaft that reads nothing while its wheels run this fast has a dead sensor. */
  private static final double DEAD_ABOVE_MPS = 0.1;

  private static final double AGREEING_MPS = 0.05;
  private static final double MISMATCH_MPS = 0.4;
  private static final double MISMATCH_SHARE = 0.005;
  private static final double MISMATCH_FOR_S = 0.1;

  /** A sensor is trusted again once it has been within this share of the speed for this long. */
  private static final double PROVEN_SHARE = 0.15;

  private static final double PROVEN_FOR_S = 2;

  private final int[] axles;
  private double lastOwnMps;
  private boolean gaining;
  private double mismatchS;
  private double distrustS;

  ShaftCheck(int[] axles) {
    this.axles = axles;
  }

  /** Runs one cycle, and vouches for the axles' sensors if the shaft agrees with them. */
  void step(double shaftMps, double[] wheelMps, WheelWatch wheels, TcuSensors in, double elapsedS) {
    double nearestMps = Double.MAX_VALUE;
    double ownMps = 0;
    for (int axle : axles) {
      ownMps += wheelMps[axle] / axles.length;
      nearestMps = Math.min(nearestMps, Math.abs(shaftMps - wheelMps[axle]));
    }
    double offMps = Math.min(nearestMps, Math.abs(shaftMps - ownMps));
    boolean fresh = Math.max(Math.abs(shaftMps), Math.abs(ownMps)) > FRESH_ABOVE_MPS;

    // As a train stops, a coarse sensor goes on showing a speed after a fine one has reached 0.
    gaining = ownMps == lastOwnMps ? gaining : Math.abs(ownMps) > Math.abs(lastOwnMps);
    lastOwnMps = ownMps;
    boolean dead = in.throttle > 0 && gaining && shaftMps == 0 && nearestMps > DEAD_ABOVE_MPS;
    boolean wrong = false;
    if (dead || (fresh && offMps > MISMATCH_MPS + MISMATCH_SHARE * Math.abs(ownMps))) {
      double majorityMps = wheels.median(wheelMps);
      wrong = Math.abs(shaftMps - majorityMps) > Math.abs(ownMps - majorityMps);
    }
    if (fresh && Math.abs(shaftMps - ownMps) < AGREEING_MPS) {
      for (int axle : axles) {
        wheels.vouchFor(axle);
      }
    }
    mismatchS = Limit.clamp(mismatchS + (wrong ? elapsedS : -elapsedS / 4), 0, 2 * MISMATCH_FOR_S);

    // A false sensor is not mended by the train becoming too slow for it to be found.
    boolean unproven =
        ownMps != 0
            && Math.min(offMps, Math.abs(shaftMps - wheels.speedMps()))
                > PROVEN_SHARE * Math.abs(ownMps);
    // A brake application is no time to take a drive back.
    boolean braking = in.brake > 0 && distrustS < PROVEN_FOR_S / 2;
    distrustS =
        mismatchS > MISMATCH_FOR_S
            ? PROVEN_FOR_S
            : Math.max(0, distrustS - (unproven || braking ? 0 : elapsedS));
  }

  boolean failed() {
    return distrustS > 0;
  }

  boolean beyondDoubt() {
    return !failed() && mismatchS == 0;
  }
}
