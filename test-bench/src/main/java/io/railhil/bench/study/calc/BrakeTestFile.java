package io.railhil.bench.study.calc;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.text.Numbers;
import io.railhil.calc.BrakeTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A brake test as read, with the vehicles to be marked. */
public record BrakeTestFile(String name, BrakeTest test, List<Marked> vehicles) {
  public static final String FORMAT = "railhil-brake-test/1";

  /** A vehicle that is to carry a braked weight. */
  public record Marked(String name, double massT) {}

  /** Reads a brake test from its tree. */
  public static BrakeTestFile read(Node root) {
    root.requireFormat(FORMAT)
        .allow(
            "format",
            "name",
            "description",
            "assess_as",
            "nominal_speed_kmh",
            "rotating_mass_factor",
            "build_up_time_s",
            "test_force_kn",
            "mean_resistance_kn",
            "rigging_efficiency",
            "wheel_diameter_mm",
            "pad_friction",
            "limits",
            "vehicles");
    BrakeTest test =
        new BrakeTest(
            curve(root),
            root.get("rotating_mass_factor").number(1, 1.5),
            correction(root),
            ratio(root, "pad_friction", "nominal", "measured", 0.05, 1),
            root.find("limits").map(BrakeTestFile::limits).orElse(BrakeTest.Limits.USUAL));
    List<Marked> vehicles =
        root.find("vehicles").map(list -> list.list(1, 200)).orElse(List.of()).stream()
            .map(
                node ->
                    new Marked(
                        node.allow("name", "mass_t").get("name").text(),
                        node.get("mass_t").number(0.1, 5000)))
            .toList();
    return new BrakeTestFile(
        root.find("name").map(Node::text).orElse(root.source()), test, vehicles);
  }

  private static BrakeTest.Curve curve(Node root) {
    String kind = root.get("assess_as").choice(List.of("train", "single-vehicle"));
    List<BrakeTest.Curve> curves =
        kind.equals("train") ? BrakeTest.Curve.TRAIN : BrakeTest.Curve.SINGLE_VEHICLE;
    Node speed = root.get("nominal_speed_kmh");
    double speedKmh = speed.number(0, 1000);
    return curves.stream()
        .filter(curve -> curve.speedKmh() == speedKmh)
        .findFirst()
        .orElseThrow(
            () ->
                speed.error(
                    "nominal_speed_kmh is %s; a %s is assessed from one of %s km/h"
                        .formatted(
                            speed.text(),
                            kind,
                            curves.stream()
                                .map(curve -> Numbers.plain(curve.speedKmh()))
                                .collect(Collectors.joining(", ")))));
  }

  private static BrakeTest.Correction correction(Node root) {
    if (Stream.of(
            "rigging_efficiency",
            "wheel_diameter_mm",
            "build_up_time_s",
            "test_force_kn",
            "mean_resistance_kn")
        .noneMatch(root::has)) {
      return BrakeTest.Correction.NONE;
    }
    double forceKn = root.get("test_force_kn").number(0.1, 10_000);
    return new BrakeTest.Correction(
        root.get("build_up_time_s").number(0, 30),
        forceKn * 1e3,
        root.get("mean_resistance_kn").number(0, forceKn) * 1e3,
        ratio(root, "rigging_efficiency", "service", "test", 0.3, 1)
            * ratio(root, "wheel_diameter_mm", "test", "half_worn", 200, 2500));
  }

  private static double ratio(
      Node root, String key, String above, String below, double min, double max) {
    return root.find(key)
        .map(
            pair ->
                pair.allow(above, below).get(above).number(min, max)
                    / pair.get(below).number(min, max))
        .orElse(1.0);
  }

  private static BrakeTest.Limits limits(Node node) {
    node.allow("runs", "speed_kmh", "gradient_permille", "scatter_percent", "outlier_sigmas");
    BrakeTest.Limits usual = BrakeTest.Limits.USUAL;
    return new BrakeTest.Limits(
        node.find("runs").map(runs -> runs.integer(1, 20)).orElse(usual.runs()),
        node.numberOr("speed_kmh", 0.1, 20, usual.speedKmh()),
        node.numberOr("gradient_permille", 0.1, 10, usual.gradientPermille()),
        node.numberOr("scatter_percent", 0.1, 20, usual.scatterPercent()),
        node.numberOr("outlier_sigmas", 1, 5, usual.outlierSigmas()));
  }
}
