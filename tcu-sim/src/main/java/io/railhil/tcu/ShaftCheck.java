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

  /**
   * Between these speeds, it is false if its mean over this time is under this share of every
   * wheel.
   */
  private static final double LOW_ABOVE_MPS = 0.25;

  private static final double LOW_BELOW_MPS = 3;
  private static final double LOW_MEAN_S = 0.1;
  private static final double LOW_SHARE = 0.87;

  private static final double BORNE_OUT_SHARE = 0.6;
  private static final double DROPPED_FROM_MPS = 0.3;
  private static final double AGREEING_MPS = 0.05;
  private static final double MISMATCH_MPS = 0.4;
  private static final double MISMATCH_SHARE = 0.005;
  private static final double MISMATCH_FOR_S = 0.1;

  /** A sensor is trusted again once it has been within this share of the speed for this long. */
  private static final double PROVEN_SHARE = 0.15;

  private static final double PROVEN_FOR_S = 2;

  private final int[] axles;
  private double lastShaftMps;
  private int sound;
  private double ownMps;
  private double nearestMps;
  private double meanLackingMps;
  private boolean gaining;
  private double mismatchS;
  private double distrustS;

  ShaftCheck(int[] axles) {
    this.axles = axles;
  }

  /** Runs one cycle, and vouches for the axles' sensors if the shaft agrees with them. */
  void step(double shaftMps, double[] wheelMps, WheelWatch wheels, TcuSensors in, double elapsedS) {
    readAxles(shaftMps, wheelMps, wheels);
    double offMps = Math.min(nearestMps, Math.abs(shaftMps - ownMps));
    boolean fresh = Math.max(Math.abs(shaftMps), Math.abs(ownMps)) > FRESH_ABOVE_MPS;
    boolean starting = in.throttle > 0 && gaining;
    boolean dead = starting && shaftMps == 0 && nearestMps > DEAD_ABOVE_MPS;
    boolean differs = dead || (fresh && offMps > MISMATCH_MPS + MISMATCH_SHARE * Math.abs(ownMps));
    boolean low = readsLow(in.throttle > 0, shaftMps, wheelMps, elapsedS);
    boolean wrong = (starting && low) || (differs && isOutvoted(shaftMps, wheelMps, wheels));
    vouch(shaftMps, wheelMps, wheels);

    mismatchS = hasDropped(shaftMps) ? 2 * MISMATCH_FOR_S : mismatchS;
    lastShaftMps = shaftMps;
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

  /** Reads its own axles. Those with failed sensors count only if no other is left. */
  private void readAxles(double shaftMps, double[] wheelMps, WheelWatch wheels) {
    sound = 0;
    for (int axle : axles) {
      sound += wheels.sensorFailed(axle) ? 0 : 1;
    }
    double meanMps = 0;
    nearestMps = Double.MAX_VALUE;
    for (int axle : axles) {
      if (sound == 0 || !wheels.sensorFailed(axle)) {
        meanMps += wheelMps[axle] / (sound == 0 ? axles.length : sound);
        nearestMps = Math.min(nearestMps, Math.abs(shaftMps - wheelMps[axle]));
      }
    }
    // As a train stops, a coarse sensor goes on showing a speed after a fine one has reached 0.
    gaining = meanMps == ownMps ? gaining : Math.abs(meanMps) > Math.abs(ownMps);
    ownMps = meanMps;
  }

  /** Wheels that spin can bear out a shaft that reads high, so they are no witnesses for one. */
  private boolean isOutvoted(double shaftMps, double[] wheelMps, WheelWatch wheels) {
    if (wheels.mostSpin() && ownMps / shaftMps > BORNE_OUT_SHARE && ownMps / shaftMps < 1) {
      return true;
    }
    double majorityMps =
        sound > 0 && sound < axles.length ? wheels.speedMps() : wheels.median(wheelMps);
    double astrayMps = Math.abs(shaftMps - majorityMps);
    return astrayMps > Math.abs(ownMps - majorityMps)
        || (sound == 0 && astrayMps > MISMATCH_MPS + PROVEN_SHARE * Math.abs(majorityMps));
  }

  /** A reading falls away as the pulses stay out, so only a broken sensor drops straight to 0. */
  private boolean hasDropped(double shaftMps) {
    return shaftMps == 0 && Math.min(Math.abs(lastShaftMps), nearestMps) > DROPPED_FROM_MPS;
  }

  /**
   * In a start, a shaft's finer sensor leads those of the wheels, so a true one never reads less.
   */
  private boolean readsLow(boolean powered, double shaftMps, double[] wheelMps, double elapsedS) {
    if (!powered || Math.abs(ownMps) > LOW_BELOW_MPS) {
      meanLackingMps = -AGREEING_MPS;
      return false;
    }
    double slowestMps = Double.MAX_VALUE;
    for (double axleMps : wheelMps) {
      slowestMps = Math.min(slowestMps, Math.abs(axleMps));
    }
    double lackingMps =
        slowestMps > LOW_ABOVE_MPS ? LOW_SHARE * slowestMps - Math.abs(shaftMps) : -AGREEING_MPS;
    meanLackingMps += (lackingMps - meanLackingMps) * elapsedS / (LOW_MEAN_S + elapsedS);
    return meanLackingMps > 0;
  }

  /** Two sensors that both read nothing show an axle that stands, unless the train is under way. */
  private void vouch(double shaftMps, double[] wheelMps, WheelWatch wheels) {
    boolean still = shaftMps == 0 && Math.abs(wheels.speedMps()) < FRESH_ABOVE_MPS;
    for (int axle : axles) {
      boolean agreeing =
          Math.abs(shaftMps) > FRESH_ABOVE_MPS
              && Math.abs(shaftMps - wheelMps[axle]) < AGREEING_MPS;
      if (agreeing || (still && wheelMps[axle] == 0)) {
        wheels.vouchFor(axle);
      }
    }
  }

  boolean failed() {
    return distrustS > 0;
  }

  boolean beyondDoubt() {
    return !failed() && mismatchS == 0;
  }
}
