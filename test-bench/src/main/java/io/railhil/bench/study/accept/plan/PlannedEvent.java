package io.railhil.bench.study.accept.plan;

import io.railhil.bench.files.text.Numbers;
import io.railhil.plant.assembly.Machinery;
import java.util.Arrays;

/** One event of a scenario that is being written. */
sealed interface PlannedEvent {
  double atS();

  /** Returns the same event at another time. */
  PlannedEvent at(double timeS);

  /** Returns its entry in an event's map. */
  String entry();

  /** A lever is moved. */
  record OfLever(double atS, CabLever lever, double value) implements PlannedEvent {
    @Override
    public PlannedEvent at(double timeS) {
      return new OfLever(timeS, lever, value);
    }

    @Override
    public String entry() {
      return fill("set: { driver.%s: %s }", lever.id(), value);
    }
  }

  /** A fault begins or ends. */
  record OfFault(double atS, PlannedFault fault, boolean begins) implements PlannedEvent {
    @Override
    public PlannedEvent at(double timeS) {
      return new OfFault(timeS, fault, begins);
    }

    @Override
    public String entry() {
      return fill("%s: { %s }", begins ? "fault" : "clear", fault.entries());
    }
  }

  /** Each car gets another load. */
  record OfLoad(double atS, double loadT) implements PlannedEvent {
    @Override
    public PlannedEvent at(double timeS) {
      return new OfLoad(timeS, loadT);
    }

    @Override
    public String entry() {
      return fill("set: { %s: %s }", Machinery.LOAD, loadT);
    }
  }

  /** Fills each {@code %s}, writing numbers as a scenario reads them. */
  static String fill(String template, Object... values) {
    int digits = 6;
    return template.formatted(
        Arrays.stream(values)
            .map(
                value ->
                    value instanceof Double number
                        ? Numbers.significant(number + 0.0, digits)
                        : value)
            .toArray());
  }
}
