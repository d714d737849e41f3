package io.railhil.bench.files.unit;

/**
 * A signal as a unit's own description gives it.
 *
 * @param unit as written there; empty if there is none
 */
public record Declared(String name, Way way, String unit) {
  /** A decimal number, as descriptions write one. */
  static final String NUMBER = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";

  /** Which way a signal goes, as the unit sees it. */
  public enum Way {
    INPUT,
    OUTPUT,
    PARAMETER,
    /** A value inside a model, which can be read. */
    INNER,
    /** On a bus whose description does not say which end is the unit. */
    EITHER
  }
}
