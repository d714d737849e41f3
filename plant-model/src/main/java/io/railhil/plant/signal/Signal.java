package io.railhil.plant.signal;

import java.util.List;
import java.util.function.DoubleSupplier;

/** One true value of the plant, in the unit its name ends with. Reading it allocates nothing. */
public record Signal(String name, String meaning, DoubleSupplier value) {
  /** Returns the source of a signal that is in the list. */
  public static DoubleSupplier named(List<Signal> signals, String name) {
    return signals.stream()
        .filter(signal -> signal.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no signal " + name))
        .value();
  }
}
