package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.DIRECTION;
import static io.railhil.bench.study.accept.plan.CabLever.EMERGENCY;
import static io.railhil.bench.study.accept.plan.CabLever.THROTTLE;
import static io.railhil.plant.fault.FaultKind.COMPRESSOR_FAILURE;
import static io.railhil.plant.fault.FaultKind.ELECTRIC_BRAKE_LOSS;
import static io.railhil.plant.fault.FaultKind.STUCK_VALVE;

import io.railhil.bench.run.monitor.TrainFigures;
import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.vehicle.AirBrake;

/** The cases that need a level or a wait worked out exactly, which no walk would hit upon. */
final class InterlockScenarios {
  private static final double DRAINING_S = 8;
  private static final double FAILED_VALVE_S = 25;
  private static final double SLIDE_FROM_KMH = 30;

  private final SuitePlan plan;
  private final VehicleFigures size;

  InterlockScenarios(SuitePlan plan) {
    this.plan = plan;
    size = plan.size;
  }

  void addAll() {
    lockOut();
    lowAir();
    failedValveOnAir();
    neutral();

    if (size.wheeled && size.electricBrake) {
      electricSlide();
    }
    if (size.vehicle.brake().holdingShare() > 0) {
      lightStarts();
    }
  }

  private void lightStarts() {
    ScenarioDraft draft = plan.begin("light-start", "Starts with a light throttle", Setting.at(0));
    draft.initially(BRAKE, 1).pause(2);
    for (int way : new int[] {1, 1, -1}) {
      draft.set(DIRECTION, way).pause(1).set(BRAKE, 0).pause(1);
      draft.openLightly(0.4).awaitLightStart().brake(1).untilRest();
    }
  }

  /** Where the electric brake can give the whole demand, a failed valve shows only without it. */
  private void failedValveOnAir() {
    double lever = 0.5;
    double speedKmh = Math.min(size.topKmh, lever * size.serviceKmhPerS() * FAILED_VALVE_S);
    ScenarioDraft draft =
        plan.add("valve-on-air", "A valve sticks while air alone brakes", Setting.at(speedKmh));
    if (size.electricBrake) {
      draft.fault(ELECTRIC_BRAKE_LOSS);
    }
    draft
        .brake(lever)
        .fault(STUCK_VALVE, "axle: %s", size.vehicle.axleCount())
        .allow(size.valveS + 6);
  }

  /** The speed is low enough for a wheel to lock before the electric brake has faded. */
  private void electricSlide() {
    double speedKmh = Math.min(SLIDE_FROM_KMH, size.topKmh);
    ScenarioDraft draft =
        plan.begin("slide-electric", "The electric brake on a slippery rail", Setting.at(speedKmh));
    plan.withoutSand(draft)
        .slippery(plan.drivenAdhesion(size.vehicle.traction().electricBrake(), speedKmh))
        .pause(SuitePlan.BEGIN_S)
        .dynamic(1)
        .pause(8.5);
  }

  /** Walks seldom leave the reverser in neutral for long enough, as nothing else is owed then. */
  private void neutral() {
    ScenarioDraft draft =
        plan.add(
            "neutral",
            "The reverser goes to neutral under power, and at rest",
            plan.powering(0.1 * size.topKmh));
    draft.power(Math.min(0.5, draft.train.dryThrottle())).set(DIRECTION, 0).allow(4);
    draft.set(THROTTLE, 0).set(DIRECTION, 1).brake(1).untilRest();
    draft.set(BRAKE, 0).pause(1).set(DIRECTION, 0).allow(size.brakeS + 3);
  }

  /** The throttle stays open until the distributors have let go, so only the lock-out is left. */
  private void lockOut() {
    ScenarioDraft draft =
        plan.add(
            "restart",
            "An emergency brake is lifted with the throttle open",
            Setting.at(0.1 * size.topKmh).backward());
    draft.set(THROTTLE, 0.2).pause(2).set(EMERGENCY, 1).untilRest().set(EMERGENCY, 0);
    draft
        .pause(TrainFigures.RECHARGE_S + size.vehicle.brake().distributor().releaseS() / 0.9 + 2)
        .set(THROTTLE, 0)
        .pause(1);
    draft.power(Math.min(0.6, draft.train.dryThrottle())).set(BRAKE, 0.3).allow(2.5);
  }

  /** The air stays just too low to fill the pipe, so only the reservoir's pressure tells of it. */
  private void lowAir() {
    PlannedFault leak = plan.faults.leak(DRAINING_S);
    double drainS =
        DRAINING_S
            * Math.log(size.vehicle.brake().air().reservoirBar() / (0.975 * AirBrake.PIPE_BAR));
    plan.add("low-air", "The main reservoir leaks under power", plan.powering(0.5 * size.topKmh))
        .set(THROTTLE, 0.5)
        .pause(2)
        .fault(COMPRESSOR_FAILURE)
        .fault(leak)
        .pause(drainS)
        .clear(leak)
        .allow(4)
        .fault(leak)
        .pause(5)
        .brake(0.6);
  }
}
