package io.railhil.calc;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;

/**
 * The load that a vehicle can haul: what its effort leaves, over the resistance of a kilogram of
 * cars.
 */
public final class Haulage {
  private final RollingStock alone;
  private final Hull car;
  private final double drivenKg;

  /** Takes the vehicle, and one car of the kind that it hauls. */
  public Haulage(Vehicle vehicle, Hull car) {
    alone = RollingStock.of(vehicle, Consist.ALONE);
    this.car = car;
    drivenKg =
        vehicle.gear() instanceof Wheels
            ? Consist.ALONE.drivenKg(vehicle)
            : Double.POSITIVE_INFINITY;
  }

  /** Returns the effort, capped by Curtius and Kniffler's design adhesion 0.161 + 7.5/(44 + V). */
  public double effortN(double speedMps) {
    double adhesion = 0.161 + 7.5 / (44 + speedMps * KMH_PER_MPS);
    return Math.min(alone.effortN(speedMps), adhesion * drivenKg * GRAVITY_MPS2);
  }

  /**
   * Returns the load held at a speed, or started at 0; infinite where the gradient alone moves the
   * cars.
   */
  public double loadKg(double speedMps, double gradient) {
    double spareN =
        effortN(speedMps) - alone.resistanceN(speedMps) - alone.massKg() * GRAVITY_MPS2 * gradient;
    double newtonsPerKg =
        car.resistance().forceN(car.massKg(), speedMps) / car.massKg() + GRAVITY_MPS2 * gradient;
    return newtonsPerKg > 0 ? Math.max(0, spareN / newtonsPerKg) : Double.POSITIVE_INFINITY;
  }
}
