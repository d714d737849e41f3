package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Control;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Levitation;
import io.railhil.plant.vehicle.Resistance;
import io.railhil.plant.vehicle.RunningGear;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Traction;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import io.railhil.proto.Frame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads the top of a vehicle file, and its cars. */
final class VehicleReader {
  private static final int MAX_AXLES_A_CAR = 12;

  private VehicleReader() {}

  static Vehicle read(Node root, CurveFiles curves) {
    root.allow(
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
        "control");
    double maxSpeedMps = root.get("max_speed_kmh").number(1, 700) / KMH_PER_MPS;
    AirBrake brake = BrakeReader.read(root.get("brake"), maxSpeedMps);
    boolean wheeled = VehicleValues.oneOf(root, "wheels", "levitation").equals("wheels");
    List<Car> cars = new ArrayList<>();
    for (Node node : root.get("cars").list(1, Frame.MAX_ENTRIES)) {
      int count = node.find("count").map(n -> n.integer(1, Frame.MAX_ENTRIES / 2)).orElse(1);
      cars.addAll(Collections.nCopies(count, car(node, brake.cylinders(), wheeled)));
    }
    RunningGear gear =
        wheeled ? wheels(root.get("wheels"), cars) : levitation(root.get("levitation"), cars);
    double massKg = cars.stream().mapToDouble(car -> car.hull().massKg()).sum();
    Traction traction =
        TractionReader.read(root.get("traction"), gear, massKg, maxSpeedMps, curves);
    boolean diesel = traction.drive() instanceof EngineSpec;
    if (diesel && root.has("supply")) {
      throw root.get("supply").error("a vehicle with engines has no supply");
    }
    Supply supply = diesel ? null : SupplyReader.read(root.get("supply"));
    Control control = control(root.get("control"));
    String name = root.get("name").text();
    return VehicleValues.at(
        root.get("cars"),
        () -> new Vehicle(name, maxSpeedMps, cars, gear, traction, supply, brake, control));
  }

  private static Car car(Node node, AirBrake.Cylinders cylinders, boolean wheeled) {
    node.allow(
        "count",
        "mass_t",
        "length_m",
        "rotating_mass_factor",
        "axles",
        "drives",
        "resistance",
        "brake");
    double massKg = VehicleValues.massKg(node.get("mass_t"));
    Hull hull =
        new Hull(
            massKg,
            node.get("length_m").number(2, 100),
            massKg * (node.get("rotating_mass_factor").number(wheeled ? 1.005 : 1, 1.5) - 1),
            resistance(node.get("resistance")));
    int axles = node.get("axles").integer(2, MAX_AXLES_A_CAR);
    List<List<Integer>> drives = new ArrayList<>();
    for (Node drive : node.find("drives").map(Node::list).orElse(List.of())) {
      List<Node> own = drive.isList() ? drive.list() : List.of(drive);
      drives.add(own.stream().map(axle -> axle.integer(1, axles) - 1).toList());
    }
    Node brake = node.get("brake").allow("service_kn", "service_bar", "emergency_bar");
    double serviceBar =
        brake.get("service_bar").number(cylinders.touchBar() + 0.1, cylinders.maxBar());
    double serviceN = brake.get("service_kn").number(0.1, 1e9) * 1e3;
    if (serviceN > massKg * GRAVITY_MPS2) {
      throw brake
          .get("service_kn")
          .error("service_kn is more than the car weighs; is it in newtons?");
    }
    Car.Friction friction =
        new Car.Friction(
            serviceN,
            serviceBar,
            brake.get("emergency_bar").number(serviceBar, cylinders.maxBar()));
    return VehicleValues.at(node, () -> new Car(hull, axles, drives, friction));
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

  private static Wheels wheels(Node node, List<Car> cars) {
    node.allow(
        "diameter_mm",
        "sensor_teeth",
        "wheelbase_m",
        "bogie_spacing_m",
        "pivot_height_m",
        "coupler_height_m",
        "mass_centre_height_m",
        "sanders");
    boolean bogies = cars.stream().anyMatch(car -> car.axles() > 2);
    for (String key : List.of("wheelbase_m", "pivot_height_m")) {
      if (!bogies && node.has(key)) {
        throw node.get(key).error(key + " is a bogie's, and every car here has two single axles");
      }
    }
    return new Wheels(
        node.get("diameter_mm").number(200, 2500) / 1e3,
        node.get("sensor_teeth").integer(20, 2000),
        bogies ? node.get("wheelbase_m").number(0.5, 10) : 0,
        node.get("bogie_spacing_m").number(1, 50),
        bogies ? node.get("pivot_height_m").number(0, 2) : 0,
        node.get("coupler_height_m").number(0, 2),
        node.get("mass_centre_height_m").number(0, 3),
        node.find("sanders").map(Node::bool).orElse(false));
  }

  private static Levitation levitation(Node node, List<Car> cars) {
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
        node.get("max_lift_kn").number(Math.ceil(heaviestKg * GRAVITY_MPS2 / 1e3), 5000) * 1e3,
        node.get("frequency_hz").number(0.5, 10),
        node.get("skid_friction").number(0.01, 1),
        node.get("speed_pulse_mm").number(1, 200) / 1e3);
  }

  private static Control control(Node node) {
    node.allow(
        "tcu_period_ms",
        "bcu_period_ms",
        "jerk_limit_mps3",
        "command_timeout_ms",
        "blending",
        "soft_stop");
    return VehicleValues.at(
        node,
        () ->
            new Control(
                node.numberOr("tcu_period_ms", 0.1, 50, 2) / 1e3,
                node.numberOr("bcu_period_ms", 0.1, 100, 10) / 1e3,
                node.get("jerk_limit_mps3").number(0.05, 4),
                node.numberOr("command_timeout_ms", 1, 5000, 100) / 1e3,
                node.find("blending")
                    .map(it -> it.choice(List.of("tcu-trims", "bcu-leads")).equals("bcu-leads"))
                    .orElse(false),
                node.find("soft_stop").map(VehicleReader::softStop).orElse(Control.SoftStop.NONE)));
  }

  private static Control.SoftStop softStop(Node node) {
    node.allow("from_kmh", "share");
    return new Control.SoftStop(
        node.get("from_kmh").number(2, 10) / 3.6, node.get("share").number(0.3, 1));
  }
}
