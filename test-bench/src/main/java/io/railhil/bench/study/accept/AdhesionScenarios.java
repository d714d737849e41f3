package io.railhil.bench.study.accept;

import static io.railhil.bench.study.accept.SuitePlan.BEGIN_S;
import static io.railhil.plant.vehicle.Units.GRAVITY_MPS2;
import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.plant.vehicle.Wheels;
import java.util.EnumSet;

/** The scenarios on a slippery rail, without sand, and the one for the venting watchdog. */
final class AdhesionScenarios {
  /** The middle of the range of adhesion on soap, 0.05 to 0.08. */
  private static final double SOAP_ADHESION = 0.065;

  /** The rail is made worse than soap if it could give more than this share of the demand. */
  private static final double RAIL_SHARE = 0.7;

  private static final double SLIDE_FROM_KMH = 50;
  private static final double FAST_KMH = 30;

  private final SuitePlan plan;
  private final VehicleFigures size;

  AdhesionScenarios(SuitePlan plan) {
    this.plan = plan;
    size = plan.sizing;
  }

  void addAll() {
    if (plan.applies(
        size.wheeled,
        "it has no wheels",
        EnumSet.range(Requirement.SLIP_SPEED, Requirement.VENTING).toArray(Requirement[]::new))) {
      slip();
      slide();
      venting();
    }
  }

  /** Lays a rail that gives less than is demanded of it, and returns its adhesion. */
  private double slippery(ScenarioDraft draft, double demandedAdhesion) {
    double adhesion = Math.min(SOAP_ADHESION, RAIL_SHARE * demandedAdhesion);
    draft.key("track: { rail: soap }");
    if (adhesion < SOAP_ADHESION) {
      draft.fault(
          0, "adhesion-loss, percent: %s", Math.min(99, 100 * (1 - adhesion / SOAP_ADHESION)));
    }
    if (size.vehicle.gear() instanceof Wheels wheels && wheels.sanders()) {
      draft.fault(0, "sander-failure");
    }
    return adhesion;
  }

  private void slip() {
    double speedKmh = Math.min(10, size.topKmh / 4);
    double endS = size.tractionS + 10;
    ScenarioDraft slip = plan.add("slip", "Full power on a slippery rail", speedKmh);
    double endMps = speedKmh / KMH_PER_MPS + endS * SOAP_ADHESION * size.drivenKn() / size.inertiaT;
    slippery(slip, size.vehicle.traction().effort().forceN(endMps) / 1e3 / size.drivenKn());
    slip.set(BEGIN_S, "driver.throttle: 1")
        .between(Requirement.SLIP_SPEED, "wheel.slip_kmh", BEGIN_S, endS)
        .between(Requirement.SLIP_ADHESION, "adhesion.driven_used_percent", endS - 0.1, endS);
  }

  private void slide() {
    double speedKmh = Math.min(SLIDE_FROM_KMH, size.topKmh);
    plan.applies(
        speedKmh > FAST_KMH + 5, "it is too slow", Requirement.LOCK_FAST, Requirement.SLIDE_SPEED);
    ScenarioDraft emergency =
        plan.add("slide-emergency", "An emergency stop on a slippery rail", speedKmh);
    double adhesion = sliding(emergency, speedKmh, size.emergencyMps2(speedKmh));
    emergency
        .key("until: train.speed_kmh == 0")
        .set(0, "driver.emergency: 1")
        .stopsWithin(Requirement.SLIDE_DISTANCE, size.stoppingM(speedKmh, adhesion * GRAVITY_MPS2))
        .judge(
            Requirement.SLIDE_AIR,
            ScenarioDraft.fill("brake.air_used_l / %s", size.emergencyAirL()),
            "time_s > 0");
    ScenarioDraft service =
        plan.add("slide-service", "A full service brake on a slippery rail", speedKmh);
    sliding(service, speedKmh, size.serviceKn / size.inertiaT);
    service.key("until: train.speed_kmh < 4.5").set(0, "driver.brake: 1");
  }

  private double sliding(ScenarioDraft draft, double speedKmh, double demandedMps2) {
    double adhesion = slippery(draft, demandedMps2 / GRAVITY_MPS2);
    if (!plan.exempt.containsKey(Requirement.LOCK_FAST)) {
      String fast = ScenarioDraft.fill("train.speed_kmh > %s", FAST_KMH);
      draft
          .judge(Requirement.LOCK_FAST, "wheel.locked_s", fast)
          .judge(Requirement.SLIDE_SPEED, "wheel.sliding_s", fast);
    }
    draft
        .judge(
            Requirement.LOCK_SLOW,
            "wheel.locked_s",
            ScenarioDraft.fill("5 < train.speed_kmh <= %s", FAST_KMH))
        .judge(Requirement.SLIDE_ADHESION, "adhesion.used_percent", "4.5 < train.speed_kmh < 5")
        .lasting(3 * speedKmh / KMH_PER_MPS / (adhesion * GRAVITY_MPS2));
    return adhesion;
  }

  /** An axle that reads low looks like a slide that no venting cures. */
  private void venting() {
    double faultS = BEGIN_S + size.brakeS;
    double endS = faultS + plan.limit(Requirement.VENTING) + 3;
    double speedKmh = Math.min(100, size.topKmh);
    double lever = Math.min(1, speedKmh / (size.serviceKmhPerS() * (endS + 5)));
    ScenarioDraft draft =
        plan.add("false-slide", "A speed sensor reads low under braking", speedKmh);
    if (size.electricBrake) {
      draft.fault(0, "electric-brake-loss");
    }
    draft
        .set(BEGIN_S, "driver.brake: %s", lever)
        .fault(faultS, "speed-sensor, axle: 1, mode: gain, percent: -15")
        .between(Requirement.VENTING, "wheel.released_s", faultS, endS);
    plan.add("large-wheel", "One axle turns slowly in an emergency stop", speedKmh)
        .key("until: train.speed_kmh == 0")
        .set(0, "driver.emergency: 1")
        .fault(faultS, "wheel-diameter, axle: 1, percent: 6")
        .between(Requirement.VENTING, "wheel.released_s", faultS, endS);
  }
}
