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
    return led ? fade.ledShare(Math.abs(trainMps)) : 1;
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
