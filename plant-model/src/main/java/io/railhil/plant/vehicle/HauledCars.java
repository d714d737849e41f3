package io.railhil.plant.vehicle;

/**
 * Like cars behind the vehicle. They have no sensors, and only the brake pipe brakes them.
 *
 * @param brakeForceN each car's force at the full service brake
 * @param maxSpeedMps infinite if they set no limit
 */
public record HauledCars(
    int count, Hull hull, double brakeForceN, DistributorTiming distributor, double maxSpeedMps) {

  public HauledCars {
    Require.positive("the number of cars", count);
    Require.notNegative("brake force", brakeForceN);
  }
}
