package io.railhil.plant.cab;

import java.util.List;
import java.util.function.DoubleConsumer;

/** Something a scenario may set, with the values it takes. */
public record Lever(String name, double min, double max, boolean whole, DoubleConsumer setter) {
  /** Returns the one of a name, which must be there. */
  public static Lever named(List<Lever> levers, String name) {
    return levers.stream().filter(lever -> lever.name().equals(name)).findAny().orElseThrow();
  }
}
