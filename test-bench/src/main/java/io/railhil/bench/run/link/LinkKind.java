package io.railhil.bench.run.link;

import java.util.Locale;

/** Where a controller runs. */
public enum LinkKind {
  SIM,
  MQTT,
  TCP;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
