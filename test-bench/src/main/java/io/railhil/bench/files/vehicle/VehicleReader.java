package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Control;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Resistance;
import io.railhil.plant.vehicle.RunningGear;
import io.railhil.plant.vehicle.Sensing;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Traction;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.proto.Frame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads the top of a vehicle file, and its cars. */
final class VehicleReader {
  private static final int MAX_AXLES_A_CAR = 12;

  private static final double TYPICAL_BRAKE_MPS2 = 0.95;

  private VehicleReader() {}

  /** Reads a vehicle, and adds to a list each value that it had to assume. */
  static Vehicle read(Node file, CurveFiles curves, List<String> assumed) {
    file.allow(
        "format",
        "based_on",
        "name",
        "max_speed_kmh",
        "cars",
        "wheels",
        "levitation",
        "traction",
        "supply",
        "brake",
        "sensors",
        "control",
        "envelope");
    Part root = new Part(file, assumed);
    double maxSpeedMps = root.get("max_speed_kmh").number(1, 700) / KMH_PER_MPS;
    Part brakes = BrakeReader.part(root);
    AirBrake.Cylinders cylinders = BrakeReader.cylinders(brakes);
    boolean wheeled = VehicleValues.oneOf(file, "wheels", "levitation").equals("wheels");
    List<Car> cars = new ArrayList<>();
    int entry = 0;
    for (Node node : root.get("cars").list(1, Frame.MAX_ENTRIES)) {
      Part car =
          root.entry(
              node,
              "cars." + ++entry,
              "count",
              "mass_t",
              "length_m",
              "rotating_mass_factor",
              "axles",
              "drives",
              "resistance",
              "brake");
      int count = node.find("count").map(n -> n.integer(1, Frame.MAX_ENTRIES / 2)).orElse(1);
      cars.addAll(Collections.nCopies(count, car(car, cylinders, wheeled)));
    }
    AirBrake brake = BrakeReader.read(brakes, cylinders, cars, maxSpeedMps);
    RunningGear gear =
        wheeled
            ? GearReader.wheels(root, cars)
            : GearReader.levitation(root.get("levitation"), cars);
    Traction traction = TractionReader.read(root, gear, cars, maxSpeedMps, curves);
    boolean engines = traction.drive() instanceof EngineSpec;
    if (engines && root.has("supply")) {
      throw root.get("supply").error("a vehicle with engines has no supply");
    }
    int drives = Math.max(1, cars.stream().mapToInt(car -> car.drives().size()).sum());
    Supply supply = engines ? null : SupplyReader.read(root, traction, drives, maxSpeedMps);
    Control control = ControlReader.read(root);
    Sensing sensing = sensing(file.section("sensors"), cylinders.ratio());
    String name = root.get("name").text();
    return VehicleValues.at(
        root.get("cars"),
        () ->
            new Vehicle(name, maxSpeedMps, cars, gear, traction, supply, brake, control, sensing));
  }

  private static Car car(Part car, AirBrake.Cylinders cylinders, boolean wheeled) {
    double massKg = VehicleValues.massKg(car.get("mass_t"));
    Hull hull =
        new Hull(
            massKg,
            car.number("length_m", 2, 100, 20),
            massKg
                * (car.number(
                        "rotating_mass_factor",
                        wheeled ? 1.005 : 1,
                        1.5,
                        !wheeled ? 1 : car.has("drives") ? 1.1 : 1.05)
                    - 1),
            resistance(
                car.given(
                    "resistance",
                    "{ specific_permille: [1.5, 0.012, 0], absolute_n: [0, 0, 0.12], starting_permille: 4 }")));
    int axles = car.integer("axles", 2, MAX_AXLES_A_CAR, 4);
    List<List<Integer>> drives = new ArrayList<>();
    for (Node drive : car.node.find("drives").map(Node::list).orElse(List.of())) {
      List<Node> own = drive.isList() ? drive.list() : List.of(drive);
      drives.add(own.stream().map(axle -> axle.integer(1, axles) - 1).toList());
    }
    Part brake = car.part("brake", "service_kn", "service_bar", "emergency_bar");
    double serviceBar =
        brake.number(
            "service_bar",
            cylinders.touchBar() + 0.1 * cylinders.ratio(),
            cylinders.maxBar(),
            3 * cylinders.ratio());
    double serviceN =
        brake.number("service_kn", 0.1, 1e9, TYPICAL_BRAKE_MPS2 * hull.inertiaKg() / 1e3) * 1e3;
    if (serviceN > massKg * GRAVITY_MPS2) {
      throw brake
          .get("service_kn")
          .error("service_kn is more than the car weighs; is it in newtons?");
    }
    Car.Friction friction =
        new Car.Friction(
            serviceN,
            serviceBar,
            brake.number("emergency_bar", serviceBar, cylinders.maxBar(), 1.2 * serviceBar));
    return VehicleValues.at(car.node, () -> new Car(hull, axles, drives, friction));
  }

  static Resistance resistance(Node node) {
    node.allow(
        "specific_permille",
        "absolute_n",
        "starting_permille",
        "linear_below_kmh",
        "curve_permille_m");
    return new Resistance(
        quadratic(node.find("specific_permille"), 1e-3, 100),
        quadratic(node.find("absolute_n"), 1, 1e5),
        node.numberOr("starting_permille", 0, 100, 0) / 1e3,
        node.numberOr("linear_below_kmh", 0, 200, 0) / KMH_PER_MPS,
        node.numberOr("curve_permille_m", 1, 5000, 0) / 1e3);
  }

  /** Files give the coefficients for a speed in km/h. */
  private static Resistance.Quadratic quadratic(Optional<Node> node, double scale, double max) {
    if (node.isEmpty()) {
      return new Resistance.Quadratic(0, 0, 0);
    }
    List<Node> terms = node.get().list(3, 3);
    return new Resistance.Quadratic(
        scale * terms.get(0).number(0, max),
        scale * terms.get(1).number(0, max / 50) * KMH_PER_MPS,
        scale * terms.get(2).number(0, max / 2000) * KMH_PER_MPS * KMH_PER_MPS);
  }

  private static Sensing sensing(Node node, double pressureRatio) {
    node.allow("speed", "pressure", "current");
    Node speed = node.section("speed").allow("noise_kmh", "resolution_kmh", "tooth_error_percent");
    return new Sensing(
        channel(speed, "kmh", 1, 1 / KMH_PER_MPS),
        speed.numberOr("tooth_error_percent", 0, 3, 0) / 100,
        channel(
            node.section("pressure").allow("noise_bar", "resolution_bar"),
            "bar",
            0.1 * pressureRatio,
            1),
        channel(node.section("current").allow("noise_a", "resolution_a"), "a", 50, 1));
  }

  private static Sensing.Channel channel(Node node, String unit, double most, double toSi) {
    return new Sensing.Channel(
        node.numberOr("noise_" + unit, 0, most, 0) * toSi,
        node.numberOr("resolution_" + unit, 0, most, 0) * toSi);
  }
}
