package io.railhil.bench.files.input;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What a column measures: the units that a header may name, with their size in the first. */
public enum Quantity {
  TEXT(""),
  /** A number that is taken as it stands, so its header adds no unit to its name. */
  NUMBER("the column's own names", "=1"),
  METRES("m, km, ft or mi", "m metres meters=1", "km=1000", "ft=0.3048", "mi miles=1609.344"),
  KMH("km/h, m/s or mph", "kmh kph kmph kmhr kmh1=1", "ms mps ms1=3.6", "mph=1.609344"),
  PERMILLE("‰ or %", "permille permil promille ooo 000 mmm mkm=1", "percent pct=10"),
  KILONEWTONS(
      "kN, N, daN, kgf, tf or lbf",
      "kn=1",
      "n=0.001",
      "dan=0.01",
      "kgf=0.00980665",
      "tf=9.80665",
      "lbf=0.0044482216"),
  SECONDS("s, ms or min", "s sec seconds=1", "ms=0.001", "min minutes=60");

  private final String spelled;

  @SuppressWarnings("ImmutableEnumChecker") // Map.copyOf makes it so.
  private final Map<String, BigDecimal> sizes;

  Quantity(String spelled, String... units) {
    this.spelled = spelled;
    Map<String, BigDecimal> all = new HashMap<>();
    for (String unit : units) {
      int equals = unit.indexOf('=');
      for (String spelling : unit.substring(0, equals).split(" ", -1)) {
        all.put(spelling, new BigDecimal(unit.substring(equals + 1)));
      }
    }
    sizes = Map.copyOf(all);
  }

  /** Returns the units, for a message. */
  String spelled() {
    return spelled;
  }

  /** Returns the size of a unit, given as {@link Column#squash} leaves it. */
  Optional<BigDecimal> size(String unit) {
    return Optional.ofNullable(sizes.get(unit.startsWith("in") ? unit.substring(2) : unit));
  }
}
