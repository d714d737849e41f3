package io.railhil.bcu;

import io.railhil.blocks.Fade;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.Blending;
import io.railhil.proto.v1.VehicleData;

/**
 * All that differs between the two blending schemes: who foresees the fade, and what the TCU is
 * asked.
 */
final class Scheme {
  /** A request is raised for the fade, but by no more than the inverse of this. */
  private static final double LEAST_SHARE = 0.3;

  private final boolean leading;
  private final Fade fade;
  private double unfaded = 1;
  private double requestedN;

  boolean soon;
  boolean fading;

  /**
   * Electric brake that the TCU's own lever gives beyond the request, where the TCU does not trim.
   */
  double unaskedN;

  Scheme(VehicleData vehicle, double periodS) {
    leading = vehicle.getBlending() == Blending.BLENDING_BCU_LEADS;
    fade = new Fade(vehicle, periodS);
  }

  void step(BcuSensors in, double speedMps, boolean braking, ElectricCredit electric) {
    fade.step(Math.abs(speedMps), braking);
    unfaded = fade.share(Math.abs(speedMps));
    soon = leading ? fade.soon : in.tcuFadeSoon;
    fading = leading ? fade.fading : in.tcuFading;

    unaskedN =
        leading && !electric.silent && in.dynamicBrake > 0
            ? Math.max(0, electric.achievedN - requestedN * unfaded)
                * fade.ledShareAhead(Math.abs(speedMps))
            : 0;
  }

  double decelerationMps2() {
    return fade.decelerationMps2;
  }

  /**
   * Returns the request for a demand. A TCU that trims takes off what the cylinders read, so it is
   * asked for their false force too.
   */
  double requestN(double demandN, double frictionN, double falseN) {
    requestedN =
        leading
            ? Math.max(0, demandN - frictionN) / Math.max(LEAST_SHARE, unfaded)
            : demandN + falseN;
    return requestedN;
  }

  /** Returns the request while there is to be no electric brake. */
  double nothing() {
    requestedN = 0;
    return 0;
  }
}
