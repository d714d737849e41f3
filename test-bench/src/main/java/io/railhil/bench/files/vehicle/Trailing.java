package io.railhil.bench.files.vehicle;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads the cars that a scenario hauls. */
final class Trailing {
  private static final Node TYPES =
      Yaml.parse("hauled cars", TextFiles.resource(Trailing.class, "hauled-cars.yaml"));

  private Trailing() {}

  /** Reads a list of groups. A group may replace any value that its type gives. */
  static List<HauledCars> read(Node list) {
    List<HauledCars> groups = new ArrayList<>();
    long total = 0;
    for (Node node : list.list()) {
      total += node.find("count").map(count -> count.whole(1, Consist.MAX_HAULED_CARS)).orElse(1L);
      if (total > Consist.MAX_HAULED_CARS) {
        throw node.error(
            "this makes " + total + " hauled cars; the limit is " + Consist.MAX_HAULED_CARS);
      }
      groups.add(group(node));
    }
    return groups;
  }

  static double massKg(String type) {
    return VehicleValues.massKg(TYPES.get(type).get("mass_t"));
  }

  private static HauledCars group(Node node) {
    node.allow(
        "type",
        "count",
        "mass_t",
        "length_m",
        "rotating_mass_factor",
        "resistance",
        "brake_kn_per_t",
        "distributor",
        "max_speed_kmh");
    Node type = TYPES.get(node.get("type").choice(TYPES.keys()));
    Function<String, Node> value = key -> node.find(key).orElseGet(() -> type.get(key));
    double massKg = VehicleValues.massKg(value.apply("mass_t"));
    Hull hull =
        new Hull(
            massKg,
            value.apply("length_m").number(2, 100),
            massKg * (value.apply("rotating_mass_factor").number(1, 1.5) - 1),
            VehicleReader.resistance(value.apply("resistance")));
    return new HauledCars(
        node.find("count").map(count -> count.integer(1, Consist.MAX_HAULED_CARS)).orElse(1),
        hull,
        massKg * value.apply("brake_kn_per_t").number(0, 3),
        BrakeReader.distributor(value.apply("distributor")),
        node.numberOr("max_speed_kmh", 3, 1000, Double.POSITIVE_INFINITY) / Units.KMH_PER_MPS);
  }
}
