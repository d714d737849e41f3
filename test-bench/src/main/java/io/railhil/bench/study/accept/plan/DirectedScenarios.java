package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.EMERGENCY;
import static io.railhil.bench.study.accept.plan.CabLever.THROTTLE;
import static io.railhil.plant.fault.FaultKind.BUS_OUTAGE;
import static io.railhil.plant.fault.FaultKind.ELECTRIC_BRAKE_LOSS;
import static io.railhil.plant.fault.FaultKind.LEVITATION_LOSS;
import static io.railhil.plant.fault.FaultKind.LINK_LOSS;
import static io.railhil.plant.fault.FaultKind.LOAD_SENSOR;
import static io.railhil.plant.fault.FaultKind.NO_REGENERATION;
import static io.railhil.plant.fault.FaultKind.OVER_TEMPERATURE;
import static io.railhil.plant.fault.FaultKind.SPEED_SENSOR;
import static io.railhil.plant.fault.FaultKind.STUCK_VALVE;
import static io.railhil.plant.fault.FaultKind.TCU_RESET;
import static io.railhil.plant.fault.FaultKind.WHEEL_DIAMETER;
import static io.railhil.plant.vehicle.Design.EmergencyElectric.GIVES_WAY;

import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.stream.IntStream;

/** One short scenario for each of the main safety cases. */
final class DirectedScenarios {
  private static final double PART_BRAKE = 0.6;
  private static final double SLIDE_FROM_KMH = 50;

  private final SuitePlan plan;
  private final VehicleFigures size;

  DirectedScenarios(SuitePlan plan) {
    this.plan = plan;
    size = plan.size;
  }

  void addAll() {
    traction();
    tractionFaults();
    brakes();
    brakeFaults();
    if (size.wheeled) {
      adhesion();
    }
  }

  private ScenarioDraft powering(String stem, String title, double shareOfTop) {
    ScenarioDraft draft = plan.add(stem, title, plan.powering(shareOfTop * size.topKmh));
    return draft.power(shareOfTop > 0.5 ? 1 : draft.train.dryThrottle());
  }

  private void traction() {
    powering("start", "A start, then an emergency brake with the throttle open", 0)
        .set(EMERGENCY, 1)
        .allow(2);
    powering("at-speed", "Power at speed, then a service brake with the throttle open", 0.55)
        .set(BRAKE, 0.3)
        .allow(size.brakeS + 1);
    plan.add("overspeed", "Full throttle above top speed", plan.powering(1.07 * size.topKmh))
        .set(THROTTLE, 1)
        .pause(3);
    if (size.vehicle.control().design().tractionFollowsLoad()) {
      plan.add(
              "laden-start",
              "A start with more than the nominal mass",
              plan.powering(0).loaded(plan.laden()))
          .power(0.5);
      plan.add("light-load-start", "A start with less", plan.powering(0).loaded(-0.1)).power(0.5);
    }
    ScenarioDraft hill =
        plan.begin("hill", "Holding and starting on a gradient", Setting.at(0).uphill(1));
    hill.initially(BRAKE, 1).pause(size.valveS + 0.6).set(BRAKE, 0).pause(size.brakeS + 1);
    hill.set(THROTTLE, hill.train.dryThrottle()).allow(hill.train.tractionS + 5.5);
  }

  private void tractionFaults() {
    powering("hot-drive", "A drive overheats", 0)
        .fault(OVER_TEMPERATURE, plan.faults.part(0))
        .allow(3.5);
    ScenarioDraft stuck =
        plan.add(
            "stuck-speed-sensor",
            "A speed sensor sticks in a start",
            plan.powering(0.2 * size.topKmh));
    stuck
        .fault(SPEED_SENSOR, "axle: %s, mode: stuck", size.vehicle.driveAxles().get(0).get(0) + 1)
        .power(stuck.train.dryThrottle())
        .pause(2.5);
    if (size.drives > 1) {
      ScenarioDraft loss = powering("motor-loss", "Drives fail under power", 0.55);
      IntStream.range(0, Math.max(1, size.drives / 4))
          .forEach(drive -> loss.fault(plan.faults.loss(drive)));
      loss.pause(2.5);
    }
    if (size.magnets) {
      powering("motor-short", "A motor is shorted under power", 0.3)
          .fault(plan.faults.shortCircuit(0))
          .allow(4);
    }
    if (size.vehicle.control().design().recoversOnReset()) {
      staysOut();
    }
    if (!size.vehicle.burnsFuel()) {
      ScenarioDraft sag = powering("supply-sag", "The supply sags and comes back", 0.55);
      sag.fault(plan.faults.sag()).pause(2).clear(plan.faults.sag()).pause(sag.train.tractionS + 1);
    }
    powering("bus-lost-powering", "The bus fails under power", 0).fault(BUS_OUTAGE).allow(3);
    if (!size.wheeled) {
      powering("landing", "A car lands under power", 0).fault(LEVITATION_LOSS, "car: 1").allow(3);
    }
  }

  private void staysOut() {
    PlannedFault loss = plan.faults.loss(0);
    ScenarioDraft draft =
        powering("stays-out", "A failed drive is mended, and the TCU restarts later", 0);
    double throttle = draft.lever(THROTTLE);
    draft
        .fault(loss)
        .pause(2)
        .clear(loss)
        .set(THROTTLE, 0)
        .pause(Walker.RECOVERY_S)
        .power(throttle);
    draft.set(THROTTLE, 0).fault(TCU_RESET).pause(0.1).clear(TCU_RESET);
    draft.pause(Walker.RECOVERY_S).power(throttle);
  }

  /** Returns a speed from which the built-up brake acts for a time before air takes over. */
  private double fromKmh(double lever, double steadyS) {
    return Math.min(
        size.topKmh, size.handOverKmh() + lever * size.serviceKmhPerS() * (size.brakeS + steadyS));
  }

  private ScenarioDraft braking(String stem, String title, double steadyS) {
    return plan.add(stem, title, Setting.at(fromKmh(PART_BRAKE, steadyS + 2))).brake(PART_BRAKE);
  }

  private void brakes() {
    plan.add("service-stop", "A service stop", Setting.at(fromKmh(PART_BRAKE, 1)))
        .brake(PART_BRAKE)
        .untilRest();
    plan.add("full-service-stop", "A full service stop", Setting.at(fromKmh(1, 1)))
        .brake(1)
        .untilRest();
    plan.add("emergency-stop", "An emergency stop", Setting.at(Math.min(40, size.topKmh)))
        .set(EMERGENCY, 1)
        .untilRest();
    if (size.electricBrake && size.vehicle.control().design().emergencyElectric() != GIVES_WAY) {
      braking("emergency-in-blend", "An emergency brake comes during a service brake", 6)
          .set(EMERGENCY, 1)
          .allow(size.valveS + 2);
    }
    if (size.electricBrake) {
      plan.add(
              "dynamic-brake", "The electric brake on its own lever", Setting.at(0.8 * size.topKmh))
          .dynamic(1);
    }
    if (size.vehicle.brake().loadWeighing()) {
      Setting laden = Setting.at(fromKmh(PART_BRAKE, 3)).loaded(plan.laden());
      plan.add("load", "A service brake away from the nominal mass", laden)
          .brake(PART_BRAKE)
          .pause(1);
      plan.add("load-backward", "The same with less mass, backward", laden.backward().loaded(-0.1))
          .brake(PART_BRAKE);
    }
  }

  private void brakeFaults() {
    if (size.electricBrake) {
      braking("electric-brake-loss", "The inverters refuse to brake", 3)
          .fault(ELECTRIC_BRAKE_LOSS)
          .allow(3.5);
    }
    if (size.electricBrake && !size.vehicle.burnsFuel()) {
      braking("no-regeneration", "The supply refuses regenerated power", 3)
          .fault(NO_REGENERATION)
          .allow(3.5);
    }
    if (size.vehicle.brake().loadWeighing()) {
      ScenarioDraft dead = braking("dead-load-sensor", "Load sensors read nothing", 4);
      for (int car = 1; car <= size.vehicle.cars().size(); car += 2) {
        dead.fault(LOAD_SENSOR, "car: %s, mode: open", car);
      }
      dead.pause(4.5);
    }
    braking("false-pressure", "A pressure sensor reads too high", 5)
        .fault(plan.faults.falsePressure(1, 2))
        .pause(5);
    braking("stuck-valve", "A valve sticks under braking", 4)
        .fault(STUCK_VALVE, "axle: 1")
        .allow(size.valveS + 2);
    braking("bus-lost-braking", "The bus fails under braking", 3).fault(BUS_OUTAGE).allow(3.5);
    plan.add("lost-frames", "Frames are lost under braking", Setting.at(fromKmh(PART_BRAKE, 5)))
        .fault(LINK_LOSS, "percent: 10, frames: sensors")
        .brake(PART_BRAKE)
        .pause(2);
  }

  private void adhesion() {
    ScenarioDraft slip =
        plan.begin(
            "slip", "Full power on a slippery rail", Setting.at(Math.min(10, size.topKmh / 4)));
    plan.withoutSand(slip)
        .slippery(plan.drivenAdhesion(size.vehicle.traction().effort(), Math.min(45, size.topKmh)));
    slip.pause(SuitePlan.BEGIN_S).power(1).pause(9);
    sliding("slide-emergency", "An emergency stop on a slippery rail")
        .set(EMERGENCY, 1)
        .untilRest();
    sliding("slide-service", "A full service brake on a slippery rail").set(BRAKE, 1).untilRest();

    // An axle that reads low looks like a slide that no venting cures.
    double speedKmh = Math.min(100, size.topKmh);
    ScenarioDraft low =
        plan.add("false-slide", "A speed sensor reads low under braking", Setting.at(speedKmh));
    if (size.electricBrake) {
      low.fault(ELECTRIC_BRAKE_LOSS);
    }
    low.brake(Math.min(1, speedKmh / (size.serviceKmhPerS() * 22)))
        .fault(SPEED_SENSOR, "axle: 1, mode: gain, percent: -15")
        .allow(12.5);
    plan.add("large-wheel", "One axle turns slowly in an emergency stop", Setting.at(speedKmh))
        .set(EMERGENCY, 1)
        .pause(2)
        .fault(WHEEL_DIAMETER, "axle: 1, percent: 6")
        .allow(12);
  }

  private ScenarioDraft sliding(String stem, String title) {
    ScenarioDraft draft =
        plan.begin(stem, title, Setting.at(Math.min(SLIDE_FROM_KMH, size.topKmh)));
    return plan.withoutSand(draft).slippery(plan.brakeAdhesion()).pause(SuitePlan.BEGIN_S);
  }
}
