package io.railhil.plant.vehicle;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Wheels, their speed sensors, and the geometry that shifts load between them.
 *
 * @param diameterM that of the driven wheels
 * @param pivotHeightM where a bogie hands its force to the body, above the rail
 * @param torsion that of each driven wheelset; null if they are rigid
 * @param testRail Polach's parameters of a rail on which acceptance also drives it; empty without
 *     one
 */
public record Wheels(
    double diameterM,
    double trailingDiameterM,
    int sensorTeeth,
    double wheelbaseM,
    double bogieSpacingM,
    double pivotHeightM,
    double couplerHeightM,
    double massCentreHeightM,
    boolean sanders,
    @Nullable Torsion torsion,
    List<Double> testRail)
    implements RunningGear {
  public Wheels {
    Require.positive("wheel geometry", diameterM, trailingDiameterM, sensorTeeth, bogieSpacingM);
    Require.notNegative(
        "a height or the wheelbase", wheelbaseM, pivotHeightM, couplerHeightM, massCentreHeightM);
  }

  @Override
  public double pulseM() {
    return Math.PI * diameterM / sensorTeeth;
  }

  double trailingPulseM() {
    return Math.PI * trailingDiameterM / sensorTeeth;
  }
}
