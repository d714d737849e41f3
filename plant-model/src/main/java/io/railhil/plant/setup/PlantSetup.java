package io.railhil.plant.setup;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.track.Route;
import io.railhil.plant.vehicle.Require;
import io.railhil.plant.vehicle.Vehicle;

/** Everything that decides how a plant behaves. */
public record PlantSetup(
    Vehicle vehicle,
    Consist consist,
    Route route,
    double initialPositionM,
    double initialSpeedMps,
    double stepS,
    long seed) {
  public PlantSetup {
    Require.that(stepS > 0 && stepS <= 0.0100001, "the step must be above 0 and at most 10 ms");
  }

  /** Starts the train's front at position 0. */
  public PlantSetup(
      Vehicle vehicle, Consist consist, Route route, double speedMps, double stepS, long seed) {
    this(vehicle, consist, route, 0, speedMps, stepS, seed);
  }

  /** Returns the same set-up with another seed. */
  public PlantSetup withSeed(long other) {
    return new PlantSetup(vehicle, consist, route, initialPositionM, initialSpeedMps, stepS, other);
  }

  /** Returns a vehicle alone, standing on a level line. */
  public static PlantSetup alone(Vehicle vehicle) {
    return new PlantSetup(vehicle, Consist.ALONE, Route.uniform(0, Rail.DRY), 0, 1e-3, 0);
  }
}
