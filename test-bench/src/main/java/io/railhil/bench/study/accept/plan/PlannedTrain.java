package io.railhil.bench.study.accept.plan;

import io.railhil.bench.files.vehicle.Consists;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.run.monitor.TrainFigures;
import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.vehicle.Units;
import java.util.List;

/** The train and the gradient that a setting calls for on a vehicle. */
final class PlannedTrain extends TrainFigures {
  private static final double STEEPEST_PERMILLE = 30;
  private static final double LIGHT_VEHICLE_T = 30;

  final Setting setting;
  final double gradientPermille;

  private final String trailing;

  /** Makes up the train that a setting calls for, on a gradient that it is sure to manage. */
  static PlannedTrain of(VehicleFigures size, Setting setting) {
    String type = size.massT < LIGHT_VEHICLE_T ? "track-trailer" : "korail-coach";
    String trailing =
        setting.hauling() && size.coaches > 0
            ? PlannedEvent.fill("[{ type: %s, count: %s }]", type, size.coaches)
            : "";
    double loadT = setting.load() * (size.vehicle.mostLoadKg() / 1e3);
    PlannedTrain level = new PlannedTrain(size, setting, trailing, loadT, 0);
    double holdingShare = size.vehicle.brake().holdingShare();
    double holdingKn = (holdingShare > 0 ? holdingShare : 1) * level.serviceKn;
    double pullKn = Math.min(holdingKn, Math.min(level.gripKn, size.effortKn)) / 2;
    return new PlannedTrain(
        size,
        setting,
        trailing,
        loadT,
        setting.direction()
            * setting.uphill()
            * Math.min(STEEPEST_PERMILLE, 1e3 * pullKn / (level.massT * Units.GRAVITY_MPS2)));
  }

  /** Takes only the speed and the reverser from the setting. With no cars, trailing is empty. */
  PlannedTrain(
      VehicleFigures size,
      Setting setting,
      String trailing,
      double loadT,
      double gradientPermille) {
    super(
        size,
        Consists.read(
            Yaml.parse("a scenario's train", String.join("\n", keys(trailing, loadT))),
            size.vehicle));
    this.setting = setting;
    this.trailing = trailing;
    this.gradientPermille = gradientPermille;
  }

  /** Returns the same train on the same line, with another first speed and load. */
  PlannedTrain startingWith(double speedKmh, double loadT) {
    return new PlannedTrain(size, setting.withSpeed(speedKmh), trailing, loadT, gradientPermille);
  }

  /** Returns the same train and line, seen from the other end. */
  PlannedTrain turned() {
    return new PlannedTrain(
        size,
        setting.facing(-setting.direction()),
        trailing,
        consist.loadKg() / 1e3,
        -gradientPermille);
  }

  /** Returns the scenario's lines that make up the train. */
  List<String> keys() {
    return keys(trailing, consist.loadKg() / 1e3);
  }

  private static List<String> keys(String trailing, double loadT) {
    String load = PlannedEvent.fill("load_t: %s", loadT);
    return trailing.isEmpty() ? List.of(load) : List.of(load, "trailing: " + trailing);
  }

  /** Returns the pull of its own gradient, backward positive. */
  double slopeKn() {
    return slopeKn(gradientPermille);
  }
}
