package io.railhil.plant.setup;

import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.CouplerSpec;
import io.railhil.plant.vehicle.DistributorTiming;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Require;
import io.railhil.plant.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a vehicle is made up into a train. The controllers are told only of the hauled cars.
 *
 * @param loadKg what each of the vehicle's own cars carries beyond its nominal mass
 * @param couplers null for a rigid train
 * @param brakeMode replaces every distributor's timing, unless null
 */
public record Consist(
    List<HauledCars> trailing,
    double loadKg,
    @Nullable CouplerSpec couplers,
    @Nullable DistributorTiming brakeMode) {
  /** The most cars that a vehicle may haul. */
  public static final int MAX_HAULED_CARS = 400;

  /** The vehicle alone, rigid and at its nominal mass. */
  public static final Consist ALONE = new Consist(List.of(), 0, null, null);

  public Consist {
    trailing = List.copyOf(trailing);
    Require.that(
        trailing.stream().mapToLong(HauledCars::count).sum() <= MAX_HAULED_CARS,
        "a train may have at most " + MAX_HAULED_CARS + " hauled cars");
  }

  /** Returns every car of the train from the front, as loaded. */
  public List<Hull> hulls(Vehicle vehicle) {
    List<Hull> hulls = new ArrayList<>();
    vehicle.cars().forEach(car -> hulls.add(car.hull().loaded(loadKg)));
    trailing.forEach(group -> hulls.addAll(Collections.nCopies(group.count(), group.hull())));
    return hulls;
  }

  /** Returns the full service brake of one of the vehicle's own cars, as loaded. */
  public double serviceN(Vehicle vehicle, Car car) {
    double load = vehicle.brake().loadWeighing() ? 1 + loadKg / car.hull().massKg() : 1;
    return load * car.friction().serviceForceN();
  }

  /** Returns the mass on the driven axles. */
  public double drivenKg(Vehicle vehicle) {
    double[] axleKg = vehicle.axleKg(loadKg);
    return vehicle.driveAxles().stream().flatMap(List::stream).mapToDouble(i -> axleKg[i]).sum();
  }

  /**
   * Returns the share of the service brake that a driver plans with. The rest corrects the stop.
   */
  public double plannedBrakeShare() {
    return trailing.isEmpty() ? 0.8 : 0.5;
  }

  /** Returns the timing that a distributor has in this train. */
  public DistributorTiming timing(DistributorTiming own) {
    return brakeMode == null ? own : brakeMode;
  }

  /** Returns the lowest top speed of any car. */
  public double topSpeedMps(Vehicle vehicle) {
    return trailing.stream()
        .mapToDouble(HauledCars::maxSpeedMps)
        .reduce(vehicle.maxSpeedMps(), Math::min);
  }

  /** Returns the length of the whole train. */
  public double lengthM(Vehicle vehicle) {
    return hulls(vehicle).stream().mapToDouble(Hull::lengthM).sum();
  }
}
