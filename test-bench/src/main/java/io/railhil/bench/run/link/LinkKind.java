package io.railhil.bench.run.link;

import java.util.Locale;

/** Where a controller runs. */
public enum LinkKind {
  SIM,
  MQTT,
  TCP,
  /** A supplier's unit: an FMU, or one on a bus of its own. */
  UNIT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
