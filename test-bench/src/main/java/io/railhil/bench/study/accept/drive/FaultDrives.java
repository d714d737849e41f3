package io.railhil.bench.study.accept.drive;

import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Supply;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Every fault in the catalogue that the directed drives leave out, and those that have a place on
 * the first, the last and a seeded other part. Each is cleared, so the next case judges the
 * recovery.
 */
final class FaultDrives {
  private static final double ACTS_S = 3.3;

  private final SuitePlan plan;
  private final VehicleFigures size;
  private final DriveSeries powering;
  private final DriveSeries braking;
  private final DriveSeries onAir;

  FaultDrives(SuitePlan plan) {
    this.plan = plan;
    size = plan.size;
    Setting fast = Setting.at(size.topKmh).uphill(-1);
    DoublePredicate enough = kmh -> kmh > size.handOverKmh() + 3 * size.serviceKmhPerS();
    powering =
        new DriveSeries(
            plan,
            "faults-powering",
            "Faults under power",
            plan.powering(0.3 * size.topKmh).uphill(0.3),
            kmh -> kmh < 0.7 * size.topKmh && kmh > 0.15 * size.topKmh,
            draft -> {});
    braking =
        new DriveSeries(plan, "faults-braking", "Faults under braking", fast, enough, draft -> {});
    onAir =
        new DriveSeries(
            plan,
            "faults-on-air",
            "Faults under braking on air alone",
            fast,
            enough,
            draft -> {
              if (size.electricBrake) {
                draft.fault("electric-brake-loss");
              }
            });
  }

  void addAll() {
    drives();
    sensors();
    brakes();
    supply();
    links();
    safeStates();
  }

  /** Returns the first, the last and a seeded other of so many parts, counted from 0. */
  private int[] places(int count) {
    return new int[] {0, count - 1, count > 2 ? 1 + plan.random.nextInt(count - 2) : 0};
  }

  private void power(String template, Object... values) {
    ScenarioDraft draft = powering.next();
    String fault = ScenarioDraft.fill(template, values);
    draft.set("throttle", plan.random.nextDouble(0.4, 0.8)).pause(draft.train.tractionS + 0.4);
    draft.fault(fault).allow(fault.endsWith("reset") ? 0.1 : ACTS_S - 0.5).clear(fault);
    draft
        .pause(fault.endsWith("reset") ? draft.train.tractionS + 1 : 0)
        .set("throttle", 0)
        .pause(SuitePlan.RECOVERY_S);
  }

  private void brake(String template, Object... values) {
    brake(braking, SuitePlan.RECOVERY_S, ScenarioDraft.fill(template, values));
  }

  /** The electric brake is out anyway, so there is nothing that needs time to come back. */
  private void air(String template, Object... values) {
    brake(onAir, 0.5, ScenarioDraft.fill(template, values));
  }

  private void brake(DriveSeries series, double restS, String fault) {
    ScenarioDraft draft = series.next();
    draft.set("brake", plan.random.nextDouble(0.4, 0.7)).pause(size.brakeS + 0.4);
    draft.fault(fault).allow(fault.endsWith("reset") ? 0.1 : ACTS_S).clear(fault);
    draft.pause(fault.endsWith("reset") ? size.valveS + 3 : 0).set("brake", 0).pause(restS);
  }

  /** Tries a drive's fault under the electric brake if there is one. */
  private void electric(String template, Object... values) {
    if (size.electricBrake) {
      brake(template, values);
    } else {
      power(template, values);
    }
  }

  private void drives() {
    int[] lost = places(size.drives);
    electric(plan.loss(lost[1]));
    power(plan.loss(lost[2]));
    int[] hot = places(size.drives);
    power("over-temperature, " + plan.part(hot[1]));
    electric("over-temperature, " + plan.part(hot[2]));
    int[] shaft = places(size.drives);
    power("shaft-sensor, %s, mode: gain, percent: 30", plan.part(shaft[0]));
    electric("shaft-sensor, %s, mode: open", plan.part(shaft[1]));
    electric("shaft-sensor, %s, mode: gain, percent: -30", plan.part(shaft[2]));
    if (!size.engines) {
      int[] current = places(size.drives);
      electric("current-sensor, %s, mode: open", plan.part(current[0]));
      power("current-sensor, %s, mode: open", plan.part(current[1]));
      electric("current-sensor, %s, mode: gain, percent: -80", plan.part(current[2]));
      Arrays.stream(places(size.drives))
          .distinct()
          .forEach(drive -> electric("hot-rotor, " + plan.part(drive)));
    }
  }

  private void sensors() {
    int axles = size.vehicle.axleCount();
    int[] speed = places(axles);
    brake("speed-sensor, axle: %s, mode: open", speed[1] + 1);
    air("speed-sensor, axle: %s, mode: stuck", speed[2] + 1);
    power("speed-sensor, axle: %s, mode: open", speed[1] + 1);
    int[] pressure = places(axles);
    brake("pressure-sensor, axle: %s, mode: offset, bar: 1.5", pressure[1] + 1);
    air("pressure-sensor, axle: %s, mode: open", pressure[2] + 1);
    Arrays.stream(places(size.vehicle.cars().size()))
        .distinct()
        .forEach(car -> air("load-sensor, car: %s, mode: open", car + 1));
    if (size.wheeled) {
      int[] worn = places(axles);
      air("wheel-diameter, axle: %s", worn[1] + 1);
      air("wheel-diameter, axle: %s", worn[2] + 1);
    }
  }

  private void brakes() {
    for (String fault : List.of("stuck-valve", "cylinder-leak")) {
      Arrays.stream(places(size.vehicle.axleCount()))
          .distinct()
          .forEach(axle -> air("%s, axle: %s", fault, axle + 1));
    }
    Arrays.stream(places(2 * size.vehicle.cars().size()))
        .distinct()
        .forEach(bogie -> air("isolated-bogie, bogie: %s", bogie + 1));
    air("faded-pads");
    air("dragging-parking-brake");
    air("compressor-failure");

    AirBrake.Air air = size.vehicle.brake().air();
    ScenarioDraft leak =
        plan.add(
            "low-air", "The main reservoir leaks under power", plan.powering(0.5 * size.topKmh));
    leak.set("throttle", 0.5)
        .pause(2)
        .fault(
            "air-leak, l_per_min: %s",
            Math.min(100_000, Math.rint(6 * air.reservoirL() * air.reservoirBar())));
    leak.allow(13).brake(0.6);
  }

  private void supply() {
    Supply supply = size.vehicle.supply();
    if (supply != null) {
      int converters = (size.drives - 1) / supply.links().drivesEach() + 1;
      int[] places = places(converters);
      electric("converter-loss, converter: %s", places[0] + 1);
      power("converter-loss, converter: %s", places[1] + 1);
      if (converters > 2) {
        electric("converter-loss, converter: %s", places[2] + 1);
      }
      source(supply.source());
      brake("electric-brake-loss");
    }
    if (!size.wheeled) {
      ScenarioDraft landing =
          plan.add(
              "last-car-lands",
              "The last car lands, backward",
              Setting.at(0.5 * size.topKmh).backward());
      landing.power(0.6).fault("levitation-loss, car: %s", size.vehicle.cars().size()).allow(3);
    }
  }

  private void source(Supply.Source source) {
    if (source instanceof Supply.Generator) {
      power("generator-loss");
      brake("generator-loss");
      return;
    }
    String gone = source instanceof Supply.Line ? "pantograph-bounce" : "flat-battery";
    for (String fault : List.of(plan.surge(), gone)) {
      power(fault);
      brake(fault);
    }
    brake(plan.sag());
    brake("no-regeneration");
  }

  private void links() {
    together("link-delay, ms: 4", "link-duplication, percent: 20");
    together("link-jitter, ms: 4", "link-reordering, percent: 10");
    brake("tcu-reset");
    brake("bcu-reset");
    power("link-loss, percent: 3");
    power("tcu-reset");
    power("bus-outage");
    brake("bus-outage");
    braking
        .next()
        .fault("bus-delay, ms: 100")
        .brake(0.7)
        .pause(2)
        .set("brake", 0)
        .clear("bus-delay, ms: 100")
        .pause(SuitePlan.RECOVERY_S);
    braking.next().brake(0.4);
    powering.next().power(0.5);
  }

  private void together(String first, String second) {
    ScenarioDraft draft = braking.next().fault(first).fault(second);
    draft
        .brake(plan.random.nextDouble(0.4, 0.7))
        .pause(1)
        .clear(first)
        .clear(second)
        .set("brake", 0)
        .pause(SuitePlan.RECOVERY_S);
  }

  /** Each of these vents the pipe, past both controllers. Afterwards the train must work again. */
  private void safeStates() {
    DriveSeries series =
        new DriveSeries(
            plan,
            "safe-state",
            "Faults that vent the pipe",
            Setting.at(0.9 * size.topKmh).uphill(-1),
            kmh -> kmh > 6 * size.serviceKmhPerS(),
            draft -> {});
    for (String fault : List.of("link-outage, link: bcu", "tcu-frozen", "bcu-frozen", "bcu-loss")) {
      series.next().fault(fault).pause(2.5).clear(fault).pause(1.5);
    }
    ScenarioDraft burst =
        plan.add(
            "pipe-rupture",
            "The pipe bursts under power, and is mended",
            Setting.at(0.15 * size.topKmh));
    burst
        .set("throttle", 0.2)
        .pause(2)
        .fault("pipe-rupture")
        .allow(5)
        .set("brake", 0.8)
        .untilRest()
        .clear("pipe-rupture");
    burst
        .set("brake", 0)
        .pause(TrainFigures.RECHARGE_S + 2)
        .set("throttle", 0)
        .pause(SuitePlan.RECOVERY_S)
        .power(0.3);
  }
}
