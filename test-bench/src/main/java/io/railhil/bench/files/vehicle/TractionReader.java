package io.railhil.bench.files.vehicle;

import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Characteristic;
import io.railhil.plant.vehicle.Heating;
import io.railhil.plant.vehicle.RunningGear;
import io.railhil.plant.vehicle.Traction;
import io.railhil.proto.Frame;
import java.util.ArrayList;
import java.util.List;

/** Reads a vehicle's curves and drives. */
final class TractionReader {
  /** Force over weight that no vehicle reaches, and that any vehicle's effort exceeds. */
  private static final double MAX_FORCE_RATIO = 0.7;

  private static final double MIN_EFFORT_RATIO = 0.01;

  private static final double FADE_KMH = 5;

  /** A typical drive loses these shares of its power, and then warms by this much. */
  private static final double MOTOR_LOSS_SHARE = 0.1;

  private static final double ENGINE_LOSS_SHARE = 0.4;
  private static final double RISE_K = 120;

  private TractionReader() {}

  static Traction read(
      Part root, RunningGear gear, List<Car> cars, double maxSpeedMps, CurveFiles files) {
    Part traction =
        root.entry(
            root.get("traction"),
            "traction",
            "effort",
            "electric_brake",
            "fade_speed_kmh",
            "induction_motor",
            "permanent_magnet_motor",
            "linear_motor",
            "engine",
            "heating",
            "load_weighing");
    Node node = traction.node;
    double weightN = VehicleValues.massKg(cars) * GRAVITY_MPS2;
    Characteristic effort = curve(node.get("effort"), false, weightN, maxSpeedMps, files);
    if (effort.peakN() < MIN_EFFORT_RATIO * weightN) {
      throw node.get("effort")
          .error("the effort is under 1 % of the vehicle's weight; are its forces in kN?");
    }
    Characteristic electricBrake =
        node.find("electric_brake")
            .map(brake -> curve(brake, true, weightN, maxSpeedMps, files))
            .orElse(Characteristic.NONE);
    if (node.has("fade_speed_kmh") && !node.has("electric_brake")) {
      throw node.get("fade_speed_kmh").error("there is no electric_brake to fade");
    }
    if (node.has("engine") && node.has("electric_brake")) {
      throw node.get("electric_brake")
          .error(
              "an engine has no electric brake; a diesel-electric has induction_motor here, and generator and brake_resistor under supply");
    }
    long drives = Math.max(1, cars.stream().mapToLong(car -> car.drives().size()).sum());
    double driveKw =
        Math.min(effort.powerW(), effort.forceN(maxSpeedMps) * maxSpeedMps * 2) / drives / 1e3;
    return new Traction(
        effort,
        electricBrake,
        (node.has("electric_brake") ? traction.number("fade_speed_kmh", 1, 40, FADE_KMH) : FADE_KMH)
            / KMH_PER_MPS,
        DriveReader.read(traction, gear, maxSpeedMps),
        heating(traction, (node.has("engine") ? ENGINE_LOSS_SHARE : MOTOR_LOSS_SHARE) * driveKw));
  }

  private static Characteristic curve(
      Node node, boolean braking, double weightN, double maxSpeedMps, CurveFiles files) {
    if (!node.isMap() && !node.isList()) {
      return plausible(files.read(node, braking), node, weightN);
    }
    node.allow("points_kmh_kn", "power_kw");
    Node table = node.get("points_kmh_kn");
    double powerW = node.get("power_kw").number(1, 50_000) * 1e3;
    Characteristic curve = points(table, powerW, weightN);
    if (curve.peakN() * maxSpeedMps < 0.8 * powerW) {
      throw table.error(
          "even at top speed these forces fall far short of power_kw; are they in kN, or in"
              + " tonnes of force, which are ten times larger?");
    }
    return curve;
  }

  /** Reads a list of speeds and forces. */
  static Characteristic points(Node table, double powerW, double weightN) {
    List<Characteristic.Point> points = new ArrayList<>();
    for (Node row : table.list(1, Frame.MAX_ENTRIES)) {
      List<Node> pair = row.list(2, 2);
      points.add(
          new Characteristic.Point(
              pair.get(0).number(0, 1000) / KMH_PER_MPS, pair.get(1).number(0, 1e9) * 1e3));
    }
    return plausible(
        VehicleValues.at(table, () -> new Characteristic(points, powerW)), table, weightN);
  }

  private static Characteristic plausible(Characteristic curve, Node node, double weightN) {
    if (curve.peakN() > MAX_FORCE_RATIO * weightN) {
      throw node.error("the force is over 70 % of the vehicle's weight; is it in kN, or in N?");
    }
    return curve;
  }

  private static Heating heating(Part traction, double lossKw) {
    Part part = traction.part("heating", "rise_k_per_kw", "time_constant_s", "max_c");
    return new Heating(
        part.number("rise_k_per_kw", 0.001, 1000, RISE_K / Math.max(lossKw, 1e-3)) / 1e3,
        part.number("time_constant_s", 1, 1e5, 1500),
        part.number("max_c", 50, 400, 200));
  }
}
