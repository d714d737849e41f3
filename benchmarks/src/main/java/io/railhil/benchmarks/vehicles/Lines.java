package io.railhil.benchmarks.vehicles;

import io.railhil.bench.files.text.Numbers;
import java.util.Arrays;

/** The text of a vehicle file while it is written. Numbers have a data sheet's four digits. */
final class Lines {
  private static final int DIGITS = 4;

  private final StringBuilder text = new StringBuilder();

  void add(String pattern, Object... values) {
    Object[] rounded =
        Arrays.stream(values)
            .map(it -> it instanceof Double number ? Numbers.significant(number, DIGITS) : it)
            .toArray();
    text.append(pattern.formatted(rounded)).append('\n');
  }

  void addIf(boolean wanted, String pattern, Object... values) {
    if (wanted) {
      add(pattern, values);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
