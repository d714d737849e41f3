package io.railhil.bench.files.vehicle;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.Supply;
import io.railhil.proto.Frame;

/** Reads a vehicle's source of power and its converters. */
final class SupplyReader {
  private static final double MAX_V = 60_000;

  private SupplyReader() {}

  static Supply read(Node node) {
    node.allow("line", "battery", "limits", "dc_links", "efficiency", "auxiliary_kw");
    boolean line = VehicleValues.oneOf(node, "line", "battery").equals("line");
    return new Supply(
        line ? line(node.get("line")) : battery(node.get("battery")),
        limits(node.get("limits")),
        links(node.get("dc_links")),
        node.get("efficiency").number(0.5, 1),
        node.numberOr("auxiliary_kw", 0, 5000, 0) * 1e3);
  }

  private static Supply.Line line(Node node) {
    node.allow("no_load_v", "resistance_ohm", "receptive");
    return new Supply.Line(
        node.get("no_load_v").number(50, MAX_V),
        node.get("resistance_ohm").number(1e-4, 100),
        node.find("receptive").map(Node::bool).orElse(true));
  }

  private static Supply.Battery battery(Node node) {
    node.allow("empty_v", "full_v", "capacity_ah", "resistance_ohm");
    double emptyV = node.get("empty_v").number(20, 5000);
    return new Supply.Battery(
        emptyV,
        node.get("full_v").number(emptyV + 1, 6000),
        node.get("capacity_ah").number(1, 1e5) * 3600,
        node.get("resistance_ohm").number(1e-4, 10));
  }

  private static Supply.Limits limits(Node node) {
    node.allow("min_v", "full_brake_v", "full_traction_v", "full_up_to_v", "max_v");
    return VehicleValues.at(
        node,
        () ->
            new Supply.Limits(
                node.get("min_v").number(10, MAX_V),
                node.get("full_brake_v").number(10, MAX_V),
                node.get("full_traction_v").number(10, MAX_V),
                node.get("full_up_to_v").number(10, MAX_V),
                node.get("max_v").number(10, MAX_V)));
  }

  private static Supply.Links links(Node node) {
    node.allow("drives_each", "voltage_v", "clamp_v", "capacitance_mf", "direct");
    return VehicleValues.at(
        node,
        () ->
            new Supply.Links(
                node.find("drives_each").map(each -> each.integer(1, Frame.MAX_ENTRIES)).orElse(1),
                node.get("voltage_v").number(50, 10_000),
                node.get("clamp_v").number(50, 12_000),
                node.get("capacitance_mf").number(1, 1000) / 1e3,
                node.find("direct").map(Node::bool).orElse(false)));
  }
}
