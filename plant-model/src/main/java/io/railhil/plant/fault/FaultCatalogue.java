package io.railhil.plant.fault;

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
    void changed(String type, Map<String, String> arguments, boolean active);
  }

  private record Entry(FaultType type, Function<Arguments, Fault.Effect> effect) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private Watcher watcher = (type, arguments, active) -> {};

  public FaultCatalogue() {}

  /** Replaces the watcher. */
  public void watch(Watcher other) {
    watcher = other;
  }

  /** Adds a kind of fault. */
  public void add(
      String name,
      String meaning,
      Function<Arguments, Fault.Effect> effect,
      FaultParameter... parameters) {
    entries.put(name, new Entry(new FaultType(name, meaning, List.of(parameters)), effect));
  }

  public List<FaultType> types() {
    return entries.values().stream().map(Entry::type).toList();
  }

  /** Prepares a fault, which does nothing until it is injected. */
  public Fault prepare(String type, Map<String, String> arguments) {
    Fault.Effect effect =
        Objects.requireNonNull(entries.get(type), type).effect().apply(new Arguments(arguments));
    return new Fault(
        active -> {
          effect.set(active);
          watcher.changed(type, arguments, active);
        });
  }
}
