package io.railhil.bench.study.calc;

import static io.railhil.plant.vehicle.Units.JOULES_PER_KWH;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.vehicle.Consists;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.calc.DriveSizing;
import io.railhil.plant.track.Section;
import io.railhil.plant.vehicle.Vehicle;
import io.railhil.plant.vehicle.Wheels;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A duty as read.
 *
 * @param maxTorqueNm the chosen motor's, or NaN
 * @param storage absent for a vehicle without a battery
 */
public record DutyFile(
    String name,
    DriveSizing drive,
    List<DriveSizing.Task> tasks,
    List<DriveSizing.Rating> ratings,
    double maxTorqueNm,
    Optional<Storage> storage) {
  public static final String FORMAT = "railhil-duty/1";
  static final double RADPS_PER_RPM = Math.PI / 30;
  private static final int MAX_ENTRIES = 100;

  /**
   * A battery and the shifts that it must last, each on one charge.
   *
   * @param capacityAh that chosen, or NaN
   */
  public record Storage(
      DriveSizing.Battery battery, List<DriveSizing.Task> shifts, double capacityAh) {}

  /** Reads a duty from its tree; its vehicle is relative to {@code baseDir}. */
  public static DutyFile read(Node root, Path baseDir) {
    root.requireFormat(FORMAT)
        .allow("format", "name", "description", "vehicle", "drive", "motor", "tasks", "battery");
    Vehicle vehicle = VehicleFiles.load(root.get("vehicle"), baseDir).vehicle();
    if (!(vehicle.gear() instanceof Wheels wheels)) {
      throw root.get("vehicle").error("a gear ratio and a torque need a vehicle on wheels");
    }
    Node drive =
        root.get("drive").allow("motors", "gear_ratios", "mechanical_efficiency", "margin_percent");
    Node motor = root.get("motor").allow("max_rpm", "max_torque_nm", "ratings");
    DriveSizing sizing =
        new DriveSizing(
            wheels.diameterM(),
            vehicle.maxSpeedMps(),
            motor.get("max_rpm").number(50, 50_000) * RADPS_PER_RPM,
            drive
                .find("motors")
                .map(count -> count.integer(1, 64))
                .orElse(vehicle.driveAxles().size()),
            entries(drive, "gear_ratios").stream().map(ratio -> ratio.number(0.5, 30)).toList(),
            drive.get("mechanical_efficiency").number(0.3, 1),
            drive.numberOr("margin_percent", 0, 100, 0) / 100);
    List<DriveSizing.Rating> ratings =
        entries(motor, "ratings").stream()
            .map(it -> it.allow("power_kw", "time_min"))
            .map(
                it ->
                    new DriveSizing.Rating(
                        it.get("power_kw").number(0.1, 10_000) * 1e3,
                        it.numberOr("time_min", 0.1, 1e5, Double.POSITIVE_INFINITY) * 60))
            .toList();
    return new DutyFile(
        root.find("name").map(Node::text).orElse(root.source()),
        sizing,
        tasks(root.get("tasks"), vehicle),
        ratings,
        motor.numberOr("max_torque_nm", 1, 1e6, Double.NaN),
        root.find("battery").map(node -> storage(node, vehicle)));
  }

  private static List<Node> entries(Node map, String key) {
    return map.find(key).map(list -> list.list(1, MAX_ENTRIES)).orElse(List.of());
  }

  private static Storage storage(Node node, Vehicle vehicle) {
    node.allow(
        "voltage_v",
        "drive_efficiency",
        "auxiliary_kwh",
        "discharge_factor",
        "depth_percent",
        "capacity_ah",
        "shifts");
    DriveSizing.Battery battery =
        new DriveSizing.Battery(
            node.get("voltage_v").number(12, 5000),
            node.get("drive_efficiency").number(0.3, 1),
            node.numberOr("auxiliary_kwh", 0, 1e4, 0) * JOULES_PER_KWH,
            node.numberOr("discharge_factor", 0.3, 3, 1),
            node.get("depth_percent").number(5, 100) / 100);
    return new Storage(
        battery,
        tasks(node.get("shifts"), vehicle),
        node.numberOr("capacity_ah", 1, 1e6, Double.NaN));
  }

  private static List<DriveSizing.Task> tasks(Node list, Vehicle vehicle) {
    return list.list(1, MAX_ENTRIES).stream().map(node -> task(node, vehicle)).toList();
  }

  private static DriveSizing.Task task(Node node, Vehicle vehicle) {
    node.allow(
        "name",
        "speed_kmh",
        "gradient_permille",
        "curve_radius_m",
        "distance_m",
        "time_h",
        "trailing",
        "load_t");
    double speedMps =
        node.get("speed_kmh").number(0.1, vehicle.maxSpeedMps() * KMH_PER_MPS + 1e-9) / KMH_PER_MPS;
    if (node.has("distance_m") == node.has("time_h")) {
      throw node.error("exactly one of these keys is needed here: distance_m, time_h");
    }
    return new DriveSizing.Task(
        node.get("name").text(),
        Consists.read(node, vehicle).hulls(vehicle),
        speedMps,
        node.numberOr("gradient_permille", -200, 200, 0) / 1e3,
        node.numberOr("curve_radius_m", Section.MIN_RADIUS_M, 1e6, 0),
        node.has("time_h")
            ? node.get("time_h").number(0.001, 100) * 3600
            : node.get("distance_m").number(1, 2e6) / speedMps);
  }
}
