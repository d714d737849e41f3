package io.railhil.bench.study.accept.plan;

import io.railhil.bench.files.vehicle.Consists;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.run.monitor.TrainFigures;
import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.vehicle.Units;
import java.util.ArrayList;
import java.util.List;

/** The train and the gradient that a setting calls for on a vehicle. */
final class PlannedTrain extends TrainFigures {
  private static final double STEEPEST_PERMILLE = 30;
  private static final double LIGHT_VEHICLE_T = 30;

  final Setting setting;
  final double gradientPermille;

  PlannedTrain(VehicleFigures size, Setting setting) {
    super(
        size,
        Consists.read(
            Yaml.parse("a scenario's train", String.join("\n", keys(size, setting))),
            size.vehicle));
    this.setting = setting;
    double holdingShare = size.vehicle.brake().holdingShare();
    double holdingKn = (holdingShare > 0 ? holdingShare : 1) * serviceKn;
    double pullKn = Math.min(holdingKn, Math.min(gripKn, size.effortKn)) / 2;
    gradientPermille =
        setting.direction()
            * setting.uphill()
            * Math.min(STEEPEST_PERMILLE, 1e3 * pullKn / (massT * Units.GRAVITY_MPS2));
  }

  /** Returns the scenario's lines that make up the train. */
  List<String> keys() {
    return keys(size, setting);
  }

  private static List<String> keys(VehicleFigures size, Setting setting) {
    double lightestT =
        size.vehicle.cars().stream().mapToDouble(car -> car.hull().massKg()).min().orElseThrow()
            / 1e3;
    List<String> keys =
        new ArrayList<>(List.of(ScenarioDraft.fill("load_t: %s", setting.load() * lightestT)));
    if (setting.hauling() && size.coaches > 0) {
      String type = size.massT < LIGHT_VEHICLE_T ? "track-trailer" : "korail-coach";
      keys.add(ScenarioDraft.fill("trailing: [{ type: %s, count: %s }]", type, size.coaches));
    }
    return keys;
  }

  /** Returns the pull of its own gradient, backward positive. */
  double slopeKn() {
    return slopeKn(gradientPermille);
  }
}
