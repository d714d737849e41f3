package io.railhil.bench.run.driver;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.Units;
import java.util.List;

/**
 * What the automatic driver is told to do.
 *
 * @param holdMps the speed to hold where limits allow it; infinite to run as fast as they allow
 * @param arrivalS when to stand at the last stop; 0 for as soon as possible
 */
public record Orders(double holdMps, double arrivalS) {
  /** The levers that the driver works, and that a scenario must then leave alone. */
  public static final List<String> LEVERS =
      List.of("driver.throttle", "driver.brake", "driver.dynamic_brake", "driver.direction");

  /** As fast as the train and the limits allow. */
  public static final Orders FLAT_OUT = new Orders(Double.POSITIVE_INFINITY, 0);

  /** Reads a scenario's {@code driver}. */
  public static Orders read(Node driver, PlantSetup setup, double durationS) {
    driver.allow("mode", "speed_kmh", "time_s");
    if (setup.initialSpeedMps() < 0) {
      throw driver.error("the driver runs forward only, but initial.speed_kmh is negative");
    }
    if (Double.isFinite(setup.route().lengthM()) && Journey.stops(setup).isEmpty()) {
      throw driver.error("the train starts at the route's end, so the driver has nowhere to go");
    }
    String mode = driver.get("mode").choice(List.of("flat-out", "coast", "hold"));
    refuseOutside(driver, "speed_kmh", "hold");
    refuseOutside(driver, "time_s", "coast");
    if (mode.equals("hold")) {
      double topKmh =
          Math.rint(setup.consist().topSpeedMps(setup.vehicle()) * Units.KMH_PER_MPS * 1e6) / 1e6;
      return new Orders(driver.get("speed_kmh").number(1, topKmh) / Units.KMH_PER_MPS, 0);
    }
    if (mode.equals("flat-out")) {
      return FLAT_OUT;
    }
    if (Journey.stops(setup).isEmpty()) {
      throw driver.error("mode coast needs a route file as the track, to have somewhere to arrive");
    }
    return new Orders(Double.POSITIVE_INFINITY, driver.get("time_s").number(1, durationS));
  }

  private static void refuseOutside(Node driver, String key, String mode) {
    if (driver.has(key) && !driver.get("mode").text().equals(mode)) {
      throw driver.get(key).error(key + " belongs to mode " + mode + " only");
    }
  }
}
