package io.railhil.bench.study.accept;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.study.accept.plan.ScenarioDraft;
import io.railhil.bench.view.result.OutputFolder;
import io.railhil.proto.Identity;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an earlier acceptance.json says of its scenarios, and of how they were judged. */
public final class EarlierRun {
  private static final String OPTION = "--failed";

  /** Each single value in the file but for the cells, by its path, such as /scenarios/0/id. */
  private final Map<String, String> values = new HashMap<>();

  private final Path file;

  /** Reads the file in a folder. It refuses a run in which every scenario passed. */
  public EarlierRun(Path folder) {
    file = folder.resolve(OutputFolder.ACCEPTANCE);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          OPTION, "it needs an earlier run's " + Suggestions.printable(file.toString()));
    }
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      for (JsonToken token = json.nextValue(); token != null; token = json.nextValue()) {
        if ("cells".equals(json.currentName())) {
          json.skipChildren();
        } else if (token.isScalarValue()) {
          values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
        }
      }
    } catch (IOException e) {
      throw new InputException(
          file.toString(),
          "it cannot be read: " + Suggestions.printable(String.valueOf(e.getMessage())));
    }
    if (!MatrixJson.FORMAT.equals(values.get("/format"))) {
      throw new InputException(file.toString(), "its format is not " + MatrixJson.FORMAT);
    }
    if (failed().isEmpty()) {
      throw new InputException(
          OPTION, "every scenario of the last run passed; run the whole suite");
    }
  }

  private String text(String path) {
    return values.getOrDefault(path, "");
  }

  private BigDecimal number(String path) {
    try {
      return new BigDecimal(text(path));
    } catch (NumberFormatException e) {
      throw new InputException(file.toString(), path + " must be a number");
    }
  }

  /** Returns the path of each entry of a list. */
  private Stream<String> entries(String list) {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> list + "/" + i)
        .takeWhile(entry -> values.containsKey(entry + "/id"));
  }

  public long seed() {
    return number("/seed").longValue();
  }

  /** Narrows a scope to what did not pass. */
  public Scope again(Scope scope) {
    Stream<String> broken =
        requirements()
            .filter(entry -> text(entry + "/verdict").equals(Verdict.FAIL.id()))
            .map(entry -> text(entry + "/id"));
    return scope.again(
        failed(),
        Stream.concat(broken, texts("/open_requirements"))
            .filter(Requirement.ids()::contains)
            .map(Requirement::of)
            .collect(Collectors.toSet()));
  }

  private Stream<String> texts(String list) {
    return values.keySet().stream().filter(path -> path.startsWith(list + "/")).map(this::text);
  }

  private Stream<String> requirements() {
    return entries("/requirements")
        .filter(entry -> Requirement.ids().contains(text(entry + "/id")));
  }

  /** Returns the stems of the scenarios that did not pass. */
  private Set<String> failed() {
    Stream<String> now =
        entries("/scenarios")
            .filter(entry -> !text(entry + "/verdict").equals(Verdict.PASS.id()))
            .map(entry -> text(entry + "/id"));
    return Stream.concat(now, texts("/open_scenarios")).collect(Collectors.toSet());
  }

  /** Refuses a controller of another name than the one that answered then, if one did. */
  void requireSameName(String role, Identity now) {
    same(
        "the " + role,
        values.getOrDefault("/controllers/" + role + "/name", now.name()),
        now.name());
  }

  /** Refuses whatever could turn its failures into passes, but for a controller's new version. */
  void requireSame(Suite suite, Terms terms) {
    same("the vehicle", text("/vehicle"), suite.sizing.vehicle.name());
    same("the seed", Long.toString(seed()), Long.toString(suite.seed));
    requirements().forEach(entry -> requireSameLimit(entry, suite));
    suite.walksByFile().forEach(EarlierRun::requireSameWalk);
    for (String role : Terms.ROLES) {
      same(
          "the " + role, values.getOrDefault("/seats/" + role, terms.seat(role)), terms.seat(role));
    }
    if (text("/realtime").equals("true")) {
      Budget budget =
          new Budget(
              number("/budget/late_percent").doubleValue(),
              number("/budget/lateness_ms").doubleValue(),
              number("/budget/missed_percent").doubleValue());
      same("the timing", Terms.timing(Optional.of(budget)), Terms.timing(terms.budget()));
    }
    if (text("/strict").equals("true")) {
      same("strict", "true", Boolean.toString(terms.strict()));
    }
  }

  /** A walk is made again from the vehicle, and another one would prove nothing of its failure. */
  private static void requireSameWalk(Path stored, ScenarioDraft walk) {
    if (!Files.exists(stored)) {
      throw new InputException(
          OPTION,
          Suggestions.printable(stored.toString())
              + " is missing, so nothing shows that this is the walk that failed; leave out --failed");
    }
    if (!TextFiles.read(stored).contains(String.join("\n", walk.lines()) + "\n")) {
      throw new InputException(
          OPTION,
          Suggestions.printable(stored.toString())
              + " is not the walk that this vehicle and release give; repeat that file with \"run\"");
    }
  }

  /** A default that a later release has changed is no change of the user's. */
  private void requireSameLimit(String entry, Suite suite) {
    Requirement requirement = Requirement.of(text(entry + "/id"));
    double limit = number(entry + "/limit").doubleValue();
    double then =
        limit == number(entry + "/default_limit").doubleValue() ? requirement.byDefault() : limit;
    boolean waived =
        suite.exemption(requirement).isEmpty() && suite.limits.waiver(requirement).isPresent();
    same(
        "the limit of " + requirement.id(),
        text(entry + "/verdict").equals(Matrix.Outcome.WAIVED.id())
            ? "waived"
            : Numbers.plain(then),
        waived ? "waived" : Numbers.plain(suite.limits.of(requirement)));
  }

  /** Refuses a difference from the last run. */
  private static void same(String what, String then, String now) {
    if (!then.equals(now)) {
      throw new InputException(
          OPTION,
          Suggestions.printable(
                  "%s was \"%s\" in the last run, and is now \"%s\"".formatted(what, then, now))
              + "; give that run's options again, or leave out --failed and choose another --out");
    }
  }
}
