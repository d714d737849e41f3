package io.railhil.bench.files.vehicle;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.route.RouteFiles;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Levitation;
import io.railhil.plant.vehicle.Torsion;
import io.railhil.plant.vehicle.Units;
import io.railhil.plant.vehicle.Wheels;
import java.util.List;

/** Reads what carries a vehicle: its wheels or its magnets. */
final class GearReader {
  private GearReader() {}

  static Wheels wheels(Part root, List<Car> cars) {
    Part wheels =
        root.part(
            "wheels",
            "diameter_mm",
            "trailing_diameter_mm",
            "sensor_teeth",
            "wheelbase_m",
            "bogie_spacing_m",
            "pivot_height_m",
            "coupler_height_m",
            "mass_centre_height_m",
            "sanders",
            "torsion",
            "test_rail");
    int mostAxles = cars.stream().mapToInt(Car::axles).max().orElseThrow();
    boolean bogies = mostAxles > 2;
    for (String key : List.of("wheelbase_m", "pivot_height_m")) {
      if (!bogies && wheels.has(key)) {
        throw wheels.get(key).error(key + " is a bogie's, and every car here has two single axles");
      }
    }
    double shortestM = cars.stream().mapToDouble(car -> car.hull().lengthM()).min().orElseThrow();
    double diameterMm = wheels.get("diameter_mm").number(200, 2500);
    return new Wheels(
        diameterMm / 1e3,
        wheels.node.numberOr("trailing_diameter_mm", 200, 2500, diameterMm) / 1e3,
        wheels.integer("sensor_teeth", 20, 2000, 80),
        bogies ? wheels.number("wheelbase_m", 0.5, 10, mostAxles > 4 ? 4 : 2.5) : 0,
        wheels.number("bogie_spacing_m", 1, 50, 0.65 * shortestM),
        bogies ? wheels.number("pivot_height_m", 0, 2, 0.45) : 0,
        wheels.number("coupler_height_m", 0, 2, 0.9),
        wheels.number("mass_centre_height_m", 0, 3, 1.6),
        wheels.bool("sanders", false),
        wheels.has("torsion") ? torsion(wheels) : null,
        wheels
            .node
            .find("test_rail")
            .map(rail -> RouteFiles.rail(rail).values())
            .orElse(List.of()));
  }

  private static Torsion torsion(Part wheels) {
    Part part =
        wheels.part(
            "torsion", "drive_hz", "axle_hz", "drive_damping", "axle_damping", "motor_share");
    return VehicleValues.at(
        part.node,
        () ->
            new Torsion(
                part.get("drive_hz").number(3, 100),
                part.get("axle_hz").number(10, 120),
                part.number("drive_damping", 0.001, 0.5, 0.05),
                part.number("axle_damping", 0.001, 0.5, 0.01),
                part.number("motor_share", 0.1, 0.9, 0.6)));
  }

  static Levitation levitation(Node node, List<Car> cars) {
    node.allow(
        "gap_mm",
        "landed_gap_mm",
        "max_lift_kn",
        "frequency_hz",
        "skid_friction",
        "speed_pulse_mm");
    double heaviestKg = cars.stream().mapToDouble(car -> car.hull().massKg()).max().orElseThrow();
    double gapMm = node.get("gap_mm").number(1, 100);
    return new Levitation(
        gapMm / 1e3,
        node.get("landed_gap_mm").number(gapMm + 1, 200) / 1e3,
        node.get("max_lift_kn").number(Math.ceil(heaviestKg * Units.GRAVITY_MPS2 / 1e3), 5000)
            * 1e3,
        node.get("frequency_hz").number(0.5, 10),
        node.get("skid_friction").number(0.01, 1),
        node.get("speed_pulse_mm").number(1, 200) / 1e3);
  }
}
