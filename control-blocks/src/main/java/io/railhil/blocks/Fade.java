package io.railhil.blocks;

import io.railhil.proto.v1.Blending;
import io.railhil.proto.v1.VehicleData;

/**
 * Foresees the electric brake's fade early enough for the air to arrive.
 *
 * <p>The electric brake falls linearly from the fade speed to rest. The warning leads that by the
 * cylinders' dead time at the present deceleration, and by more if they could not fill in time.
 */
public final class Fade {
  /** The electric brake is gone while the sensors can still tell which way the train moves. */
  private static final double GONE_MPS = 0.25 / 3.6;

  /** The bus, and half the time over which a BCU hands the brake to its cylinders. */
  private static final double HAND_OVER_S = 0.28;

  private static final double FILL_LAGS = 3;
  private static final double PREFILL_LAGS = 4;
  private static final double MARGIN_MPS = 1 / 3.6;
  private static final double DECELERATION_FILTER_S = 0.25;
  private static final double MAX_DECELERATION_MPS2 = 2.5;

  /** A sensor still shows a speed as the train stops, so a led brake goes between these speeds. */
  private static final double LED_GOING_MPS = 2 / 3.6;

  private static final double LED_GONE_MPS = 1 / 3.6;

  private final double endMps;
  private final double fadeMps;
  private final double deadS;
  private final double lagS;
  private final double gain;
  private double laggedMps = -1;

  public double decelerationMps2;
  public boolean soon;
  public boolean fading;

  public Fade(VehicleData vehicle, double periodS) {
    fadeMps = Math.max(vehicle.getFadeSpeedMps(), 2 * GONE_MPS);
    endMps = vehicle.getBlending() == Blending.BLENDING_BCU_LEADS ? LED_GOING_MPS : 0;
    deadS = vehicle.getBrake().getDeadTimeS() + HAND_OVER_S;
    lagS = vehicle.getBrake().getLagS();
    gain = periodS / (DECELERATION_FILTER_S + periodS);
  }

  public void step(double speedMps, boolean braking) {
    laggedMps = laggedMps < 0 ? speedMps : laggedMps + gain * (speedMps - laggedMps);
    if (Math.abs(laggedMps - speedMps) < 1e-9) {
      laggedMps = speedMps;
    }
    decelerationMps2 =
        Math.max(
            0, Math.min((laggedMps - speedMps) / DECELERATION_FILTER_S, MAX_DECELERATION_MPS2));
    double startMps =
        Math.max(fadeMps, endMps + decelerationMps2 * FILL_LAGS * lagS) + decelerationMps2 * deadS;
    double prefillMps = startMps + MARGIN_MPS + decelerationMps2 * (deadS + PREFILL_LAGS * lagS);
    fading = braking && speedMps < startMps + (fading ? MARGIN_MPS : 0);
    soon = braking && speedMps < prefillMps + (soon ? MARGIN_MPS : 0);
  }

  /** Returns the share of the electric brake that a TCU which is led leaves at a speed. */
  public double ledShare(double speedMps) {
    double lastShare = (speedMps - LED_GONE_MPS) / (LED_GOING_MPS - LED_GONE_MPS);
    return share(speedMps) * Math.max(0, Math.min(1, lastShare));
  }

  /** Returns the share of a led brake that will be left when air that is asked for now comes. */
  public double ledShareAhead(double speedMps) {
    double now = ledShare(speedMps);
    return now > 0 ? ledShare(speedMps - decelerationMps2 * (deadS + lagS)) / now : 0;
  }

  /** Returns the share of the electric brake that is left at a speed. */
  public double share(double speedMps) {
    return speedMps >= fadeMps ? 1 : Math.max(0, (speedMps - GONE_MPS) / (fadeMps - GONE_MPS));
  }
}
