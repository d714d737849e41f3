package io.railhil.plant.vehicle;

import org.jspecify.annotations.Nullable;

/**
 * The friction brake that all the vehicle's own cars share.
 *
 * @param parkingForceN the spring brake's force for the whole vehicle
 * @param holdingShare the holding brake, as a share of the full service brake
 * @param loadWeighing whether brake force is to follow each car's mass
 */
public record AirBrake(
    Cylinders cylinders,
    Discs discs,
    DistributorTiming distributor,
    Air air,
    double parkingForceN,
    double holdingShare,
    boolean loadWeighing,
    @Nullable TrackBrakeSpec trackBrake) {
  public static final double PIPE_BAR = 5;
  public static final double PROPAGATION_MPS = 265;
  public static final double FULL_SERVICE_REDUCTION_BAR = 1.5;

  /**
   * Each axle's cylinder, with its relay and dump valves. Force is linear above touchBar.
   *
   * @param volumeL what it takes of the air that works it
   * @param ratio its pressure over that air's, which is above 1 if it is hydraulic
   */
  public record Cylinders(
      double touchBar,
      double maxBar,
      double deadTimeS,
      double lagS,
      double dumpLagS,
      double volumeL,
      double ratio) {
    public Cylinders {
      Require.notNegative("touch pressure and dead time", touchBar, deadTimeS);
      Require.positive("a cylinder's lags and volume", lagS, dumpLagS, volumeL, ratio);
      Require.that(maxBar > touchBar, "the highest pressure must be above the touch pressure");
    }
  }

  /** Each axle's discs and pads. Friction falls with speed, and with heat above fadeFromC. */
  public record Discs(double massKg, double fadeFromC, double padLossPerMps) {
    public Discs {
      Require.positive("disc mass and fade temperature", massKg, fadeFromC);
      Require.notNegative("pad loss", padLossPerMps);
    }

    /** Returns pad friction at a speed over that at rest. */
    public double speedFactor(double speedMps) {
      return 1 - padLossPerMps * Math.abs(speedMps);
    }
  }

  /** The main reservoir and its compressor, whose delivery is in litres of free air. */
  public record Air(double reservoirL, double reservoirBar, double compressorLps) {
    public Air {
      Require.positive("reservoir and compressor", reservoirL, reservoirBar, compressorLps);
    }
  }

  public AirBrake {
    Require.notNegative("parking and holding brake", parkingForceN, holdingShare);
  }
}
