package io.railhil.bench.files.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The physical units of fields, and those that descriptions declare. */
final class FieldUnits {
  /** A unit as a multiple of the one in which the frames give its quantity. */
  private record Measure(String quantity, double factor) {}

  private static final Map<String, Measure> KNOWN = new HashMap<>();
  private static final List<String> LEVERS = List.of("throttle", "brake", "dynamic_brake");

  static {
    define("mps", "m/s=1 m.s-1=1 km/h=3.6 kph=3.6 kmh=3.6 mm/s=1000 cm/s=100 mph=2.236936");
    define("bar", "bar=1 mbar=1000 Pa=1e5 hPa=1000 kPa=100 MPa=0.1 psi=14.50377");
    define("n", "N=1 daN=0.1 kN=1e-3");
    define("w", "W=1 kW=1e-3 MW=1e-6");
    define("a", "A=1 mA=1000 kA=1e-3");
    define("v", "V=1 mV=1000 kV=1e-3");
    define("hz", "Hz=1 rad/s=6.283185");
    define("kg", "kg=1 t=1e-3");
    define("us", "us=1 µs=1 ms=1e-3 s=1e-6");
    define("c", "degC=1 °C=1 K=1");
    define("share", "%=100");
  }

  private FieldUnits() {}

  private static void define(String quantity, String units) {
    Pattern.compile("(\\S+)=(\\S+)")
        .matcher(units)
        .results()
        .forEach(
            unit ->
                KNOWN.put(unit.group(1), new Measure(quantity, Double.parseDouble(unit.group(2)))));
  }

  /** Returns the ending of a field's name that gives its unit, or "share" for a lever. */
  static String quantity(String field) {
    String name = field.replaceAll("\\[.*?]", "").replaceFirst(".*\\.", "");
    return LEVERS.contains(name) ? "share" : name.substring(name.lastIndexOf('_') + 1);
  }

  /**
   * Returns the scale from a field to a declared unit. It is empty for an unknown unit, and NaN for
   * one of another quantity.
   */
  static OptionalDouble scale(String field, String unit) {
    Measure measure = KNOWN.get(unit.strip());
    String quantity = quantity(field);
    if (measure != null && measure.quantity().equals("us") && quantity.equals("s")) {
      return OptionalDouble.of(measure.factor() * 1e6);
    }
    if (measure == null
        || KNOWN.values().stream().noneMatch(known -> known.quantity().equals(quantity))) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(measure.quantity().equals(quantity) ? measure.factor() : Double.NaN);
  }

  /** Returns the offset that a declared unit needs. */
  static double offset(String unit) {
    return unit.strip().equals("K") ? 273.15 : 0;
  }
}
