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
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Gives each value that a scenario's conditions use a place in one array, so that a step reads only
 * those signals, and works out each definition and memory once.
 */
public final class Slots {
  /** The name of simulated time. */
  public static final String TIME = "time_s";

  /** Time's place. The other values follow it in the order of their first use. */
  public static final int TIME_SLOT = 0;

  static final int MAX_COMPARED = 20;

  private static final int MAX_MEMORIES = 500;
  private static final Pattern DEMAND =
      Pattern.compile("brake\\.demand_kn|driver\\.(throttle|brake|dynamic_brake|indirect_brake)");

  private final Set<String> known = new LinkedHashSet<>(List.of(TIME));
  private final Map<String, Integer> places = new HashMap<>(Map.of(TIME, TIME_SLOT));
  private final Map<String, Integer> signals = new LinkedHashMap<>();
  private final Map<String, Integer> definitions = new LinkedHashMap<>();

  private final Set<String> flags = new HashSet<>();
  private final List<Readings.Derived> derived = new ArrayList<>();
  private final Predicate<String> alsoKnown;
  private final Map<String, Reach> reaches = new HashMap<>();
  private Reach reach = new Reach();

  /** The value at each place that no run can change, and NaN at the others. */
  private double[] constants = {Double.NaN};

  private String scope = "";
  private int memories;

  /** Starts with the names that conditions may use beside time. */
  public Slots(Collection<String> signals) {
    this(signals, name -> false);
  }

  /** Also takes a test for names that cannot be listed beforehand. */
  public Slots(Collection<String> signals, Predicate<String> alsoKnown) {
    known.addAll(signals);
    this.alsoKnown = alsoKnown;
  }

  /** Does some parsing, and adds what that reads to a reach. */
  public <T> T reaching(Reach into, Supplier<T> parsing) {
    Reach outer = reach;
    reach = into;
    T parsed = parsing.get();
    outer.add(into);
    reach = outer;
    return parsed;
  }

  /** Notes a comparison that has just been parsed, given what its sides read. */
  void compared(Term left, Reach leftReads, Term right, Reach rightReads) {
    Set<String> both = new LinkedHashSet<>(leftReads.signals);
    both.addAll(rightReads.signals);
    if (both.size() > 1) {
      reach.compared.add(both);
    }
    double fixedS =
        left.equals(Term.TIME) ? fixed(right) : right.equals(Term.TIME) ? fixed(left) : 0;
    reach.latestS = fixedS > reach.latestS ? fixedS : reach.latestS;
  }

  /** Returns the comparisons of a reach. One against a demand hangs on that demand alone. */
  public List<About.Tie> ties(Reach of) {
    return of.compared.stream()
        .map(
            all -> {
              List<String> demands = all.stream().filter(DEMAND.asMatchPredicate()).toList();
              List<String> names = demands.isEmpty() ? List.copyOf(all) : demands;
              return new About.Tie(names, names.stream().map(this::slotOf).toList());
            })
        .toList();
  }

  /** Returns the place of the signal or defined name that a node gives. */
  public int slotOf(Node name) {
    return require(name, scoped(name.text()));
  }

  /** Returns a name's place, or refuses the node that has it. */
  int require(Node where, String name) {
    if (!known.contains(name) && !alsoKnown.test(name)) {
      throw where.error(
          Suggestions.unknown("signal", name, known) + " (see \"railhil list signals\")");
    }
    return slotOf(name);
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
      Reach reads = new Reach();
      define(name, reaching(reads, () -> parse(node)));
      reaches.put(name, reads);
    }
  }

  /**
   * Keeps the names that are defined from now on apart from the earlier ones, by a prefix that the
   * conditions need not write.
   */
  public void enterScope(String prefix) {
    scope = prefix;
  }

  /** Returns the full name of what a condition calls so. */
  public String scoped(String name) {
    return known.contains(scope + name) ? scope + name : name;
  }

  /** Returns true if conditions may use a name. */
  public boolean knows(String name) {
    return known.contains(scoped(name));
  }

  /**
   * Gives a name to the value or the condition that is written at a node. What it reads is not
   * followed into its uses.
   */
  public void define(String name, Node node) {
    define(name, parse(node));
  }

  private Term parse(Node definition) {
    return new ConditionParser(definition, this).parseDefinition();
  }

  private void define(String name, Term term) {
    double fixed = fixed(term);
    if (Double.isNaN(fixed)) {
      enter(name, derive(scope + name, periodS -> term::value));
    } else {
      define(name, fixed);
    }
    if (term instanceof Term.Truth) {
      flags.add(scope + name);
    }
  }

  /** Gives a name to a number. */
  public void define(String name, double value) {
    int slot = place(scope + name);
    constants[slot] = value;
    enter(name, slot);
  }

  /** Gives a name to a condition that no run changes. */
  public void define(String name, boolean holds) {
    define(name, holds ? 1 : 0);
    flags.add(scope + name);
  }

  private void enter(String name, int slot) {
    known.add(scope + name);
    definitions.put(scope + name, slot);
  }

  /** Returns the signals used so far, without time. */
  public List<String> signals() {
    return List.copyOf(signals.keySet());
  }

  /** Returns all that the conditions read so far need. */
  public Readings readings() {
    return new Readings(signals, definitions, Arrays.copyOf(constants, places.size()), derived);
  }

  /** Returns whether a name stands for a condition. */
  boolean isFlag(String name) {
    return flags.contains(name);
  }

  int slotOf(String name) {
    if (!places.containsKey(name)) {
      signals.put(name, place(name));
    }
    if (signals.containsKey(name)) {
      reach.signals.add(name);
    }
    Optional.ofNullable(reaches.get(name)).ifPresent(reach::add);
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
    return term.value(constants);
  }

  private int derive(String key, DoubleFunction<Memory> start) {
    int slot = place(key);
    derived.add(new Readings.Derived(slot, start));
    return slot;
  }

  private int place(String key) {
    int slot = places.size();
    places.put(key, slot);
    if (slot == constants.length) {
      constants = Arrays.copyOf(constants, 2 * slot);
      Arrays.fill(constants, slot, constants.length, Double.NaN);
    }
    return slot;
  }
}
