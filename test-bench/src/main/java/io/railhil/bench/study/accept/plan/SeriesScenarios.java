package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.DIRECTION;
import static io.railhil.bench.study.accept.plan.CabLever.EMERGENCY;
import static io.railhil.bench.study.accept.plan.CabLever.THROTTLE;

import io.railhil.bench.run.monitor.TrainFigures;
import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.List;
import java.util.stream.Stream;

/** The cases that repeat one thing in one run: on part after part, or after a long history. */
final class SeriesScenarios {
  private static final int SLIDES = 8;

  private static final double SLIDE_S = 10;

  /** A shuttle begins at this share of the top speed, and its later legs reach this speed. */
  private static final double FIRST_LEG_SHARE = 0.65;

  private static final double LATER_LEG_KMH = 30;
  private static final int LEGS = 3;
  private static final double LONGEST_POWER_S = 30;
  private static final double SANDING_S = 6;
  private static final double LOSS_S = 3;

  private final SuitePlan plan;
  private final VehicleFigures size;

  SeriesScenarios(SuitePlan plan) {
    this.plan = plan;
    size = plan.size;
  }

  void addAll() {
    shuttle("shuttle-forward", 1);
    shuttle("shuttle-backward", -1);
    if (size.wheeled) {
      slides();
    }
    if (size.drives > 1) {
      losses();
    }
  }

  /** What a protection counts or adds up shows only after more slides than a walk has. */
  private void slides() {
    ScenarioDraft draft = plan.begin("slides", "One slide after another", Setting.at(size.topKmh));
    draft.slippery(plan.brakeAdhesion() / 2).pause(SuitePlan.BEGIN_S);
    double leastKmh = Math.min(LATER_LEG_KMH, 0.7 * size.topKmh);
    for (int slide = 0; slide < SLIDES; slide++) {
      draft
          .set(BRAKE, 1)
          .until(kmh -> kmh < leastKmh / 2, SLIDE_S)
          .set(BRAKE, 0)
          .pause(size.brakeS);
      if (draft.kmh() < leastKmh) {
        draft.dry().power(draft.train.dryThrottle()).until(kmh -> kmh > leastKmh, LONGEST_POWER_S);
        draft.set(THROTTLE, 0).pause(size.brakeS).slippery(plan.brakeAdhesion() / 2);
      }
    }
    draft.set(BRAKE, 1).pause(size.brakeS).set(EMERGENCY, 1).allow(SLIDE_S);
  }

  /** Every leg goes through all the brakes, and ends in an emergency stop with a lock-out. */
  private void shuttle(String stem, int firstWay) {
    ScenarioDraft draft =
        plan.add(
            stem,
            "Legs to and fro, each of which ends in an emergency stop",
            Setting.at(FIRST_LEG_SHARE * size.topKmh).facing(firstWay));
    for (int leg = 0; leg < LEGS; leg++) {
      draft.set(DIRECTION, leg % 2 == 0 ? firstWay : -firstWay).pause(1);
      draft.power(draft.train.dryThrottle());
      draft.until(kmh -> kmh > Math.min(LATER_LEG_KMH, size.topKmh), LONGEST_POWER_S);
      if (size.wheeled) {
        // Even with sand, this gives far less than the brake asks.
        draft.slippery(plan.brakeAdhesion() / 3);
      }
      if (size.electricBrake) {
        draft.dynamic(1);
      }
      draft.brake(1).set(EMERGENCY, 1).allow(size.valveS + SANDING_S).dry().untilRest();
      draft.set(BRAKE, 0).set(THROTTLE, 0.2).pause(1).set(EMERGENCY, 0);
      draft.pause(TrainFigures.RECHARGE_S + size.vehicle.brake().distributor().releaseS() / 2);
      draft.set(THROTTLE, 0).pause(Walker.RECOVERY_S);
    }
  }

  /** At speed the drives have no force to spare, so those that are left cannot hide a loss. */
  private void losses() {
    List<PlannedFault> losses =
        Stream.of(0, size.drives - 1).map(plan.faults::converterLoss).distinct().toList();
    ScenarioDraft draft =
        plan.add(
            "losses",
            "The drives at either end are lost in turn, under power and before a full brake",
            plan.powering(0.8 * size.topKmh));
    for (PlannedFault loss : losses) {
      draft.power(draft.train.dryThrottle()).fault(loss).allow(LOSS_S).brake(1).pause(2);
      draft.clear(loss).release().pause(size.brakeS + Walker.RECOVERY_S);
    }
  }
}
