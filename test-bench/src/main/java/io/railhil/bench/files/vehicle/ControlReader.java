package io.railhil.bench.files.vehicle;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.Control;
import io.railhil.plant.vehicle.Design;
import java.util.List;
import java.util.Locale;

/** Reads how a vehicle expects to be controlled. */
final class ControlReader {
  private ControlReader() {}

  static Control read(Part root) {
    Part part =
        root.part(
            "control",
            "tcu_period_ms",
            "bcu_period_ms",
            "jerk_limit_mps3",
            "command_timeout_ms",
            "blending",
            "soft_stop",
            "emergency_electric",
            "drive_recovery");
    return VehicleValues.at(
        part.node,
        () ->
            new Control(
                part.number("tcu_period_ms", 0.1, 50, 2) / 1e3,
                part.number("bcu_period_ms", 0.1, 100, 10) / 1e3,
                part.number("jerk_limit_mps3", 0.05, 4, 0.75),
                part.number("command_timeout_ms", 1, 5000, 100) / 1e3,
                part.given("blending", "tcu-trims")
                    .choice(List.of("tcu-trims", "bcu-leads"))
                    .equals("bcu-leads"),
                part.node
                    .find("soft_stop")
                    .map(ControlReader::softStop)
                    .orElse(Control.SoftStop.NONE),
                design(root, part.node)));
  }

  private static Design design(Part root, Node control) {
    String emergency = choice(control, "emergency_electric", "gives-way", "cut", "kept");
    return new Design(
        Design.EmergencyElectric.valueOf(emergency.toUpperCase(Locale.ROOT).replace('-', '_')),
        choice(control, "drive_recovery", "automatic", "on-reset").equals("on-reset"),
        root.get("traction").find("load_weighing").map(Node::bool).orElse(false));
  }

  /** The first of the words is the default. */
  private static String choice(Node control, String key, String... words) {
    return control.find(key).map(node -> node.choice(List.of(words))).orElse(words[0]);
  }

  private static Control.SoftStop softStop(Node node) {
    node.allow("from_kmh", "share");
    return new Control.SoftStop(
        node.get("from_kmh").number(2, 10) / 3.6, node.get("share").number(0.3, 1));
  }
}
