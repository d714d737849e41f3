package io.railhil.bench.run.loop;

import java.util.Locale;

/** How a run ended. Only the first two leave it open to a verdict. */
public enum Ending {
  DURATION,
  UNTIL,
  NOT_RUN,
  INTERRUPTED,
  LINK_FAILURE,
  MISSED_DEADLINES,
  CONTROLLER_FAILURE,
  NUMERICAL_FAILURE,
  WRITE_FAILURE;

  public boolean completed() {
    return this == DURATION || this == UNTIL;
  }

  /** Returns the word that results use. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
