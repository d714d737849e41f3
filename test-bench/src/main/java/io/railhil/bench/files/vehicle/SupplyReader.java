package io.railhil.bench.files.vehicle;

import io.railhil.bench.files.input.Node;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Traction;
import io.railhil.proto.Frame;
import org.jspecify.annotations.Nullable;

/** Reads a vehicle's source of power and its converters. */
final class SupplyReader {
  private static final double MAX_V = 60_000;
  private static final double MAX_KW = 50_000;

  /** No railway has a DC line above this. */
  private static final double HIGHEST_DC_V = 4000;

  /** A six-step inverter's link voltage over the RMS voltage between its lines. */
  private static final double LINK_V_PER_MOTOR_V = Math.PI / Math.sqrt(6);

  /**
   * At full power, a typical source sags by this share, and a typical link holds this much time.
   */
  private static final double SAG_SHARE = 0.05;

  private static final double STORED_S = 0.025;

  private final Part root;
  private final Part supply;
  private final double powerW;
  private final int drives;

  private SupplyReader(Part root, Traction traction, int drives, double maxSpeedMps) {
    this.root = root;
    this.drives = drives;
    supply =
        root.entry(
            root.get("supply"),
            "supply",
            "line",
            "battery",
            "generator",
            "brake_resistor",
            "limits",
            "dc_links",
            "efficiency",
            "auxiliary_kw");
    powerW = Math.min(traction.effort().powerW(), traction.effort().peakN() * maxSpeedMps);
  }

  static Supply read(Part root, Traction traction, int drives, double maxSpeedMps) {
    Supply supply = new SupplyReader(root, traction, drives, maxSpeedMps).read();
    if (supply.source() instanceof Supply.Generator
        && supply.resistor() == null
        && traction.electricBrake().peakN() > 0) {
      throw root.get("supply")
          .error("a generator takes no power back, so the electric_brake needs a brake_resistor");
    }
    return supply;
  }

  private Supply read() {
    String kind = VehicleValues.oneOf(supply.node, "line", "battery", "generator");
    double auxiliaryW = supply.number("auxiliary_kw", 0, 5000, 0) * 1e3;
    if (kind.equals("generator")) {
      return generated(auxiliaryW);
    }
    Supply.Source source = kind.equals("line") ? line() : battery();
    Supply.Links links = links(source.noLoadV() < HIGHEST_DC_V ? source.noLoadV() : 0);
    return new Supply(
        source,
        limits(source),
        links,
        supply.number("efficiency", 0.5, 1, links.direct() ? 0.99 : 0.97),
        auxiliaryW,
        resistor());
  }

  private Supply generated(double auxiliaryW) {
    if (supply.has("limits")) {
      throw supply.get("limits").error("a generator holds its voltage, so it has no limits");
    }
    Part set = supply.part("generator", "power_kw", "load_up_s", "idle_l_per_h", "efficiency");
    double shaftW = set.get("power_kw").number(10 + 2 * auxiliaryW / 1e3, MAX_KW) * 1e3;
    Supply.Links links = links(0);
    if (links.direct()) {
      throw supply
          .get("dc_links")
          .error("a generator feeds its links through a rectifier, so they are not direct");
    }
    double linkV = links.voltageV();
    return new Supply(
        new Supply.Generator(
            shaftW, set.number("load_up_s", 0.5, 60, 8), DriveReader.fuel(set, shaftW), linkV),
        new Supply.Limits(0.5 * linkV, 0.9 * linkV, 0.9 * linkV, 1.1 * linkV, 1.5 * linkV),
        links,
        supply.number("efficiency", 0.5, 1, 0.95),
        auxiliaryW,
        resistor());
  }

  private Supply.Line line() {
    Part line = supply.part("line", "no_load_v", "resistance_ohm", "receptive", "receptive_kw");
    double voltageV = line.get("no_load_v").number(50, MAX_V);
    double ohm = line.number("resistance_ohm", 1e-4, 100, SAG_SHARE * voltageV * voltageV / powerW);
    if (!line.has("receptive_kw")) {
      return new Supply.Line(
          voltageV, ohm, line.bool("receptive", true) ? Double.POSITIVE_INFINITY : 0);
    }
    if (line.has("receptive") && !line.get("receptive").bool()) {
      throw line.get("receptive_kw")
          .error("a line that is not receptive takes no power; remove one of the two keys");
    }
    return new Supply.Line(voltageV, ohm, line.get("receptive_kw").number(0, MAX_KW) * 1e3);
  }

  private Supply.Battery battery() {
    Part cells = supply.part("battery", "empty_v", "full_v", "capacity_ah", "resistance_ohm");
    double fullV = cells.get("full_v").number(21, 6000);
    return new Supply.Battery(
        cells.number("empty_v", 20, Math.min(5000, fullV - 1), 0.85 * fullV),
        fullV,
        cells.get("capacity_ah").number(1, 1e5) * 3600,
        cells.number("resistance_ohm", 1e-4, 10, SAG_SHARE * fullV * fullV / powerW));
  }

  private Supply.Limits limits(Supply.Source source) {
    Part part =
        supply.part("limits", "min_v", "full_brake_v", "full_traction_v", "full_up_to_v", "max_v");
    double voltageV = source.noLoadV();
    return VehicleValues.at(
        part.node,
        () ->
            new Supply.Limits(
                part.number("min_v", 10, MAX_V, 0.62 * voltageV),
                part.number("full_brake_v", 10, MAX_V, 0.78 * voltageV),
                part.number("full_traction_v", 10, MAX_V, 0.78 * voltageV),
                part.number("full_up_to_v", 10, MAX_V, 1.1 * voltageV),
                part.number("max_v", 10, MAX_V, 1.18 * voltageV)));
  }

  /**
   * Takes the voltage of a DC source, or 0. Links hang on one directly unless their voltage is
   * given.
   */
  private Supply.Links links(double directV) {
    Part part =
        supply.part("dc_links", "drives_each", "voltage_v", "clamp_v", "capacitance_mf", "direct");
    boolean direct = part.bool("direct", directV > 0 && !part.has("voltage_v"));
    int each = part.integer("drives_each", 1, Frame.MAX_ENTRIES, 1);
    double typicalV = direct ? directV / 1.1 : motorLinkV();
    double linkV =
        typicalV > 0
            ? part.number("voltage_v", 50, 10_000, typicalV)
            : part.get("voltage_v").number(50, 10_000);
    double storedJ = STORED_S * powerW * Math.min(each, drives) / drives;
    return VehicleValues.at(
        part.node,
        () ->
            new Supply.Links(
                each,
                linkV,
                part.number(
                    "clamp_v", 50, 12_000, direct && directV > 0 ? 1.22 * directV : 1.17 * linkV),
                part.number("capacitance_mf", 1, 1000, 2e3 * storedJ / (linkV * linkV)) / 1e3,
                direct));
  }

  /**
   * Returns the link voltage that gives the motors' nameplate voltage with a reserve, or 0 without
   * one.
   */
  private double motorLinkV() {
    Node traction = root.get("traction");
    return traction
            .section(traction.has("induction_motor") ? "induction_motor" : "permanent_magnet_motor")
            .section("nameplate")
            .numberOr("voltage_v", 0, MAX_V, 0)
        * LINK_V_PER_MOTOR_V
        * 1.1;
  }

  private Supply.@Nullable Resistor resistor() {
    if (!supply.has("brake_resistor")) {
      return null;
    }
    Part part =
        supply.part("brake_resistor", "power_kw", "continuous_kw", "time_constant_s", "max_c");
    double peakKw = part.get("power_kw").number(1, MAX_KW);
    return new Supply.Resistor(
        peakKw * 1e3,
        part.number("continuous_kw", 0.1, MAX_KW, peakKw) * 1e3,
        part.number("time_constant_s", 1, 1e4, 60),
        part.number("max_c", 150, 1000, 600));
  }
}
