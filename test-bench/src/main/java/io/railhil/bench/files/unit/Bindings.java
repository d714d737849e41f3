package io.railhil.bench.files.unit;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bridge.OwnNames;
import io.railhil.bridge.unit.Binding;
import io.railhil.bridge.unit.SetupValues;
import io.railhil.bridge.unit.UnitField;
import io.railhil.proto.Command;
import io.railhil.proto.Frame;
import io.railhil.proto.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Collects a unit's bindings, and refuses each that cannot work. */
final class Bindings {
  private static final String EACH = "[*]";
  private static final int MAX_LINES = 4000;

  final List<Binding> list = new ArrayList<>();
  final List<String> ownNames = new ArrayList<>();

  /** The line of the unit file that first named each signal. */
  final Map<String, Node> lineOfSignal = new LinkedHashMap<>();

  private final Role<?, ?> role;
  private final Map<String, Declared> declared;
  private final List<String> setupNames = SetupValues.names();
  private final Map<UnitField, Node> driven = new LinkedHashMap<>();
  private final Map<String, Node> fed = new HashMap<>();

  Bindings(Role<?, ?> role, Map<String, Declared> declared) {
    this.role = role;
    this.declared = declared;
  }

  /** Reads the keys {@code signals}, {@code parameters} and {@code own}. */
  void read(Node root) {
    root.find("signals")
        .ifPresent(
            lines ->
                lines
                    .list(0, MAX_LINES)
                    .forEach(
                        line ->
                            line(
                                line.allow("field", "signal", "constant", "scale", "offset"),
                                "signal")));
    root.find("parameters")
        .ifPresent(
            lines ->
                lines
                    .list(0, MAX_LINES)
                    .forEach(
                        line ->
                            line(
                                line.allow("field", "parameter", "constant", "scale", "offset"),
                                "parameter")));
    root.find("own")
        .ifPresent(
            lines ->
                lines
                    .list(0, Command.MAX_OWN_VALUES)
                    .forEach(line -> own(line.allow("name", "signal", "scale", "offset"))));
  }

  private void own(Node line) {
    String name = line.get("name").text();
    if (!name.matches(OwnNames.VALUE_NAME) || ownNames.contains(name)) {
      throw line.get("name")
          .error("each own value needs a name of its own, of 1 to 31 letters, digits or _");
    }
    ownNames.add(name);
    add(
        line,
        scaled(
            line,
            UnitField.OWN_VALUES + "[" + ownNames.size() + "]",
            line.get("signal").text(),
            false),
        false);
  }

  private void line(Node line, String key) {
    if (Stream.of("field", key, "constant").filter(line::has).count() != 2) {
      throw line.error("each line needs two of field, " + key + " and constant");
    }
    if (line.has("constant") && (line.has("scale") || line.has("offset"))) {
      throw line.error("a constant is given as it is, without scale or offset");
    }
    String field = line.find("field").map(Node::text).orElse("");
    String signal = line.find(key).map(Node::text).orElse("");
    if (field.startsWith(UnitField.OWN_VALUES)) {
      throw line.error("a value of the controller's own goes under \"own\", with its name");
    }
    boolean parameter = key.equals("parameter");
    if (!field.contains(EACH)) {
      add(line, scaled(line, field, signal, false), parameter);
      return;
    }
    int most = field.startsWith("command.diagnostics") ? Integer.SIZE : Frame.MAX_ENTRIES;
    for (int entry = 1; entry <= most; entry++) {
      String own = signal.replace("*", Integer.toString(entry));
      if (entry == 1 || signal.isEmpty() || declared.containsKey(own)) {
        add(line, scaled(line, field.replace(EACH, "[" + entry + "]"), own, true), parameter);
      }
    }
  }

  private static Binding scaled(Node line, String field, String signal, boolean optional) {
    double scale = line.numberOr("scale", -1e15, 1e15, 1);
    if (scale == 0) {
      throw line.get("scale").error("a scale of 0 would carry nothing; use a constant");
    }
    double offset =
        line.find("constant")
            .map(Bindings::constant)
            .orElseGet(() -> line.numberOr("offset", -1e15, 1e15, 0));
    return new Binding(field, signal, scale, offset, optional);
  }

  private static double constant(Node value) {
    return Character.isLetter(value.text().charAt(0))
        ? value.bool() ? 1 : 0
        : value.number(-1e19, 2e19);
  }

  private void add(Node line, Binding binding, boolean parameter) {
    if (!binding.field().isEmpty()) {
      checkField(line, binding, parameter);
    }
    if (!binding.signal().isEmpty()) {
      checkSignal(line, binding, parameter);
    } else if (!binding.isCommand()) {
      throw line.error("only a command's field can be a constant");
    }
    list.add(binding);
  }

  private void checkField(Node line, Binding binding, boolean parameter) {
    String name = binding.field();
    Optional<UnitField> inFrame;
    try {
      inFrame = UnitField.named(role, name);
    } catch (IllegalArgumentException e) {
      throw line.error(String.valueOf(e.getMessage()));
    }
    if (inFrame.isEmpty() && !isNominal(name) && !name.equals(Binding.RUN)) {
      List<String> known =
          Stream.of(UnitField.names(role), setupNames, List.of(Binding.RUN))
              .flatMap(List::stream)
              .toList();
      throw line.error(
          Suggestions.unknown(
              role + " field",
              name.replaceFirst("\\[\\d+]$", "").replaceAll("\\[\\d+]", EACH),
              known));
    }
    if (parameter && !isNominal(name)) {
      throw line.error(
          "a parameter is set once, so it takes a constant, period_us or a field that begins with \"vehicle.\"");
    }
    inFrame
        .filter(UnitField::isCommand)
        .ifPresent(
            field -> {
              driven.forEach(
                  (other, where) -> {
                    if (other.overlaps(field)) {
                      throw line.error(
                          field + " is driven twice; line " + where.line() + " drives it too");
                    }
                  });
              driven.put(field, line);
            });
  }

  private boolean isNominal(String name) {
    return setupNames.contains(name.replaceAll("\\[[1-9]\\d?]", EACH)) && !name.contains(EACH);
  }

  private void checkSignal(Node line, Binding binding, boolean parameter) {
    Declared signal = declared.get(binding.signal());
    if (signal == null) {
      throw line.error(
          Suggestions.unknown(
              parameter ? "parameter" : "signal", binding.signal(), declared.keySet()));
    }
    Set<Declared.Way> fitting =
        parameter
            ? Set.of(Declared.Way.PARAMETER)
            : binding.isCommand()
                ? Set.of(Declared.Way.OUTPUT, Declared.Way.INNER, Declared.Way.EITHER)
                : Set.of(Declared.Way.INPUT, Declared.Way.EITHER);
    if (!fitting.contains(signal.way())) {
      throw line.error(
          "%s is the unit's %s, and this line needs %s"
              .formatted(
                  Suggestions.quote(signal.name()),
                  signal.way() == Declared.Way.INNER
                      ? "inner value"
                      : signal.way().name().toLowerCase(Locale.ROOT).replace("either", "signal"),
                  parameter ? "a parameter" : binding.isCommand() ? "an output" : "an input"));
    }
    Node earlier = binding.isCommand() ? null : fed.put(signal.name(), line);
    if (earlier != null) {
      throw line.error(
          Suggestions.quote(signal.name())
              + " is driven twice; line "
              + earlier.line()
              + " drives it too");
    }
    lineOfSignal.putIfAbsent(signal.name(), line);
  }

  /**
   * Binds every signal that has a field's own name, and records other outputs as the unit's own
   * values.
   */
  Bindings byName() {
    List<UnitField> commands = new ArrayList<>();
    for (Declared signal : declared.values()) {
      Optional<String> field = ownField(signal);
      if (field.isPresent()) {
        UnitField.named(role, field.get())
            .filter(UnitField::isCommand)
            .ifPresent(
                command -> {
                  if (commands.stream().anyMatch(command::overlaps)) {
                    throw new IllegalArgumentException(
                        command + " is driven twice, by outputs of nearly the same name");
                  }
                  commands.add(command);
                });
        list.add(new Binding(field.get(), signal.name(), 1, 0, true));
      } else if (signal.way() == Declared.Way.OUTPUT && ownNames.size() < Command.MAX_OWN_VALUES) {
        String name = ownName(signal.name());
        if (name.matches(OwnNames.VALUE_NAME) && !ownNames.contains(name)) {
          ownNames.add(name);
          list.add(
              new Binding(
                  UnitField.OWN_VALUES + "[" + ownNames.size() + "]", signal.name(), 1, 0, false));
        }
      }
    }
    return this;
  }

  static String ownName(String signal) {
    return signal.replaceFirst("^own\\.", "").replaceAll("\\W+", "_").replaceAll("^_|_$", "");
  }

  private Optional<String> ownField(Declared signal) {
    String prefix =
        switch (signal.way()) {
          case INPUT -> UnitField.SENSORS;
          case OUTPUT -> UnitField.COMMAND;
          default -> "vehicle.";
        };
    String name =
        signal.name().startsWith(prefix) || signal.name().equals("period_us")
            ? signal.name()
            : prefix + signal.name();
    try {
      boolean found =
          signal.way() == Declared.Way.PARAMETER
              ? isNominal(name)
              : !name.startsWith(UnitField.OWN_VALUES) && UnitField.named(role, name).isPresent();
      return found ? Optional.of(name) : Optional.empty();
    } catch (IllegalArgumentException notSuchAnEntry) {
      return Optional.empty();
    }
  }

  /** Returns how many fields of its command a unit drives, apart from its own values. */
  long commands() {
    return list.stream()
        .filter(
            binding ->
                binding.isCommand()
                    && !binding.signal().isEmpty()
                    && !binding.field().startsWith(UnitField.OWN_VALUES))
        .count();
  }
}
