package io.railhil.bench.study.accept;

import static io.railhil.bench.study.accept.ScenarioDraft.fill;
import static io.railhil.bench.study.accept.SuitePlan.BEGIN_S;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import java.util.List;
import java.util.stream.Collectors;

/** The scenarios under braking, on dry rail. */
final class BrakeScenarios {
  private static final String GIVEN = "100 * brake.total_kn / brake.demand_kn";
  private static final String ERROR = "abs(" + GIVEN + " - 100)";
  private static final double PART_BRAKE = 0.6;

  private final SuitePlan plan;
  private final VehicleFigures size;
  private final double builtS;

  BrakeScenarios(SuitePlan plan) {
    this.plan = plan;
    size = plan.sizing;
    builtS = BEGIN_S + size.brakeS;
  }

  void addAll() {
    plan.applies(
        size.electricBrake,
        "it has no electric brake",
        Requirement.DYNAMIC_BRAKE,
        Requirement.ELECTRIC_FIRST,
        Requirement.HAND_OVER,
        Requirement.HAND_OVER_JERK,
        Requirement.AXLE_BRAKE,
        Requirement.FILL);
    serviceStop("service-stop", "A service stop", PART_BRAKE);
    serviceStop("full-service-stop", "A full service stop", 1);
    emergency();
    if (size.electricBrake) {
      electric();
    }
    load();
    braking("false-pressure", "A pressure sensor reads too high", 5)
        .fault(builtS, "pressure-sensor, axle: 1, mode: offset, bar: 2")
        .between(Requirement.SENSOR_BRAKE, GIVEN, builtS + 4, builtS + 5);
    braking("bus-lost-braking", "The bus fails under braking", 3)
        .fault(builtS, "bus-outage")
        .settles(Requirement.BUS_BRAKE, builtS, size.valveS, ERROR + " <= 10", ERROR + " > 10");
    braking("lost-frames", "Frames are lost under braking", 3)
        .fault(0, "link-loss, percent: 10, frames: sensors")
        .between(Requirement.LOST_FRAMES, ERROR, builtS, builtS + 3);
  }

  /** Returns a speed from which the built-up brake acts for a time before air takes over. */
  private double fromKmh(double lever, double steadyS) {
    return Math.min(
        size.topKmh, size.handOverKmh() + lever * size.serviceKmhPerS() * (size.brakeS + steadyS));
  }

  private ScenarioDraft braking(String stem, String title, double steadyS) {
    return plan.add(stem, title, fromKmh(PART_BRAKE, steadyS + 2))
        .key("until: train.speed_kmh == 0")
        .set(BEGIN_S, "driver.brake: %s", PART_BRAKE);
  }

  private void serviceStop(String stem, String title, double lever) {
    double speedKmh = fromKmh(lever, 1);
    String steady =
        fill(
            "time_s >= %s and train.speed_kmh > %s",
            builtS, size.electricBrake ? size.handOverKmh() : 1);
    ScenarioDraft stop =
        plan.add(stem, title, speedKmh)
            .key("until: train.speed_kmh == 0")
            .set(BEGIN_S, "driver.brake: %s", lever)
            .judge(Requirement.BRAKE, ERROR, steady)
            .between(Requirement.BRAKE_JERK, plan.jerkPercent(), BEGIN_S, builtS)
            .lasting(builtS + 2 * speedKmh / (lever * size.serviceKmhPerS()));
    plan.judgeGap(stop, steady);
    if (!size.electricBrake) {
      return;
    }
    String possible = fill("min(brake.demand_kn, %s)", size.electricBrake());
    String handOver =
        fill("time_s >= %s and 0.5 < train.speed_kmh <= %s", builtS, size.handOverKmh());
    stop.judge(Requirement.ELECTRIC_FIRST, "100 * brake.electric_kn / " + possible, steady)
        .judge(Requirement.HAND_OVER, ERROR, handOver)
        .judge(Requirement.HAND_OVER_JERK, "abs(train.jerk_mps3)", handOver);
    for (int drive = 0; lever == 1 && drive < size.drives; drive++) {
      List<Integer> axles = size.vehicle.driveAxles().get(drive);
      String friction =
          axles.stream()
              .map(axle -> "axle." + (axle + 1) + ".friction_kn")
              .collect(Collectors.joining(" + "));
      stop.judge(
          Requirement.AXLE_BRAKE,
          "drive " + (drive + 1),
          fill(
              "100 * (%s - %s * motor.%s.force_kn) / max(%s, %s / %s)",
              friction,
              size.motorsEach,
              drive * size.motorsEach + 1,
              size.serviceKn(axles),
              possible,
              size.drives),
          "train.speed_kmh > 0.5");
    }
  }

  private void emergency() {
    double speedKmh = Math.min(40, size.topKmh);
    double decelerationMps2 = size.emergencyMps2(speedKmh);
    plan.add("emergency-stop", "An emergency stop", speedKmh)
        .key("until: train.speed_kmh == 0")
        .set(0, "driver.emergency: 1")
        .stopsWithin(Requirement.EMERGENCY_DISTANCE, size.stoppingM(speedKmh, decelerationMps2))
        .lasting(size.valveS + 3 * speedKmh / KMH_PER_MPS / decelerationMps2);
  }

  private void electric() {
    double fullS = BEGIN_S + size.rampS(size.electricKn / size.inertiaT) + 1;
    plan.add("dynamic-brake", "The electric brake on its own lever", 0.8 * size.topKmh)
        .set(BEGIN_S, "driver.dynamic_brake: 1")
        .between(
            Requirement.DYNAMIC_BRAKE,
            "abs(100 * brake.electric_kn / brake.demand_kn - 100)",
            fullS,
            fullS + 1);
    fillAfter("electric-brake-loss", "The inverters refuse to brake");
    fillAfter("no-regeneration", "The supply refuses regenerated power");
  }

  private void fillAfter(String fault, String title) {
    // A DC link's chopper carries the brake on for a moment, and the loss comes only then.
    double allowedS = size.valveS + (fault.equals("no-regeneration") ? 0.3 : 0);
    braking(fault, title, 3)
        .fault(builtS, fault)
        .settles(Requirement.FILL, builtS, allowedS, "brake.electric_kn > 0", GIVEN + " < 90");
  }

  private void load() {
    if (!plan.applies(
        size.vehicle.brake().loadWeighing(), "it has no load weighing", Requirement.LOAD)) {
      return;
    }
    double lightestT =
        size.vehicle.cars().stream().mapToDouble(car -> car.hull().massKg()).min().orElseThrow()
            / 1e3;
    // Magnets have little lift to spare, so a levitated vehicle is tried light.
    braking("load", "A service brake away from the nominal mass", 1)
        .key("load_t: %s", (size.wheeled ? 0.25 : -0.25) * lightestT)
        .between(Requirement.LOAD, ERROR, builtS + 1, builtS + 2);
    ScenarioDraft dead = braking("dead-load-sensor", "Load sensors read nothing", 4);
    for (int car = 1; car <= size.vehicle.cars().size(); car += 2) {
      dead.fault(builtS, "load-sensor, car: %s, mode: open", car);
    }
    dead.between(Requirement.SENSOR_BRAKE, GIVEN, builtS + 3, builtS + 4);
  }
}
