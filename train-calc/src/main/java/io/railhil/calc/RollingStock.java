package io.railhil.calc;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.track.Route;
import io.railhil.plant.vehicle.Vehicle;
import java.util.function.DoubleUnaryOperator;

/** A whole train, as a desk calculation sees it. Speeds are 0 or more. */
public interface RollingStock {
  /** Returns a railhil vehicle with what it hauls, braking as the automatic driver plans to. */
  static RollingStock of(Vehicle vehicle, Consist consist) {
    return new VehicleStock(vehicle, consist);
  }

  /**
   * What it takes from its supply or its tank.
   *
   * @param powerW negative when regenerating
   * @param lineCurrentA at the collector or the battery
   * @param motorCurrentA in one motor, RMS
   */
  record Draw(double powerW, double lineCurrentA, double motorCurrentA) {}

  double lengthM();

  double massKg();

  /** Returns mass with rotating mass. */
  double inertiaKg();

  double maxSpeedMps();

  /** Returns the full tractive effort on dry rail. */
  double effortN(double speedMps);

  /** Returns running and starting resistance on straight, level track. */
  double resistanceN(double speedMps);

  /** Returns the force of gradient and curves against it, by the position of its front. */
  DoubleUnaryOperator trackN(Route route);

  /**
   * Returns the brake force to plan with.
   *
   * @param loadN what else acts against the motion; negative on a descent
   */
  double brakeN(double speedMps, double loadN);

  /** Returns the most traction that a rail can take. */
  default double gripN(Rail rail) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the time lost at each start, while the brakes release and the effort builds up. */
  default double startDelayS() {
    return 0;
  }

  /**
   * Returns what a force at the rim draws; a negative one brakes. Without data on the drives, it is
   * the work at the rim.
   *
   * @param live false in a neutral section
   */
  default Draw draw(double forceN, double speedMps, boolean live) {
    return new Draw(Math.max(0, forceN) * speedMps, 0, 0);
  }

  /** Returns what its battery can give on one trip, which is infinite if it has none. */
  default double storedJ() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns true if a neutral section takes its power away. */
  default boolean needsLine() {
    return true;
  }
}
