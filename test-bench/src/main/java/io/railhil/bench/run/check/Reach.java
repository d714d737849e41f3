package io.railhil.bench.run.check;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** What some conditions read, through every definition. It grows while they are parsed. */
public final class Reach {
  final Set<String> signals = new LinkedHashSet<>();

  /** The signals of each comparison that reads several. */
  final Set<Set<String>> compared = new LinkedHashSet<>();

  /** The latest fixed time that {@code time_s} is compared with. */
  double latestS;

  void add(Reach other) {
    signals.addAll(other.signals);
    latestS = Math.max(latestS, other.latestS);
    if (compared.size() < Slots.MAX_COMPARED) {
      compared.addAll(other.compared);
    }
  }

  public Set<String> signals() {
    return Collections.unmodifiableSet(signals);
  }

  public double latestS() {
    return latestS;
  }
}
