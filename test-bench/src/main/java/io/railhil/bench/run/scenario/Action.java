package io.railhil.bench.run.scenario;

import io.railhil.bench.files.text.Numbers;
import io.railhil.plant.Plant;
import io.railhil.plant.cab.Lever;
import io.railhil.plant.fault.Fault;
import io.railhil.plant.fault.FaultKind;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One thing an event does to the plant. */
public sealed interface Action {
  /**
   * Prepares this action for a plant. Running the result allocates nothing.
   *
   * @param faults the faults prepared for this plant so far, so that a clear meets its fault
   */
  Runnable bind(Plant plant, Map<FaultSpec, Fault> faults);

  /** Says what it does, for results. */
  String describe();

  /** A fault type with every one of its parameters. */
  record FaultSpec(FaultKind type, Map<String, String> arguments) {
    public FaultSpec {
      arguments = Map.copyOf(arguments);
    }

    Fault prepare(Plant plant, Map<FaultSpec, Fault> faults) {
      return faults.computeIfAbsent(this, spec -> plant.faults().prepare(type, arguments));
    }

    public String describe() {
      return type.id()
          + new TreeMap<>(arguments)
              .entrySet().stream()
                  .map(argument -> " " + argument.getKey() + "=" + argument.getValue())
                  .collect(Collectors.joining());
    }
  }

  /** Moves a lever. */
  record Move(String lever, double value) implements Action {
    @Override
    public Runnable bind(Plant plant, Map<FaultSpec, Fault> faults) {
      Lever bound = Lever.named(plant.levers(), lever);
      return () -> bound.setter().accept(value);
    }

    @Override
    public String describe() {
      return "set " + lever + "=" + Numbers.plain(value);
    }
  }

  /** Starts a fault. */
  record Inject(FaultSpec fault) implements Action {
    @Override
    public Runnable bind(Plant plant, Map<FaultSpec, Fault> faults) {
      return fault.prepare(plant, faults)::inject;
    }

    @Override
    public String describe() {
      return "fault " + fault.describe();
    }
  }

  /** Ends a fault. */
  record Clear(FaultSpec fault) implements Action {
    @Override
    public Runnable bind(Plant plant, Map<FaultSpec, Fault> faults) {
      return fault.prepare(plant, faults)::clear;
    }

    @Override
    public String describe() {
      return "clear " + fault.describe();
    }
  }
}
