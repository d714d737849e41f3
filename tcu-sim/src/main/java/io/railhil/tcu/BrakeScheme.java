package io.railhil.tcu;

import io.railhil.blocks.Fade;
import io.railhil.proto.v1.Blending;
import io.railhil.proto.v1.VehicleData;

/**
 * All that differs between the two blending schemes. A TCU that trims takes the friction force off
 * the request, and fades each drive's limit. One that is led gives what it is asked, and fades
 * that.
 */
final class BrakeScheme {
  /** A sensor still shows a speed as the train stops, so a led brake goes between these speeds. */
  private static final double GOING_MPS = 2 / 3.6;

  private static final double GONE_MPS = 1 / 3.6;

  private final boolean led;
  private final Fade fade;
  private final FrictionEstimate friction;

  BrakeScheme(VehicleData vehicle, Fade fade, FrictionEstimate friction) {
    led = vehicle.getBlending() == Blending.BLENDING_BCU_LEADS;
    this.fade = fade;
    this.friction = friction;
  }

  /** Returns the share of a drive's brake limit that the fade leaves at that drive's speed. */
  double limitShare(double driveMps) {
    return led ? 1 : fade.share(Math.abs(driveMps));
  }

  /** Returns the share of the decided brake that the fade leaves at the train's speed. */
  double demandShare(double trainMps) {
    double speedMps = Math.abs(trainMps);
    return led ? fade.share(speedMps) * Limit.share(speedMps, GONE_MPS, GOING_MPS) : 1;
  }

  /** Returns the friction force on a drive's axles that the TCU must leave room for. */
  double driveTrimN(int drive) {
    return led ? 0 : friction.driveN[drive];
  }

  /** Returns the friction force that the TCU must take off the request. */
  double trimN() {
    return led ? 0 : friction.totalN;
  }
}
