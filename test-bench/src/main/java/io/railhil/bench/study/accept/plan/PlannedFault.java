package io.railhil.bench.study.accept.plan;

import io.railhil.plant.fault.FaultKind;

/**
 * A fault that a scenario is to have.
 *
 * @param arguments its parameters as entries of a YAML map, or empty
 */
record PlannedFault(FaultKind kind, String arguments) {
  static PlannedFault of(FaultKind kind) {
    return new PlannedFault(kind, "");
  }

  /** Fills each {@code %s} of the arguments with one of the values. */
  static PlannedFault of(FaultKind kind, String arguments, Object... values) {
    return new PlannedFault(kind, PlannedEvent.fill(arguments, values));
  }

  /** Returns its entries in an event's map. */
  String entries() {
    return "type: " + kind.id() + (arguments.isEmpty() ? "" : ", " + arguments);
  }
}
