package io.railhil.plant.vehicle;

import io.railhil.plant.adhesion.Rail;
import org.jspecify.annotations.Nullable;

/**
 * Wheels, their speed sensors, and the geometry that shifts load between them.
 *
 * @param pivotHeightM where a bogie hands its force to the body, above the rail
 * @param torsion that of each driven wheelset; null if they are rigid
 * @param testRail a rail of the user's own, on which acceptance also drives it
 */
public record Wheels(
    double diameterM,
    int sensorTeeth,
    double wheelbaseM,
    double bogieSpacingM,
    double pivotHeightM,
    double couplerHeightM,
    double massCentreHeightM,
    boolean sanders,
    @Nullable Torsion torsion,
    @Nullable Rail testRail)
    implements RunningGear {
  public Wheels {
    Require.positive("wheel geometry", diameterM, sensorTeeth, bogieSpacingM);
    Require.notNegative(
        "a height or the wheelbase", wheelbaseM, pivotHeightM, couplerHeightM, massCentreHeightM);
  }

  @Override
  public double pulseM() {
    return Math.PI * diameterM / sensorTeeth;
  }
}
