package io.railhil.bench.files.unit;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bridge.unit.Binding;
import io.railhil.bridge.unit.Mapping;
import io.railhil.bridge.unit.UnitField;
import io.railhil.proto.v1.Setup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a user should know of a valid unit before trusting a run of it. */
public final class UnitReview {
  private static final int MOST_LISTED = 40;

  private final Unit unit;
  private final @Nullable Setup setup;
  private final List<Binding> live = new ArrayList<>();

  /** Reviews a unit by itself, or against a vehicle's set-up too. */
  public UnitReview(Unit unit, @Nullable Setup setup) {
    this.unit = unit;
    this.setup = setup;
    Mapping mapping = setup == null ? null : unit.on(setup);
    for (int i = 0; i < unit.bindings().size(); i++) {
      if (mapping == null || mapping.isLive(i)) {
        live.add(unit.bindings().get(i));
      }
    }
  }

  /** Returns facts that are no fault. */
  public List<String> facts() {
    List<String> facts = new ArrayList<>();
    list("Commands left at zero", leftAtZero(), facts);
    list("Recorded as its own values", unit.ownNames(), facts);
    if (unit.connection() instanceof Unit.OnBus bus) {
      BusReview.load(bus.plan()).ifPresent(facts::add);
    } else {
      Set<String> fed = unit.bindings().stream().map(Binding::signal).collect(Collectors.toSet());
      list(
          "Inputs left at their start values",
          unit.declared().values().stream()
              .filter(signal -> signal.way() == Declared.Way.INPUT && !fed.contains(signal.name()))
              .map(Declared::name)
              .toList(),
          facts);
    }
    return facts;
  }

  private static void list(String what, List<String> names, List<String> lines) {
    if (!names.isEmpty()) {
      lines.add(
          what
              + ": "
              + names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
              + (names.size() > MOST_LISTED
                  ? " and " + (names.size() - MOST_LISTED) + " more"
                  : ""));
    }
  }

  private List<String> leftAtZero() {
    Set<String> mapped = live.stream().map(Binding::field).collect(Collectors.toSet());
    List<String> left = new ArrayList<>();
    for (String name : UnitField.names(unit.role())) {
      if (!name.startsWith(UnitField.COMMAND)
          || name.equals(UnitField.OWN_VALUES)
          || mapped.contains(name)) {
        continue;
      }
      if (mapped.stream().noneMatch(field -> field.startsWith(name + "["))) {
        left.add(name);
      } else if (setup != null && !name.endsWith("diagnostics")) {
        int entries =
            UnitField.named(unit.role(), name + "[1]")
                .orElseThrow()
                .entries(unit.role(), setup.getVehicle());
        IntStream.rangeClosed(1, entries)
            .mapToObj(entry -> name + "[" + entry + "]")
            .filter(field -> !mapped.contains(field))
            .forEach(left::add);
      }
    }
    return left;
  }

  /** Returns what is probably wrong. Entries of one list that have the same fault are told once. */
  public List<String> warnings() {
    Map<String, String> warnings = new LinkedHashMap<>();
    for (Binding binding : live) {
      Stream<String> found = units(binding).stream();
      if (unit.connection() instanceof Unit.OnBus bus) {
        found = Stream.concat(found, BusReview.fit(bus.plan(), binding, setup).stream());
      }
      found.forEach(line -> warnings.putIfAbsent(line.replaceAll("\\d+", ""), line));
    }
    List<String> all = new ArrayList<>(warnings.values());
    if (unit.connection() instanceof Unit.OnBus bus) {
      all.addAll(BusReview.warnings(bus.plan(), setup));
    } else if (unit.connection() instanceof Unit.Model model && setup != null) {
      double steps = setup.getPeriodUs() / 1e6 / model.archive().description.stepS;
      if (Double.isFinite(steps)
          && (steps < 1 - 1e-6 || Math.abs(steps - Math.rint(steps)) > 1e-6)) {
        all.add(
            "the vehicle's period of %s ms is no multiple of the model's step of %s ms"
                .formatted(
                    Numbers.plain(setup.getPeriodUs() / 1e3),
                    Numbers.significant(1e3 * model.archive().description.stepS, 6)));
      }
    }
    return all;
  }

  private Optional<String> units(Binding binding) {
    Declared signal = unit.declared().get(binding.signal());
    OptionalDouble scale =
        signal == null ? OptionalDouble.empty() : FieldUnits.scale(binding.field(), signal.unit());
    if (signal == null || scale.isEmpty()) {
      return Optional.empty();
    }
    String subject = signal.name() + " is declared in " + signal.unit();
    if (Double.isNaN(scale.getAsDouble())) {
      return Optional.of(subject + ", which is no unit of " + binding.field());
    }
    double offset = FieldUnits.offset(signal.unit());
    boolean agrees =
        Math.abs(Math.abs(binding.scale()) / scale.getAsDouble() - 1) < 1e-3
            && (offset == 0 || Math.abs(binding.offset() - offset) < 0.2);
    return agrees
        ? Optional.empty()
        : Optional.of(
            "%s, so %s needs a scale of %s%s; it has %s"
                .formatted(
                    subject,
                    binding.field(),
                    Numbers.plain(scale.getAsDouble()),
                    offset == 0 ? "" : " and an offset of " + offset,
                    Numbers.plain(binding.scale())));
  }
}
