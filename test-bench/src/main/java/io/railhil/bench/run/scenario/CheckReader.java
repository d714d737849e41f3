package io.railhil.bench.run.scenario;

import static io.railhil.bench.files.input.Suggestions.quote;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.run.check.Check;
import io.railhil.bench.run.check.Condition;
import io.railhil.bench.run.check.Slots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's checks. */
final class CheckReader {
  private static final int MAX_CHECKS = 1000;

  private final Slots slots;
  private final Clock clock;

  CheckReader(Slots slots, Clock clock) {
    this.slots = slots;
    this.clock = clock;
  }

  List<Check> checks(Node list) {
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
        "name", "always", "during", "eventually", "after", "whenever", "within_s", "optional");
    String name = node.get("name").text();
    if (node.has("always") == node.has("eventually")) {
      throw node.error("a check needs exactly one of \"always\" and \"eventually\"");
    }
    boolean optional = node.find("optional").map(Node::bool).orElse(false);
    if (optional && !node.has("during") && !node.has("whenever")) {
      throw node.get("optional").error("\"optional\" goes only with \"during\" or \"whenever\"");
    }
    if (node.has("always")) {
      refuse(node, "after", "eventually");
      refuse(node, "whenever", "eventually");
      refuse(node, "within_s", "eventually");
      return new Check.Always(
          name, Condition.parse(node.get("always"), slots), optional(node, "during"), optional);
    }
    refuse(node, "during", "always");
    OptionalLong within =
        node.has("within_s")
            ? OptionalLong.of(
                clock.stepsWithin(node.get("within_s").number(0, Scenarios.MAX_DURATION_S)))
            : OptionalLong.empty();
    Condition condition = Condition.parse(node.get("eventually"), slots);
    if (!node.has("whenever")) {
      return new Check.Eventually(name, condition, optional(node, "after"), within);
    }
    if (node.has("after") || within.isEmpty()) {
      throw node.get("whenever")
          .error("\"whenever\" needs \"within_s\", and takes the place of \"after\"");
    }
    return new Check.Whenever(
        name,
        condition,
        Condition.parse(node.get("whenever"), slots),
        within.getAsLong(),
        optional);
  }

  private @Nullable Condition optional(Node check, String key) {
    return check.find(key).map(node -> Condition.parse(node, slots)).orElse(null);
  }

  private static void refuse(Node check, String key, String kind) {
    if (check.has(key)) {
      throw check.get(key).error(quote(key) + " goes only with " + quote(kind));
    }
  }
}
