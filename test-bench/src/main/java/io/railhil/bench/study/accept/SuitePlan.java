package io.railhil.bench.study.accept;

import io.railhil.plant.vehicle.Levitation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Collects a vehicle's scenarios, and the reasons why some requirements have none. */
final class SuitePlan {
  /** When a scenario first moves a lever. */
  static final double BEGIN_S = 0.5;

  final VehicleFigures sizing;
  final List<ScenarioDraft> drafts = new ArrayList<>();
  final Map<Requirement, String> exempt = new EnumMap<>(Requirement.class);
  private final Limits limits;

  SuitePlan(VehicleFigures sizing, Limits limits) {
    this.sizing = sizing;
    this.limits = limits;
  }

  /** Begins a scenario at a speed. */
  ScenarioDraft add(String stem, String title, double speedKmh) {
    return add(stem, title).key("initial: { speed_kmh: %s }", speedKmh);
  }

  ScenarioDraft add(String stem, String title) {
    ScenarioDraft draft = new ScenarioDraft(stem, title, limits);
    drafts.add(draft);
    return draft;
  }

  double limit(Requirement requirement) {
    return limits.of(requirement);
  }

  /** Returns whether requirements apply, and notes the reason if they do not. */
  boolean applies(boolean condition, String otherwise, Requirement... requirements) {
    if (!condition) {
      Arrays.stream(requirements).forEach(each -> exempt.putIfAbsent(each, otherwise));
    }
    return condition;
  }

  /** Returns the size of a jerk over the vehicle's limit, in percent. */
  String jerkPercent() {
    return ScenarioDraft.fill(
        "100 * abs(train.jerk_mps3) / %s", sizing.vehicle.control().jerkLimitMps3());
  }

  /** Judges every car's gap, if the vehicle is levitated. */
  void judgeGap(ScenarioDraft draft, String during) {
    if (sizing.vehicle.gear() instanceof Levitation lift) {
      for (int car = 1; car <= sizing.vehicle.cars().size(); car++) {
        String measure =
            ScenarioDraft.fill(
                "100 * (levitation.%s.gap_mm - %s) / %s",
                car, lift.gapM() * 1e3, (lift.landedGapM() - lift.gapM()) * 1e3);
        draft.judge(Requirement.LEVITATION_GAP, "car " + car, measure, during);
      }
    }
  }
}
