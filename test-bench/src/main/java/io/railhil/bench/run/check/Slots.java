package io.railhil.bench.run.check;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;

/**
 * Gives each value that a scenario's conditions use a place in one array, so that a step reads only
 * those signals, and works out each definition and memory once.
 */
public final class Slots {
  /** The name of simulated time. */
  public static final String TIME = "time_s";

  /** Time's place. The other values follow it in the order of their first use. */
  public static final int TIME_SLOT = 0;

  private static final int MAX_MEMORIES = 500;

  private final Set<String> known = new LinkedHashSet<>(List.of(TIME));
  private final Map<String, Integer> places = new HashMap<>(Map.of(TIME, TIME_SLOT));
  private final Map<String, Integer> signals = new LinkedHashMap<>();
  private final Map<String, Integer> definitions = new LinkedHashMap<>();
  private final Map<Integer, Double> constants = new HashMap<>();
  private final Set<String> flags = new HashSet<>();
  private final List<Readings.Derived> derived = new ArrayList<>();
  private int memories;

  /** Starts with the names that conditions may use beside time. */
  public Slots(Collection<String> signals) {
    known.addAll(signals);
  }

  /** Reads a map of names for values and conditions. Each may use those before it. */
  public void define(Node map) {
    for (String name : map.keys()) {
      Node node = map.get(name);
      if (!name.matches("[A-Za-z_]\\w*")
          || ConditionParser.isReserved(name)
          || known.contains(name)) {
        throw node.error(
            Suggestions.quote(name)
                + " cannot be defined: a name is letters, digits and _, and no word of the language");
      }
      Term term = new ConditionParser(node, this).parseDefinition();
      double fixed = fixed(term);
      int slot = Double.isNaN(fixed) ? derive(name, periodS -> term::value) : place(name);
      if (!Double.isNaN(fixed)) {
        constants.put(slot, fixed);
      }
      if (term instanceof Term.Truth) {
        flags.add(name);
      }
      known.add(name);
      definitions.put(name, slot);
    }
  }

  /** Returns the signals used so far, without time. */
  public List<String> signals() {
    return List.copyOf(signals.keySet());
  }

  /** Returns all that the conditions read so far need. */
  public Readings readings() {
    return new Readings(places.size(), signals, definitions, constants, derived);
  }

  Set<String> known() {
    return known;
  }

  /** Returns whether a name stands for a condition. */
  boolean isFlag(String name) {
    return flags.contains(name);
  }

  int slotOf(String name) {
    if (!places.containsKey(name)) {
      signals.put(name, place(name));
    }
    return Objects.requireNonNull(places.get(name));
  }

  /** Returns the place of a function that remembers. Calls that are spelled alike share one. */
  int remember(Node where, String call, DoubleFunction<Memory> start) {
    Integer earlier = places.get(call);
    if (earlier != null) {
      return earlier;
    }
    if (++memories > MAX_MEMORIES) {
      throw where.error(
          "the scenario has more than the limit of " + MAX_MEMORIES + " functions of time");
    }
    return derive(call, start);
  }

  /** Returns a term's value if no run can change it, or else NaN. */
  double fixed(Term term) {
    if (term instanceof Term.Truth) {
      return Double.NaN;
    }
    double[] values = new double[places.size()];
    Arrays.fill(values, Double.NaN);
    constants.forEach((slot, value) -> values[slot] = value);
    return term.value(values);
  }

  private int derive(String key, DoubleFunction<Memory> start) {
    int slot = place(key);
    derived.add(new Readings.Derived(slot, start));
    return slot;
  }

  private int place(String key) {
    int slot = places.size();
    places.put(key, slot);
    return slot;
  }
}
