package io.railhil.plant.fault;

import io.railhil.plant.signal.Signal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The faults that one run can have. */
public final class FaultCatalogue {
  /** A value, already checked, for each of a fault's parameters. */
  public record Arguments(Map<String, String> values) {
    public String word(String name) {
      return Objects.requireNonNull(values.get(name), name);
    }

    public double number(String name) {
      return Double.parseDouble(word(name));
    }

    /** Returns a part's place in its list, counted from 0. */
    public int index(String name) {
      return (int) number(name) - 1;
    }
  }

  /** Hears, on the thread that steps the plant, of each fault that begins or ends. */
  public interface Watcher {
    void changed(FaultKind type, Map<String, String> arguments, boolean active);
  }

  private record Entry(FaultType type, Function<Arguments, Fault.Effect> effect) {}

  private final Map<FaultKind, Entry> entries = new LinkedHashMap<>();

  private final Map<FaultKind, int[]> active = new EnumMap<>(FaultKind.class);
  private long changes;
  private int tcuRestarts;
  private Watcher watcher = (type, arguments, active) -> {};

  public FaultCatalogue() {}

  /** Replaces the watcher. */
  public void watch(Watcher other) {
    watcher = other;
  }

  /** Adds a kind of fault. */
  public void add(
      FaultKind kind,
      String meaning,
      Function<Arguments, Fault.Effect> effect,
      FaultParameter... parameters) {
    active.put(kind, new int[1]);
    entries.put(kind, new Entry(new FaultType(kind, meaning, List.of(parameters)), effect));
  }

  /** Returns how often the TCU has been restarted. */
  public int tcuRestarts() {
    return tcuRestarts;
  }

  public List<FaultType> types() {
    return entries.values().stream().map(Entry::type).toList();
  }

  /** Prepares a fault, which does nothing until it is injected. */
  public Fault prepare(FaultKind type, Map<String, String> arguments) {
    Fault.Effect effect =
        Objects.requireNonNull(entries.get(type), type.id())
            .effect()
            .apply(new Arguments(arguments));
    int[] count = Objects.requireNonNull(active.get(type));
    return new Fault(
        begins -> {
          effect.set(begins);
          count[0] += begins ? 1 : -1;
          changes++;
          tcuRestarts += begins && type == FaultKind.TCU_RESET ? 1 : 0;
          watcher.changed(type, arguments, begins);
        });
  }

  /** Returns a signal for each kind of fault, and one that counts every beginning and end. */
  public List<Signal> signals() {
    List<Signal> signals = new ArrayList<>();
    for (FaultKind type : entries.keySet()) {
      int[] count = Objects.requireNonNull(active.get(type));
      signals.add(
          new Signal(type.signal(), "How many faults of this type are acting", () -> count[0]));
    }
    signals.add(
        new Signal(
            "fault.changes", "How often a fault has begun or ended", () -> (double) changes));
    return signals;
  }
}
