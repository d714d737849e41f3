package io.railhil.bench.view.console;

import io.railhil.bench.run.driver.Orders;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.plant.cab.Lever;
import io.railhil.plant.fault.FaultParameter;
import io.railhil.plant.fault.FaultType;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.signal.Signal;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.HauledCars;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Units;
import io.railhil.plant.vehicle.Vehicle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Describes a run to the page, which builds its levers, diagram and fault form from that alone. */
final class RunLayout {
  private RunLayout() {}

  static Map<String, Object> of(Scenario scenario, Rig rig, List<Signal> signals) {
    Vehicle vehicle = scenario.plant().vehicle();
    Consist consist = scenario.plant().consist();
    Map<String, Object> layout = new LinkedHashMap<>();
    layout.put("name", scenario.name());
    layout.put("vehicle", vehicle.name());
    layout.put("stepUs", scenario.clock().stepUs());
    layout.put("timeoutS", vehicle.control().commandTimeoutS());
    layout.put("topKmh", vehicle.maxSpeedMps() * Units.KMH_PER_MPS);
    layout.put("massT", consist.hulls(vehicle).stream().mapToDouble(Hull::massKg).sum() / 1000);
    layout.put("cars", vehicle.cars().stream().map(Car::axles).toList());
    layout.put("pressureRatio", vehicle.brake().cylinders().ratio());
    layout.put("drives", vehicle.driveAxles());
    layout.put("hauled", consist.trailing().stream().mapToInt(HauledCars::count).sum());
    layout.put("signals", signals.stream().map(Signal::name).toList());
    layout.put("levers", rig.plant().levers().stream().map(Lever::name).toList());
    layout.put("automatic", scenario.driver() == null ? List.of() : Orders.LEVERS);
    layout.put(
        "faults",
        rig.plant().faults().types().stream()
            .filter(type -> type.parameters().stream().noneMatch(FaultParameter::isText))
            .map(RunLayout::fault)
            .toList());
    return layout;
  }

  private static Map<String, Object> fault(FaultType type) {
    return Map.of(
        "name",
        type.name(),
        "meaning",
        type.meaning(),
        "parameters",
        type.parameters().stream().map(RunLayout::parameter).toList());
  }

  private static Map<String, Object> parameter(FaultParameter it) {
    return Map.of(
        "name",
        it.name(),
        "meaning",
        it.meaning(),
        "min",
        it.min(),
        "max",
        it.max(),
        "whole",
        it.whole(),
        "choices",
        it.choices(),
        "byDefault",
        Objects.requireNonNullElse(it.byDefault(), ""));
  }
}
