package io.railhil.bench.run.scenario;

import static io.railhil.bench.files.input.Suggestions.quote;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.run.check.About;
import io.railhil.bench.run.check.Check;
import io.railhil.bench.run.check.Condition;
import io.railhil.bench.run.check.Reach;
import io.railhil.bench.run.check.Slots;
import io.railhil.bench.run.monitor.Monitors;
import io.railhil.plant.setup.PlantSetup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a scenario's checks, and the monitors that it names. */
final class CheckReader {
  private static final int MAX_CHECKS = 1000;

  private final Slots slots;
  private final Clock clock;

  CheckReader(Slots slots, Clock clock) {
    this.slots = slots;
    this.clock = clock;
  }

  /** Returns a scenario's own checks. */
  List<Check> own(Node scenario) {
    return scenario.find("checks").map(this::checks).orElse(List.of());
  }

  /** Returns its monitors. No condition may be parsed after that. */
  Monitors monitors(Node given, List<Check> own, PlantSetup plant, int checkPeriod) {
    Set<String> taken = own.stream().map(Check::name).collect(Collectors.toSet());
    Monitors monitors = Monitors.read(given, plant, clock.timeS(checkPeriod), slots);
    for (Check monitor : monitors.checks()) {
      if (taken.contains(monitor.name())) {
        throw given.error(
            "a monitor and a check of this scenario are both named " + quote(monitor.name()));
      }
    }
    return monitors;
  }

  private List<Check> checks(Node list) {
    List<Check> checks = new ArrayList<>();
    Map<String, Integer> lines = new HashMap<>();
    for (Node node : Scenarios.atMost(MAX_CHECKS, list)) {
      Check check = check(node);
      Integer earlier = lines.put(check.name(), node.line());
      if (earlier != null) {
        throw node.error("the check on line " + earlier + " is also named " + quote(check.name()));
      }
      checks.add(check);
    }
    return checks;
  }

  private Check check(Node node) {
    node.allow(
        "name",
        "always",
        "during",
        "eventually",
        "after",
        "whenever",
        "within_s",
        "optional",
        "says",
        "asked_kn",
        "given_kn");
    String name = node.get("name").text();
    if (node.has("always") == node.has("eventually")) {
      throw node.error("a check needs exactly one of \"always\" and \"eventually\"");
    }
    boolean optional = node.find("optional").map(Node::bool).orElse(false);
    if (optional && !node.has("during") && !node.has("whenever")) {
      throw node.get("optional").error("\"optional\" goes only with \"during\" or \"whenever\"");
    }
    boolean always = node.has("always");
    for (String key : always ? List.of("after", "whenever", "within_s") : List.of("during")) {
      refuse(node, key, always ? "eventually" : "always");
    }
    if (node.has("whenever") && (node.has("after") || !node.has("within_s"))) {
      throw node.get("whenever")
          .error("\"whenever\" needs \"within_s\", and takes the place of \"after\"");
    }
    Reach reads = new Reach();
    Reach window = new Reach();
    Condition condition =
        slots.reaching(
            reads, () -> Condition.parse(node.get(always ? "always" : "eventually"), slots));
    Condition opener =
        Stream.of("during", "after", "whenever")
            .flatMap(key -> node.find(key).stream())
            .findAny()
            .map(given -> slots.reaching(window, () -> Condition.parse(given, slots)))
            .orElse(null);
    About about = about(node, reads, window, optional);
    if (always) {
      return new Check.Always(name, about, condition, opener, optional);
    }
    OptionalLong within =
        node.find("within_s")
            .map(
                given ->
                    OptionalLong.of(clock.stepsWithin(given.number(0, Scenarios.MAX_DURATION_S))))
            .orElse(OptionalLong.empty());
    return opener != null && node.has("whenever")
        ? new Check.Whenever(name, about, condition, opener, within.getAsLong(), optional)
        : new Check.Eventually(name, about, condition, opener, within);
  }

  private About about(Node check, Reach reads, Reach window, boolean optional) {
    if (check.has("asked_kn") != check.has("given_kn")) {
      throw check.error("\"asked_kn\" and \"given_kn\" go together");
    }
    List<Node> forces =
        Stream.of("asked_kn", "given_kn").flatMap(key -> check.find(key).stream()).toList();
    return new About(
        check.find("says").map(Node::text).orElse(""),
        forces.stream().map(Node::text).toList(),
        forces.stream().map(slots::slotOf).toList(),
        reads,
        window,
        optional ? List.of() : slots.ties(reads),
        Optional.empty(),
        Optional.empty());
  }

  private static void refuse(Node check, String key, String kind) {
    if (check.has(key)) {
      throw check.get(key).error(quote(key) + " goes only with " + quote(kind));
    }
  }
}
