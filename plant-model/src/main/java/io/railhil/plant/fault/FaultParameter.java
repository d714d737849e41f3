package io.railhil.plant.fault;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number or a word that a fault takes.
 *
 * @param choices the words it may be; none if it is a number
 * @param byDefault as a file would give it; null if it must be given
 */
public record FaultParameter(
    String name,
    String meaning,
    double min,
    double max,
    boolean whole,
    List<String> choices,
    @Nullable String byDefault) {
  /** Says which of several like parts, counted from 1. */
  public static FaultParameter index(String part, int count) {
    return new FaultParameter(
        part, "Which " + part + ", from 1 at the front", 1, count, true, List.of(), null);
  }

  public static FaultParameter number(String name, String meaning, double min, double max) {
    return new FaultParameter(name, meaning, min, max, false, List.of(), null);
  }

  public static FaultParameter choice(String name, String meaning, String... choices) {
    return new FaultParameter(name, meaning, 0, 0, false, List.of(choices), null);
  }

  /** Returns the same parameter with a default. */
  public FaultParameter orElse(String value) {
    return new FaultParameter(name, meaning, min, max, whole, choices, value);
  }

  /** Takes any one word. */
  public static FaultParameter text(String name, String meaning) {
    return choice(name, meaning);
  }

  public boolean isText() {
    return choices.isEmpty() && min == 0 && max == 0;
  }
}
