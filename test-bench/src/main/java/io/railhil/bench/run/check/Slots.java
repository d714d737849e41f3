package io.railhil.bench.run.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives each signal that a scenario's conditions use a place in one array of values, so that a step
 * reads only those, and each once.
 */
public final class Slots {
  /** The name of simulated time. */
  public static final String TIME = "time_s";

  /** Time's place. The signals follow it, in the order of {@link #signals}. */
  public static final int TIME_SLOT = 0;

  private final Set<String> known = new LinkedHashSet<>(List.of(TIME));
  private final List<String> used = new ArrayList<>(List.of(TIME));

  /** Starts with the names that conditions may use beside time. */
  public Slots(Collection<String> signals) {
    known.addAll(signals);
  }

  /** Returns the signals used so far, without time. */
  public List<String> signals() {
    return List.copyOf(used.subList(1, used.size()));
  }

  Set<String> known() {
    return known;
  }

  int slotOf(String name) {
    if (!used.contains(name)) {
      used.add(name);
    }
    return used.indexOf(name);
  }
}
