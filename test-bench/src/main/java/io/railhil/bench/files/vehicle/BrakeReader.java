package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Characteristic;
import io.railhil.plant.vehicle.DistributorTiming;
import io.railhil.plant.vehicle.TrackBrakeSpec;
import io.railhil.plant.vehicle.Units;
import java.util.List;

/** Reads the friction brake that a vehicle's cars share. */
final class BrakeReader {
  private static final double MAX_PAD_LOSS = 0.5;

  /** A typical disc warms by about 150 K in a stop from top speed. */
  private static final double DISC_J_PER_KG = 83_000;

  private static final double PARKING_OVER_WEIGHT = 0.06;
  private static final double MOST_AIR_BAR = 10;
  private static final double TYPICAL_AIR_BAR = 6;
  private static final double TYPICAL_HYDRAULIC_BAR = 160;

  private BrakeReader() {}

  static Part part(Part root) {
    return root.part(
        "brake",
        "cylinders",
        "discs",
        "distributor",
        "air",
        "parking_kn",
        "holding_share",
        "load_weighing",
        "track_brake",
        "hydraulic");
  }

  static AirBrake read(
      Part brake, AirBrake.Cylinders cylinders, List<Car> cars, double maxSpeedMps) {
    double massKg = VehicleValues.massKg(cars);
    int axles = cars.stream().mapToInt(Car::axles).sum();
    Part air = brake.part("air", "reservoir_l", "reservoir_bar", "compressor_l_per_min");
    return new AirBrake(
        cylinders,
        discs(brake, massKg / axles, maxSpeedMps),
        distributor(brake.given("distributor", "P")),
        new AirBrake.Air(
            air.number("reservoir_l", 10, 1e5, 700 + 40 * axles),
            air.number("reservoir_bar", 7, 20, 10),
            air.number("compressor_l_per_min", 10, 1e5, 1600 + 50 * axles) / 60),
        brake.number("parking_kn", 0, 5000, PARKING_OVER_WEIGHT * massKg * Units.GRAVITY_MPS2 / 1e3)
            * 1e3,
        brake.number("holding_share", 0.1, 1, 0.7),
        brake.bool("load_weighing", false),
        brake.has("track_brake") ? trackBrake(brake, massKg) : null);
  }

  static AirBrake.Cylinders cylinders(Part brake) {
    Part part =
        brake.part(
            "cylinders", "touch_bar", "max_bar", "dead_time_s", "lag_s", "dump_lag_s", "volume_l");
    boolean hydraulic = brake.node.find("hydraulic").map(Node::bool).orElse(false);
    if (!hydraulic && part.node.numberOr("max_bar", 0, 1e9, 0) > MOST_AIR_BAR) {
      throw part.get("max_bar")
          .error(
              "max_bar must be from 1.5 to 10 for air; a hydraulic brake needs brake.hydraulic: true");
    }
    double maxBar =
        hydraulic
            ? part.number("max_bar", MOST_AIR_BAR, 400, TYPICAL_HYDRAULIC_BAR)
            : part.number("max_bar", 1.5, MOST_AIR_BAR, TYPICAL_AIR_BAR);
    double ratio = hydraulic ? maxBar / TYPICAL_AIR_BAR : 1;
    return new AirBrake.Cylinders(
        part.number("touch_bar", 0, ratio, 0.3 * ratio),
        maxBar,
        part.number("dead_time_s", 0, 5, 0.15),
        part.number("lag_s", 0.02, 10, 0.3),
        part.number("dump_lag_s", 0.02, 10, 0.12),
        part.number("volume_l", 0.1, 200, 4),
        ratio);
  }

  private static AirBrake.Discs discs(Part brake, double axleKg, double maxSpeedMps) {
    Part part = brake.part("discs", "mass_kg", "fade_from_c", "friction_loss_percent_per_100_kmh");
    double perMps = KMH_PER_MPS / 1e4;
    double most = MAX_PAD_LOSS / (maxSpeedMps * perMps);
    return new AirBrake.Discs(
        part.number(
            "mass_kg",
            5,
            2000,
            Math.max(200, axleKg * maxSpeedMps * maxSpeedMps / 2 / DISC_J_PER_KG)),
        part.number("fade_from_c", 50, 1200, 375),
        part.number("friction_loss_percent_per_100_kmh", 0, most, 0) * perMps);
  }

  private static TrackBrakeSpec trackBrake(Part brake, double massKg) {
    Part part = brake.part("track_brake", "points_kmh_kn", "off_below_kmh", "lag_s");
    Node table = part.get("points_kmh_kn");
    Characteristic force =
        TractionReader.points(table, Float.MAX_VALUE, massKg * Units.GRAVITY_MPS2);
    return VehicleValues.at(
        table,
        () ->
            new TrackBrakeSpec(
                force,
                part.number("off_below_kmh", 0, 100, 15) / KMH_PER_MPS,
                part.number("lag_s", 0.02, 5, 0.3)));
  }

  /** Reads P, G, or a distributor's own two times. */
  static DistributorTiming distributor(Node node) {
    if (!node.isMap()) {
      boolean goods = node.choice(List.of("P", "G")).equals("G");
      return goods ? DistributorTiming.MODE_G : DistributorTiming.MODE_P;
    }
    node.allow("fill_s", "release_s");
    return new DistributorTiming(
        node.get("fill_s").number(0.1, 60), node.get("release_s").number(0.1, 120));
  }
}
