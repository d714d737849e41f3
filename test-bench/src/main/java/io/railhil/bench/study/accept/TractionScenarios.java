package io.railhil.bench.study.accept;

import static io.railhil.bench.study.accept.ScenarioDraft.fill;
import static io.railhil.bench.study.accept.SuitePlan.BEGIN_S;
import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.plant.vehicle.Supply;

/** The scenarios under power, on dry rail. */
final class TractionScenarios {
  /** Driven wheels are asked for no more of a dry rail than this, so that they do not slip. */
  private static final double DRY_ADHESION = 0.3;

  private static final double STEEPEST_PERMILLE = 30;

  private final SuitePlan plan;
  private final VehicleFigures size;
  private final double throttle;
  private final double builtS;

  /** The force asked for, and the force given over it in percent. */
  private final String asked;

  private final String given;

  TractionScenarios(SuitePlan plan) {
    this.plan = plan;
    size = plan.sizing;
    throttle = size.wheeled ? Math.min(1, DRY_ADHESION * size.drivenKn() / size.effortKn) : 1;
    builtS = BEGIN_S + size.tractionS;
    asked = "(driver.throttle * " + size.effort() + ")";
    given = "100 * traction.force_kn / " + asked;
  }

  void addAll() {
    effort();
    hill();
    drives();
    supply();
    cut(
        powering("bus-lost-powering", "The bus fails under power", 0, throttle)
            .fault(builtS, "bus-outage"),
        Requirement.BUS_TRACTION,
        builtS);
    if (plan.applies(
        !size.wheeled,
        "it runs on wheels",
        Requirement.LEVITATION_GAP,
        Requirement.LEVITATION_CUT)) {
      cut(
          powering("landing", "A car lands under power", 0, 1)
              .fault(builtS, "levitation-loss, car: 1"),
          Requirement.LEVITATION_CUT,
          builtS);
    }
  }

  private ScenarioDraft powering(String stem, String title, double speedKmh, double lever) {
    ScenarioDraft draft =
        plan.add(stem, title, speedKmh).set(BEGIN_S, "driver.throttle: %s", lever);
    return size.coaches == 0
        ? draft
        : draft.key("trailing: [{ type: korail-coach, count: %s }]", size.coaches);
  }

  private void cut(ScenarioDraft draft, Requirement requirement, double fromS) {
    String pulling = given + " > 10";
    draft.settles(requirement, fromS, 0, pulling, pulling);
  }

  private void effort() {
    String error = "abs(" + given + " - 100)";
    double endS = builtS + 1;
    ScenarioDraft start =
        powering("start", "A start, then an emergency brake with the throttle open", 0, throttle)
            .between(Requirement.EFFORT, error, builtS, endS)
            .between(Requirement.TRACTION_JERK, plan.jerkPercent(), 0, endS)
            .set(endS, "driver.emergency: 1");
    cut(start, Requirement.EMERGENCY_CUT, endS);
    plan.judgeGap(start, fill("time_s <= %s", endS));
    ScenarioDraft fast =
        powering(
                "at-speed",
                "Power at speed, then a service brake with the throttle open",
                cruiseKmh(),
                cruiseThrottle())
            .between(Requirement.EFFORT, error, builtS, endS)
            .set(endS, "driver.brake: 0.3");
    cut(fast, Requirement.TRACTION_CUT, endS);
    powering("overspeed", "Full throttle above top speed", 1.15 * size.topKmh, 1)
        .judge(
            Requirement.TOP_SPEED,
            given,
            fill("time_s > %s and train.speed_kmh > %s", BEGIN_S, 1.04 * size.topKmh))
        .lasting(BEGIN_S + 3);
  }

  private double cruiseKmh() {
    return 0.55 * size.topKmh;
  }

  private double cruiseThrottle() {
    double curveKn = size.vehicle.traction().effort().forceN(cruiseKmh() / KMH_PER_MPS) / 1e3;
    return Math.min(1, throttle * size.effortKn / curveKn);
  }

  /** The gradient takes at most half of the holding brake and of the tractive force. */
  private void hill() {
    double holdingKn = size.vehicle.brake().holdingShare() * size.serviceKn;
    if (!plan.applies(
        holdingKn > 0,
        "it has no holding brake",
        Requirement.HOLD,
        Requirement.ROLLBACK,
        Requirement.HILL_START)) {
      return;
    }
    double pullKn = Math.min(holdingKn, throttle * size.effortKn) / 2;
    double startS = BEGIN_S + size.brakeS + 1;
    plan.add("hill", "Holding and starting on a gradient")
        .key(
            "track: { gradient_permille: %s }",
            Math.min(STEEPEST_PERMILLE, 1e3 * pullKn / (size.massT * GRAVITY_MPS2)))
        .key("initial: { brake: 1 }")
        .key("until: train.speed_kmh > 3")
        .set(BEGIN_S, "driver.brake: 0")
        .set(startS, "driver.throttle: %s", throttle)
        .between(Requirement.HOLD, "abs(train.position_m)", BEGIN_S, startS)
        .judge(Requirement.ROLLBACK, "-train.position_m", fill("time_s >= %s", startS))
        .settles(
            Requirement.HILL_START,
            startS,
            size.tractionS,
            "train.speed_kmh < 1",
            "train.speed_kmh < 1");
  }

  private void drives() {
    String part = size.engines ? "engine" : "motor";
    String firstDrive =
        fill("100 * %s * motor.1.force_kn / %s", size.drives * size.motorsEach, asked);
    powering("hot-drive", "A drive overheats", 0, throttle)
        .fault(builtS, "over-temperature, %s: 1", part)
        .settles(Requirement.HOT_DRIVE, builtS, 0, firstDrive + " > 10", firstDrive + " > 10");
    double othersShare = size.drives == 1 ? 1 : 1 - 1.0 / size.drives;
    int driven = size.vehicle.driveAxles().get(0).get(0) + 1;
    powering("stuck-speed-sensor", "A speed sensor sticks in a start", 0.2 * size.topKmh, throttle)
        .fault(BEGIN_S, "speed-sensor, axle: %s, mode: stuck", driven)
        .between(
            Requirement.SENSOR_TRACTION,
            fill("%s / %s", given, othersShare),
            builtS + 2,
            builtS + 4);
    if (!plan.applies(
        size.drives > 1, "it has one drive", Requirement.MOTOR_LOSS, Requirement.OVERLOAD)) {
      return;
    }
    int lost = Math.max(1, size.drives / 4);
    ScenarioDraft loss = powering("motor-loss", "Drives fail under power", cruiseKmh(), 1);
    for (int drive = 0; drive < lost; drive++) {
      loss.fault(builtS, "%s-loss, %s: %s", part, part, drive * size.motorsEach + 1);
    }
    int motors = size.drives * size.motorsEach;
    loss.between(
            Requirement.MOTOR_LOSS,
            fill("%s / %s", given, 1 - (double) lost / size.drives),
            builtS + 1,
            builtS + 3)
        .between(
            Requirement.OVERLOAD,
            fill("100 * %s * motor.%s.force_kn / %s", motors, motors, asked),
            builtS,
            builtS + 3);
  }

  /** The source falls to the voltage at which a third of the power is allowed. */
  private void supply() {
    Supply supply = size.vehicle.supply();
    plan.applies(
        supply != null,
        "it has no electric supply",
        Requirement.SUPPLY_SAG,
        Requirement.SUPPLY_RETURN);
    if (supply == null) {
      return;
    }
    double sourceV =
        supply.source() instanceof Supply.Line line
            ? line.voltageV()
            : ((Supply.Battery) supply.source()).fullV();
    double sagV = (2 * supply.limits().minV() + supply.limits().fullTractionV()) / 3;
    String sag = fill("line-sag, percent: %s", Math.max(1, 100 * (1 - sagV / sourceV)));
    double backS = builtS + 2;
    powering("supply-sag", "The supply sags and comes back", cruiseKmh(), cruiseThrottle())
        .fault(builtS, sag)
        .clear(backS, sag)
        .between(Requirement.SUPPLY_SAG, given, builtS + 1, backS - 0.1)
        .between(
            Requirement.SUPPLY_RETURN, given, backS + size.tractionS, backS + size.tractionS + 0.5);
  }
}
