package io.railhil.bench.run.scenario;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.Condition;
import io.railhil.bench.run.check.Slots;
import io.railhil.bench.run.driver.Orders;
import io.railhil.bench.run.scenario.Action.FaultSpec;
import io.railhil.plant.Plant;
import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.cab.Lever;
import io.railhil.plant.fault.FaultParameter;
import io.railhil.plant.fault.FaultType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads a scenario's events and first lever positions, against what its plant offers. */
final class EventReader {
  private static final int MAX_EVENTS = 10_000;
  private static final String DRIVER = "driver.";

  private final Plant plant;
  private final Slots slots;
  private final Clock clock;
  private final long steps;
  private final boolean driven;
  private final Map<String, Lever> levers = new LinkedHashMap<>();
  private final Map<String, FaultType> faultTypes = new LinkedHashMap<>();

  private List<String> logged = List.of();

  EventReader(Plant plant, Slots slots, Clock clock, long steps, boolean driven) {
    this.driven = driven;
    this.plant = plant;
    this.slots = slots;
    this.clock = clock;
    this.steps = steps;
    plant.levers().forEach(lever -> levers.put(lever.name(), lever));
    plant.faults().types().forEach(type -> faultTypes.put(type.name(), type));
  }

  /** Refuses moves of the levers that a table works. */
  EventReader sparing(List<String> names) {
    logged = names;
    return this;
  }

  /** Reads the levers of {@code initial}, where they go without "driver.". */
  List<Action> initial(Node initial) {
    List<String> keys = new ArrayList<>(List.of("speed_kmh", "position_m"));
    List<Action> actions = new ArrayList<>();
    for (Lever lever : levers.values()) {
      if (lever.name().equals(Machinery.LOAD)) {
        continue; // The scenario's own load_t gives the load at the start.
      }
      String key = lever.name().replace(DRIVER, "");
      keys.add(key);
      initial.find(key).ifPresent(value -> actions.add(move(lever, value)));
    }
    initial.allow(keys);
    return actions;
  }

  List<Event> events(Node list) {
    List<Node> nodes = Scenarios.atMost(MAX_EVENTS, list);
    List<Event> events = nodes.stream().map(this::event).toList();
    Set<FaultSpec> injected = new HashSet<>();
    nodes.forEach(node -> node.find("fault").map(this::fault).ifPresent(injected::add));
    for (Node node : nodes) {
      if (node.has("clear") && !injected.contains(fault(node.get("clear")))) {
        throw node.get("clear")
            .error("this clears nothing: no event has a fault of the same type and parameters");
      }
    }
    return events;
  }

  private Event event(Node node) {
    node.allow("at_s", "when", "set", "fault", "clear");
    if (node.has("at_s") == node.has("when")) {
      throw node.error("an event needs exactly one of \"at_s\" and \"when\"");
    }
    List<Action> actions = actions(node);
    if (node.has("when")) {
      return new Event(node.line(), 0, Condition.parse(node.get("when"), slots), actions);
    }
    Node at = node.get("at_s");
    long step = clock.stepFrom(at.number(0, Scenarios.MAX_DURATION_S));
    if (step >= steps) {
      throw at.error(
          "at_s is "
              + at.text()
              + "; it must be before the run ends at "
              + clock.timeS(steps)
              + " s");
    }
    return new Event(node.line(), step, null, actions);
  }

  /** Reads what an event does. */
  List<Action> actions(Node node) {
    List<Action> actions = new ArrayList<>();
    node.find("set").ifPresent(set -> actions.addAll(moves(set)));
    node.find("clear").ifPresent(clear -> actions.add(new Action.Clear(fault(clear))));
    node.find("fault").ifPresent(fault -> actions.add(new Action.Inject(fault(fault))));
    if (actions.isEmpty()) {
      throw node.error("this event does nothing; it needs \"set\", \"fault\" or \"clear\"");
    }
    return actions;
  }

  private List<Action> moves(Node set) {
    return set.allow(levers.keySet()).keys().stream()
        .map(name -> move(Objects.requireNonNull(levers.get(name)), set.get(name)))
        .toList();
  }

  private Action move(Lever lever, Node value) {
    if (driven && Orders.LEVERS.contains(lever.name())) {
      throw value.error(lever.name() + " cannot be set: the scenario's automatic driver works it");
    }
    if (logged.contains(lever.name())) {
      throw value.error(lever.name() + " cannot be set: the table under \"levers\" works it");
    }
    boolean isSwitch = lever.whole() && lever.min() == 0 && lever.max() == 1;
    if (isSwitch && Character.isLetter(value.text().charAt(0))) {
      return new Action.Move(lever.name(), value.bool() ? 1 : 0);
    }
    return new Action.Move(lever.name(), number(value, lever.min(), lever.max(), lever.whole()));
  }

  private FaultSpec fault(Node node) {
    String name = node.get("type").text();
    FaultType type = faultTypes.get(name);
    if (type == null) {
      throw node.get("type").error(Suggestions.unknown("fault", name, faultTypes.keySet()));
    }
    List<String> keys = new ArrayList<>(List.of("type"));
    type.parameters().forEach(parameter -> keys.add(parameter.name()));
    node.allow(keys);
    Map<String, String> arguments = new HashMap<>();
    type.parameters()
        .forEach(parameter -> arguments.put(parameter.name(), argument(node, parameter)));
    FaultSpec fault = new FaultSpec(type.kind(), arguments);
    try {
      fault.prepare(plant, new HashMap<>());
    } catch (IllegalArgumentException e) {
      throw node.error("this fault cannot happen here: " + e.getMessage());
    }
    return fault;
  }

  private static String argument(Node fault, FaultParameter parameter) {
    if (parameter.byDefault() != null && !fault.has(parameter.name())) {
      return parameter.byDefault();
    }
    Node value = fault.get(parameter.name());
    if (parameter.isText()) {
      return value.text();
    }
    return parameter.choices().isEmpty()
        ? Numbers.plain(number(value, parameter.min(), parameter.max(), parameter.whole()))
        : value.choice(parameter.choices());
  }

  private static double number(Node node, double min, double max, boolean whole) {
    return whole ? node.integer((int) min, (int) max) : node.number(min, max);
  }
}
