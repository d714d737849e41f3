package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.THROTTLE;
import static io.railhil.plant.fault.FaultKind.BCU_FROZEN;
import static io.railhil.plant.fault.FaultKind.BCU_LOSS;
import static io.railhil.plant.fault.FaultKind.BCU_RESET;
import static io.railhil.plant.fault.FaultKind.BUS_DELAY;
import static io.railhil.plant.fault.FaultKind.BUS_OUTAGE;
import static io.railhil.plant.fault.FaultKind.COMPRESSOR_FAILURE;
import static io.railhil.plant.fault.FaultKind.CONVERTER_LOSS;
import static io.railhil.plant.fault.FaultKind.CURRENT_SENSOR;
import static io.railhil.plant.fault.FaultKind.CYLINDER_LEAK;
import static io.railhil.plant.fault.FaultKind.DRAGGING_PARKING_BRAKE;
import static io.railhil.plant.fault.FaultKind.ELECTRIC_BRAKE_LOSS;
import static io.railhil.plant.fault.FaultKind.FADED_PADS;
import static io.railhil.plant.fault.FaultKind.FLAT_BATTERY;
import static io.railhil.plant.fault.FaultKind.GENERATOR_LOSS;
import static io.railhil.plant.fault.FaultKind.HOT_ROTOR;
import static io.railhil.plant.fault.FaultKind.ISOLATED_BOGIE;
import static io.railhil.plant.fault.FaultKind.LEVITATION_LOSS;
import static io.railhil.plant.fault.FaultKind.LINK_DELAY;
import static io.railhil.plant.fault.FaultKind.LINK_DUPLICATION;
import static io.railhil.plant.fault.FaultKind.LINK_JITTER;
import static io.railhil.plant.fault.FaultKind.LINK_LOSS;
import static io.railhil.plant.fault.FaultKind.LINK_OUTAGE;
import static io.railhil.plant.fault.FaultKind.LINK_REORDERING;
import static io.railhil.plant.fault.FaultKind.LOAD_SENSOR;
import static io.railhil.plant.fault.FaultKind.NO_REGENERATION;
import static io.railhil.plant.fault.FaultKind.OVER_TEMPERATURE;
import static io.railhil.plant.fault.FaultKind.PANTOGRAPH_BOUNCE;
import static io.railhil.plant.fault.FaultKind.PIPE_RUPTURE;
import static io.railhil.plant.fault.FaultKind.PRESSURE_SENSOR;
import static io.railhil.plant.fault.FaultKind.SHAFT_SENSOR;
import static io.railhil.plant.fault.FaultKind.SPEED_SENSOR;
import static io.railhil.plant.fault.FaultKind.STUCK_VALVE;
import static io.railhil.plant.fault.FaultKind.TCU_FROZEN;
import static io.railhil.plant.fault.FaultKind.TCU_RESET;
import static io.railhil.plant.fault.FaultKind.WHEEL_DIAMETER;

import io.railhil.bench.run.monitor.TrainFigures;
import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.plant.fault.FaultKind;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Supply;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Every fault in the catalogue that the directed scenarios leave out, and those that have a place
 * on the first, the last and a seeded other part. Each is cleared, so the next case judges the
 * recovery.
 */
final class FaultScenarios {
  private static final double ACTS_S = 3.3;
  private static final double DRAINING_S = 8;

  private final SuitePlan plan;
  private final VehicleFigures size;
  private final ScenarioSeries powering;
  private final ScenarioSeries braking;
  private final ScenarioSeries onAir;

  FaultScenarios(SuitePlan plan) {
    this.plan = plan;
    size = plan.size;
    Setting fast = Setting.at(size.topKmh).uphill(-1);
    DoublePredicate enough = kmh -> kmh > size.handOverKmh() + 3 * size.serviceKmhPerS();
    powering =
        new ScenarioSeries(
            plan,
            "faults-powering",
            "Faults under power",
            plan.powering(0.3 * size.topKmh).uphill(0.3),
            kmh -> kmh < 0.7 * size.topKmh && kmh > 0.15 * size.topKmh,
            draft -> {});
    braking =
        new ScenarioSeries(
            plan, "faults-braking", "Faults under braking", fast, enough, draft -> {});
    onAir =
        new ScenarioSeries(
            plan,
            "faults-on-air",
            "Faults under braking on air alone",
            fast,
            enough,
            draft -> {
              if (size.electricBrake) {
                draft.fault(ELECTRIC_BRAKE_LOSS);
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

  private void power(PlannedFault fault) {
    ScenarioDraft draft = powering.next();
    draft.set(THROTTLE, plan.random.nextDouble(0.4, 0.8)).pause(draft.train.tractionS + 0.4);
    draft.fault(fault).allow(fault.kind().isMomentary() ? 0.1 : ACTS_S - 0.5).clear(fault);
    draft
        .pause(fault.kind().isMomentary() ? draft.train.tractionS + 1 : 0)
        .set(THROTTLE, 0)
        .pause(SuitePlan.RECOVERY_S);
  }

  private void brake(PlannedFault fault) {
    brake(braking, SuitePlan.RECOVERY_S, fault);
  }

  /** The electric brake is out anyway, so there is nothing that needs time to come back. */
  private void air(PlannedFault fault) {
    brake(onAir, 0.5, fault);
  }

  private void brake(ScenarioSeries series, double restS, PlannedFault fault) {
    ScenarioDraft draft = series.next();
    draft.set(BRAKE, plan.random.nextDouble(0.4, 0.7)).pause(size.brakeS + 0.4);
    draft.fault(fault).allow(fault.kind().isMomentary() ? 0.1 : ACTS_S).clear(fault);
    draft.pause(fault.kind().isMomentary() ? size.valveS + 3 : 0).set(BRAKE, 0).pause(restS);
  }

  /** Tries a drive's fault under the electric brake if there is one. */
  private void electric(PlannedFault fault) {
    if (size.electricBrake) {
      brake(fault);
    } else {
      power(fault);
    }
  }

  private void drives() {
    int[] lost = places(size.drives);
    electric(plan.faults.loss(lost[1]));
    power(plan.faults.loss(lost[2]));
    int[] hot = places(size.drives);
    power(PlannedFault.of(OVER_TEMPERATURE, plan.faults.part(hot[1])));
    electric(PlannedFault.of(OVER_TEMPERATURE, plan.faults.part(hot[2])));
    int[] shaft = places(size.drives);
    power(PlannedFault.of(SHAFT_SENSOR, "%s, mode: gain, percent: 30", plan.faults.part(shaft[0])));
    electric(PlannedFault.of(SHAFT_SENSOR, "%s, mode: open", plan.faults.part(shaft[1])));
    electric(
        PlannedFault.of(SHAFT_SENSOR, "%s, mode: gain, percent: -30", plan.faults.part(shaft[2])));
    if (!size.engines) {
      int[] current = places(size.drives);
      electric(PlannedFault.of(CURRENT_SENSOR, "%s, mode: open", plan.faults.part(current[0])));
      power(PlannedFault.of(CURRENT_SENSOR, "%s, mode: open", plan.faults.part(current[1])));
      electric(
          PlannedFault.of(
              CURRENT_SENSOR, "%s, mode: gain, percent: -80", plan.faults.part(current[2])));
      Arrays.stream(places(size.drives))
          .distinct()
          .forEach(drive -> electric(PlannedFault.of(HOT_ROTOR, plan.faults.part(drive))));
    }
  }

  private void sensors() {
    int axles = size.vehicle.axleCount();
    int[] speed = places(axles);
    brake(PlannedFault.of(SPEED_SENSOR, "axle: %s, mode: open", speed[1] + 1));
    air(PlannedFault.of(SPEED_SENSOR, "axle: %s, mode: stuck", speed[2] + 1));
    power(PlannedFault.of(SPEED_SENSOR, "axle: %s, mode: open", speed[1] + 1));
    int[] pressure = places(axles);
    brake(PlannedFault.of(PRESSURE_SENSOR, "axle: %s, mode: offset, bar: 1.5", pressure[1] + 1));
    air(PlannedFault.of(PRESSURE_SENSOR, "axle: %s, mode: open", pressure[2] + 1));
    Arrays.stream(places(size.vehicle.cars().size()))
        .distinct()
        .forEach(car -> air(PlannedFault.of(LOAD_SENSOR, "car: %s, mode: open", car + 1)));
    if (size.wheeled) {
      int[] worn = places(axles);
      air(PlannedFault.of(WHEEL_DIAMETER, "axle: %s", worn[1] + 1));
      air(PlannedFault.of(WHEEL_DIAMETER, "axle: %s", worn[2] + 1));
    }
  }

  private void brakes() {
    for (FaultKind kind : List.of(STUCK_VALVE, CYLINDER_LEAK)) {
      Arrays.stream(places(size.vehicle.axleCount()))
          .distinct()
          .forEach(axle -> air(PlannedFault.of(kind, "axle: %s", axle + 1)));
    }
    Arrays.stream(places(2 * size.vehicle.cars().size()))
        .distinct()
        .forEach(bogie -> air(PlannedFault.of(ISOLATED_BOGIE, "bogie: %s", bogie + 1)));
    air(PlannedFault.of(FADED_PADS));
    air(PlannedFault.of(DRAGGING_PARKING_BRAKE));
    air(PlannedFault.of(COMPRESSOR_FAILURE));
    lowAir();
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

  private void supply() {
    Supply supply = size.vehicle.supply();
    if (supply != null) {
      int converters = (size.drives - 1) / supply.links().drivesEach() + 1;
      int[] places = places(converters);
      electric(PlannedFault.of(CONVERTER_LOSS, "converter: %s", places[0] + 1));
      power(PlannedFault.of(CONVERTER_LOSS, "converter: %s", places[1] + 1));
      if (converters > 2) {
        electric(PlannedFault.of(CONVERTER_LOSS, "converter: %s", places[2] + 1));
      }
      source(supply.source());
      brake(PlannedFault.of(ELECTRIC_BRAKE_LOSS));
    }
    if (!size.wheeled) {
      ScenarioDraft landing =
          plan.add(
              "last-car-lands",
              "The last car lands, backward",
              Setting.at(0.5 * size.topKmh).backward());
      landing.power(0.6).fault(LEVITATION_LOSS, "car: %s", size.vehicle.cars().size()).allow(3);
    }
  }

  private void source(Supply.Source source) {
    if (source instanceof Supply.Generator) {
      power(PlannedFault.of(GENERATOR_LOSS));
      brake(PlannedFault.of(GENERATOR_LOSS));
      return;
    }
    PlannedFault gone =
        PlannedFault.of(source instanceof Supply.Line ? PANTOGRAPH_BOUNCE : FLAT_BATTERY);
    for (PlannedFault fault : List.of(plan.faults.surge(), gone)) {
      power(fault);
      brake(fault);
    }
    brake(plan.faults.sag());
    brake(PlannedFault.of(NO_REGENERATION));
  }

  private void links() {
    together(
        PlannedFault.of(LINK_DELAY, "ms: 4"), PlannedFault.of(LINK_DUPLICATION, "percent: 20"));
    together(
        PlannedFault.of(LINK_JITTER, "ms: 4"), PlannedFault.of(LINK_REORDERING, "percent: 10"));
    brake(PlannedFault.of(TCU_RESET));
    brake(PlannedFault.of(BCU_RESET));
    power(PlannedFault.of(LINK_LOSS, "percent: 3"));
    power(PlannedFault.of(TCU_RESET));
    power(PlannedFault.of(BUS_OUTAGE));
    brake(PlannedFault.of(BUS_OUTAGE));
    braking
        .next()
        .fault(BUS_DELAY, "ms: 100")
        .brake(0.7)
        .pause(2)
        .set(BRAKE, 0)
        .clear(PlannedFault.of(BUS_DELAY, "ms: 100"))
        .pause(SuitePlan.RECOVERY_S);
    braking.next().brake(0.4);
    powering.next().power(0.5);
  }

  private void together(PlannedFault first, PlannedFault second) {
    ScenarioDraft draft = braking.next().fault(first).fault(second);
    draft
        .brake(plan.random.nextDouble(0.4, 0.7))
        .pause(1)
        .clear(first)
        .clear(second)
        .set(BRAKE, 0)
        .pause(SuitePlan.RECOVERY_S);
  }

  /** Each of these vents the pipe, past both controllers. Afterwards the train must work again. */
  private void safeStates() {
    ScenarioSeries series =
        new ScenarioSeries(
            plan,
            "safe-state",
            "Faults that vent the pipe",
            Setting.at(0.9 * size.topKmh).uphill(-1),
            kmh -> kmh > 6 * size.serviceKmhPerS(),
            draft -> {});
    for (PlannedFault fault :
        List.of(
            PlannedFault.of(LINK_OUTAGE, "link: bcu"),
            PlannedFault.of(TCU_FROZEN),
            PlannedFault.of(BCU_FROZEN),
            PlannedFault.of(BCU_LOSS))) {
      series.next().fault(fault).pause(2.5).clear(fault).pause(1.5);
    }
    ScenarioDraft burst =
        plan.add(
            "pipe-rupture",
            "The pipe bursts under power, and is mended",
            Setting.at(0.15 * size.topKmh));
    burst
        .set(THROTTLE, 0.2)
        .pause(2)
        .fault(PIPE_RUPTURE)
        .allow(5)
        .set(BRAKE, 0.8)
        .untilRest()
        .clear(PIPE_RUPTURE);
    burst
        .set(BRAKE, 0)
        .pause(TrainFigures.RECHARGE_S + 2)
        .set(THROTTLE, 0)
        .pause(SuitePlan.RECOVERY_S)
        .power(0.3);
  }
}
