package io.railhil.bench.run.monitor;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.text.Digests;
import io.railhil.bench.files.yaml.Yaml;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The requirements' files, read once. Their conditions are compiled for each scenario. */
final class RequirementFiles {
  /** Each file may use the terms of those before it, and the hazards' files come last. */
  private static final List<String> SHARED_TERMS =
      List.of("train", "levers", "faults", "traction", "brake", "rail");

  /** No monitor is decided while this term holds. */
  static final Node SETTLING = Yaml.parse("every monitor", "still_settling");

  static final RequirementFiles SHIPPED =
      new RequirementFiles(file -> TextFiles.resource(RequirementFiles.class, file));

  /** Something that no controller could do better, as a number with its reason. */
  record Allowance(String name, double value, String because) {}

  /**
   * A name for a value or a condition.
   *
   * @param needs what a vehicle must have for the signals that it reads
   * @param otherwise its value on any other vehicle, which is a number or false
   */
  record Definition(
      String name, String means, Node formula, Feature needs, Optional<Node> otherwise) {}

  /** The meaning of each figure of a train, by its name. */
  final Map<String, String> figures = new LinkedHashMap<>();

  final List<Allowance> allowances = new ArrayList<>();
  final List<Definition> terms = new ArrayList<>();

  /** Tells these files from any that would judge otherwise. */
  final String digest;

  private final Map<Requirement, Rule> rules = new EnumMap<>(Requirement.class);
  private final Set<String> names = new HashSet<>();

  /** Reads the files, given the text of each by its name. */
  RequirementFiles(UnaryOperator<String> texts) {
    StringBuilder content = new StringBuilder();
    Function<String, Node> read =
        file -> {
          Node root = Yaml.parse(file, texts.apply(file));
          content.append(root.canonical());
          return root;
        };
    eachNamed(read.apply("figures.yaml"), (name, means) -> figures.put(name, means.text()));
    eachNamed(read.apply("allowances.yaml"), this::addAllowance);
    SHARED_TERMS.forEach(topic -> eachNamed(read.apply("terms/" + topic + ".yaml"), this::addTerm));
    for (Hazard hazard : Hazard.values()) {
      Node file = read.apply("hazards/" + word(hazard) + ".yaml").allow("terms", "requirements");
      eachNamed(file.section("terms"), this::addTerm);
      eachNamed(
          file.get("requirements").allow(Requirement.ids()),
          (id, entry) -> rules.put(Requirement.of(id), rule(entry, hazard)));
    }
    for (Requirement requirement : Requirement.values()) {
      if (!rules.containsKey(requirement)) {
        throw new InputException("hazards", "no file has the requirement " + requirement.id());
      }
    }
    digest = Digests.sha256(content.toString());
  }

  Rule rule(Requirement requirement) {
    return Objects.requireNonNull(rules.get(requirement));
  }

  private void eachNamed(Node map, BiConsumer<String, Node> taker) {
    for (String name : map.keys()) {
      if (!names.add(name)) {
        throw map.get(name)
            .error("the name " + Suggestions.quote(name) + " is taken by an earlier file");
      }
      taker.accept(name, map.get(name));
    }
  }

  private void addAllowance(String name, Node entry) {
    entry.allow("is", "because");
    allowances.add(
        new Allowance(
            name, entry.get("is").number(0, Double.MAX_VALUE), entry.get("because").text()));
  }

  private void addTerm(String name, Node entry) {
    entry.allow("means", "needs", "otherwise", "is");
    if (entry.has("needs") != entry.has("otherwise")) {
      throw entry.error("\"needs\" and \"otherwise\" go together");
    }
    terms.add(
        new Definition(
            name,
            entry.get("means").text(),
            entry.get("is"),
            needs(entry),
            entry.find("otherwise")));
  }

  private static Rule rule(Node entry, Hazard hazard) {
    entry.allow(
        "says",
        "limit",
        "of",
        "needs",
        "forces",
        "cover",
        "proves_when",
        "undecided_while",
        "monitors");
    String says = entry.get("says").text();
    if (!says.contains(" shall ")
        || !says.contains(Rule.LIMIT)
        || says.indexOf(". ") >= 0
        || !says.endsWith(".")) {
      throw entry
          .get("says")
          .error("a requirement is one sentence, with \"shall\" and " + Rule.LIMIT + " in it");
    }
    return new Rule(
        says,
        bound(entry.get("limit")),
        constant(entry.get("of"), Requirement.Concern.values()),
        hazard,
        needs(entry),
        bands(entry.get("cover")),
        entry.get("monitors").list(1, Integer.MAX_VALUE).stream()
            .map(each -> monitor(each, entry))
            .toList());
  }

  private static Rule.Bound bound(Node limit) {
    boolean atMost = limit.has("at_most");
    String key = atMost ? "at_most" : "at_least";
    limit.allow(key, "unit");
    return new Rule.Bound(
        atMost, limit.get(key).number(0, Double.MAX_VALUE), limit.get("unit").text());
  }

  private static Rule.Monitor monitor(Node entry, Node requirement) {
    entry.allow(
        "part",
        "forces",
        "offender",
        "during",
        "measure",
        "proves_when",
        "finished_when",
        "undecided_while");
    return new Rule.Monitor(
        entry.find("part").map(Node::text).orElse(""),
        entry.get("during"),
        entry.get("measure"),
        entry
            .find("forces")
            .or(() -> requirement.find("forces"))
            .map(pair -> pair.list(2, 2))
            .orElse(List.of()),
        entry.find("offender").map(RequirementFiles::offender),
        entry.find("proves_when").or(() -> requirement.find("proves_when")),
        entry.find("finished_when"),
        entry.find("undecided_while").or(() -> requirement.find("undecided_while")));
  }

  private static Rule.Offender offender(Node entry) {
    String kind = entry.has("axle") ? "axle" : "drive";
    return new Rule.Offender(kind, entry.allow(kind).get(kind));
  }

  private static Set<Band> bands(Node cover) {
    Set<Band> bands = EnumSet.noneOf(Band.class);
    for (Node word : cover.list()) {
      switch (word.text()) {
        case "speeds" -> bands.addAll(EnumSet.range(Band.LOW, Band.TOP));
        case "directions" -> bands.addAll(EnumSet.of(Band.FORWARD, Band.BACKWARD));
        case "demands" -> bands.addAll(EnumSet.range(Band.LIGHT, Band.FULL));
        default -> bands.add(constant(word, Band.values()));
      }
    }
    return Set.copyOf(bands);
  }

  private static Feature needs(Node entry) {
    return entry.find("needs").map(word -> constant(word, Feature.values())).orElse(Feature.ANY);
  }

  private static <E extends Enum<E>> E constant(Node given, E[] all) {
    List<String> words = Arrays.stream(all).map(RequirementFiles::word).toList();
    return all[words.indexOf(given.choice(words))];
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
