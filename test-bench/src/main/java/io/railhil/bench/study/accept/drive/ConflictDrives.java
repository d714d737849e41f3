package io.railhil.bench.study.accept.drive;

import java.util.List;

/** Each pair of levers against one another, at speed and at rest. */
final class ConflictDrives {
  private static final List<String> LEVERS =
      List.of(
          "throttle",
          "brake",
          "dynamic_brake",
          "parking",
          "direction",
          "indirect_brake",
          "emergency");

  private final SuitePlan plan;
  private final VehicleFigures size;

  ConflictDrives(SuitePlan plan) {
    this.plan = plan;
    size = plan.size;
  }

  void addAll() {
    againstTraction();
    amongBrakes();
    atRest();
    if (size.vehicle.brake().holdingShare() > 0) {
      plan.begin("light-start", "A start with a light throttle", Setting.at(0))
          .initially("brake", 1)
          .pause(2)
          .set("brake", 0)
          .pause(1)
          .startLightly(0.4);
    }
  }

  private static void apply(ScenarioDraft draft, String lever, double share) {
    boolean isSwitch = lever.equals("parking") || lever.equals("emergency");
    draft.set(lever, lever.equals("direction") ? 0 : isSwitch ? 1 : share);
  }

  private List<String> after(int index) {
    return LEVERS.subList(index + 1, LEVERS.size()).stream()
        .filter(lever -> size.electricBrake || !lever.equals("dynamic_brake"))
        .toList();
  }

  private void againstTraction() {
    DriveSeries series =
        new DriveSeries(
            plan,
            "against-traction",
            "Each lever against the open throttle",
            plan.powering(0.7 * size.topKmh),
            kmh -> kmh > 0.4 * size.topKmh,
            draft -> {});
    for (String lever : after(0)) {
      ScenarioDraft draft = series.next();
      draft.set("throttle", 0.7).pause(draft.train.tractionS / 2 + 1);
      apply(draft, lever, lever.equals("indirect_brake") ? 0.35 : 0.1);
      draft
          .allow(3)
          .release()
          .set("direction", draft.train.setting.direction())
          .pause(lever.equals("indirect_brake") ? 3 : 1);
    }
    ScenarioDraft thrown =
        plan.add(
            "reverser-thrown", "The reverser is thrown at speed", plan.powering(0.5 * size.topKmh));
    thrown
        .set("throttle", 0.5)
        .pause(thrown.train.tractionS / 2 + 1)
        .set("direction", -1)
        .allow(3.5)
        .brake(0.6);

    ScenarioDraft restart =
        plan.add(
            "restart",
            "An emergency brake is lifted with the throttle open",
            Setting.at(0.1 * size.topKmh).backward());
    restart.set("throttle", 0.2).pause(2).set("emergency", 1).untilRest().set("emergency", 0);
    restart
        .pause(TrainFigures.RECHARGE_S + size.vehicle.brake().distributor().releaseS() / 0.9 + 2)
        .set("throttle", 0)
        .pause(1);
    restart.power(Math.min(0.6, restart.train.dryThrottle())).set("brake", 0.3).allow(2.5);
  }

  /** Each brake is held, while every later lever comes and goes. */
  private void amongBrakes() {
    DriveSeries series =
        new DriveSeries(
            plan,
            "among-brakes",
            "Brake levers against one another",
            Setting.at(size.topKmh).uphill(-1),
            kmh -> kmh > size.handOverKmh() + 4 * size.serviceKmhPerS(),
            draft -> {});
    for (int first = 1; first < LEVERS.size(); first++) {
      if (!after(first - 1).contains(LEVERS.get(first))) {
        continue;
      }
      for (String second : after(first)) {
        ScenarioDraft draft = series.next();
        boolean fresh =
            draft.lever(LEVERS.get(first)) != (LEVERS.get(first).equals("direction") ? 0 : 0.3);
        apply(draft, LEVERS.get(first), 0.3);
        draft.pause(fresh ? 1.5 : 0.3);
        apply(draft, second, 0.5);
        draft.pause(second.equals("dynamic_brake") ? draft.train.electricS + 1 : size.brakeS);
        draft.set(second, second.equals("direction") ? draft.train.setting.direction() : 0);
      }
      ScenarioDraft last = series.next().release();
      last.set("direction", last.train.setting.direction());
    }
  }

  /** The train stands, and nothing but a proper start may move it. */
  private void atRest() {
    ScenarioDraft draft =
        plan.add(
            "standing",
            "Levers and faults at rest on a gradient",
            Setting.at(0.1 * size.topKmh).uphill(-1).loaded(plan.laden()));
    draft.brake(0.9).untilRest();

    boolean holds = size.vehicle.brake().holdingShare() > 0;
    draft
        .set("throttle", 0.8)
        .allow(4)
        .set("throttle", 0)
        .pause(1)
        .set("brake", holds ? 0 : 1)
        .pause(4);
    draft
        .set("direction", 0)
        .pause(1)
        .set("throttle", 0.8)
        .allow(4)
        .set("throttle", 0)
        .pause(1)
        .set("direction", -1)
        .pause(3);
    draft
        .set("parking", 1)
        .pause(2)
        .set("throttle", 0.8)
        .allow(4)
        .set("throttle", 0)
        .pause(1)
        .set("parking", 0)
        .pause(3);
    draft.set("dynamic_brake", 1).pause(3).set("dynamic_brake", 0);
    for (String fault : List.of("tcu-reset", "bcu-reset", "bus-outage")) {
      draft.pause(2).fault(fault).pause(fault.endsWith("reset") ? 0.1 : 3).clear(fault);
    }
    draft.pause(SuitePlan.RECOVERY_S);
    draft.power(draft.train.dryThrottle()).set("throttle", 0).brake(1).untilRest();
  }
}
