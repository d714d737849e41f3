package io.railhil.bench.study.compare;

import java.util.Map;
import java.util.Optional;

/** The unit that a signal's name ends with. */
final class SignalUnit {
  private static final Map<String, String> SPELLED =
      Map.ofEntries(
          Map.entry("kmh", "km/h"),
          Map.entry("m", "m"),
          Map.entry("mm", "mm"),
          Map.entry("mps2", "m/s²"),
          Map.entry("mps3", "m/s³"),
          Map.entry("kn", "kN"),
          Map.entry("nm", "N m"),
          Map.entry("bar", "bar"),
          Map.entry("l", "l"),
          Map.entry("c", "°C"),
          Map.entry("a", "A"),
          Map.entry("v", "V"),
          Map.entry("hz", "Hz"),
          Map.entry("rpm", "rpm"),
          Map.entry("kw", "kW"),
          Map.entry("kwh", "kWh"),
          Map.entry("s", "s"),
          Map.entry("percent", "%"),
          Map.entry("permille", "‰"));

  private SignalUnit() {}

  static Optional<String> of(String signal) {
    return Optional.ofNullable(SPELLED.get(signal.substring(signal.lastIndexOf('_') + 1)));
  }
}
