package io.railhil.bench.run.check;

import java.util.Locale;

/** The judgement of a check or a run. */
public enum Verdict {
  PASS,
  FAIL,
  /** It could not be judged, which never counts as a pass. */
  INCONCLUSIVE;

  /** Returns the word that results use. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
