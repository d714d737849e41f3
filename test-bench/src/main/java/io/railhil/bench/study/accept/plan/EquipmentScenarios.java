package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.EMERGENCY;
import static io.railhil.plant.fault.FaultKind.HOT_RESISTOR;
import static io.railhil.plant.fault.FaultKind.NO_REGENERATION;
import static io.railhil.plant.fault.FaultKind.TRACK_BRAKE_LOSS;

import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.setup.Consist;

/**
 * The scenarios for what only some vehicles have: resistors, sanders, a track brake, torsion and a
 * test rail.
 */
final class EquipmentScenarios {
  /** Polach's B of a rail whose falling side excites an axle. */
  private static final double SHARP_S_PER_M = 1.5;

  private final SuitePlan plan;
  private final VehicleFigures size;

  EquipmentScenarios(SuitePlan plan) {
    this.plan = plan;
    size = plan.size;
  }

  void addAll() {
    for (int way : new int[] {1, -1}) {
      String suffix = way > 0 ? "-forward" : "-backward";
      if (size.resistor && size.electricBrake) {
        resistor(suffix, way);
      }
      if (size.hasSanders()) {
        sand(suffix, way);
      }
      if (size.torsion) {
        slip("torsion" + suffix, "Full power on a rail that excites the axles", way, exciting());
      }
      size.testRail().ifPresent(rail -> testRail(suffix, way, rail));
    }
    if (size.vehicle.brake().trackBrake() != null) {
      plan.add(
              "track-brake-loss",
              "An emergency stop without the track brake",
              Setting.at(Math.min(60, size.topKmh)))
          .fault(TRACK_BRAKE_LOSS)
          .set(EMERGENCY, 1)
          .untilRest();
    }
  }

  private void resistor(String suffix, int way) {
    ScenarioDraft draft =
        plan.begin(
            "resistor" + suffix,
            "Braking on the resistors, which then overheat",
            Setting.at(size.topKmh).facing(way).uphill(-1));
    if (!size.vehicle.burnsFuel()) {
      draft.fault(NO_REGENERATION);
    }
    draft
        .pause(SuitePlan.BEGIN_S)
        .brake(way > 0 ? 0.9 : 0.5)
        .pause(3)
        .fault(HOT_RESISTOR)
        .allow(3.5);
  }

  /** The rail is so poor that even with sand it gives far less than the brake asks. */
  private void sand(String suffix, int way) {
    plan.begin(
            "sand" + suffix,
            "An emergency brake that needs sand",
            Setting.at(Math.min(60, size.topKmh)).facing(way))
        .slippery(plan.brakeAdhesion() / 3)
        .pause(SuitePlan.BEGIN_S)
        .set(EMERGENCY, 1)
        .allow(size.valveS + 6);
  }

  /** Returns a rail with a sharp peak that is well below the starting effort. */
  private Rail exciting() {
    double friction = 0.8 * size.effortKn / size.drivenKn(Consist.ALONE);
    return Rail.own(
        key ->
            switch (key.name()) {
              case "friction" -> Math.max(key.min(), friction);
              case "decay_s_per_m" -> SHARP_S_PER_M;
              default -> key.byDefault();
            });
  }

  private void slip(String stem, String title, int way, Rail rail) {
    ScenarioDraft draft =
        plan.begin(stem, title, plan.powering(Math.min(6, size.topKmh / 4)).facing(way));
    plan.withoutSand(draft).on(rail).pause(SuitePlan.BEGIN_S).power(1).pause(8);
  }

  private void testRail(String suffix, int way, Rail rail) {
    slip("test-rail-power" + suffix, "Full power on the test rail", way, rail);
    ScenarioDraft draft =
        plan.begin(
            "test-rail-brake" + suffix,
            "An emergency brake on the test rail",
            Setting.at(Math.min(100, size.topKmh)).facing(way));
    plan.withoutSand(draft)
        .on(rail)
        .pause(SuitePlan.BEGIN_S)
        .set(EMERGENCY, 1)
        .pause(size.valveS + 10);
  }
}
