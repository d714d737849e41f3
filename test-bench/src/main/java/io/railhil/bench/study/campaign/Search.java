package io.railhil.bench.study.campaign;

import com.fasterxml.jackson.core.JsonGenerator;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.JsonText;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.text.Progress;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.view.result.OutputFiles;
import io.railhil.bench.view.result.Summary;
import io.railhil.proto.Release;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A hunt or a boundary, with the files that it leaves: search.json, and failure.yaml with its run.
 */
public final class Search {
  /** The scenarios that it writes: a failure as it was found, and made small. */
  public static final List<String> SCENARIOS = List.of("found.yaml", "failure.yaml");

  private static final String FORMAT = "railhil-search/1";
  private static final String FILE = "search.json";

  private final ParameterSpace space;
  private final CampaignRuns trials;
  private final Path folder;
  private final Path asFound;
  private final Path failure;
  private final Map<String, Object> facts = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();

  /** Prepares one search, and removes what an earlier one left in the folder. */
  public Search(ParameterSpace space, CampaignRuns trials, Path folder) throws IOException {
    this.space = space;
    this.trials = trials;
    this.folder = folder;
    asFound = folder.resolve(SCENARIOS.get(0));
    failure = folder.resolve(SCENARIOS.get(1));
    Files.deleteIfExists(asFound);
    Files.deleteIfExists(folder.resolve(FILE));
    CampaignRuns.delete(failure);
  }

  /** Looks for a failure within a budget of runs, and shrinks the first one found. */
  public Sweep.Result hunt(int budget, long seed, PrintWriter status) throws IOException {
    FailureSearch.Result found;
    try (Progress progress = new Progress(status, "search", budget)) {
      found = new FailureSearch(space, trials, budget, progress::reach).run(seed);
    }
    RunOutcome outcome = found.outcome();
    double[] point = found.values();
    facts.put("seed", seed);
    if (outcome.verdict() == Verdict.FAIL) {
      lines.add("run " + found.tally().runs() + " failed: " + space.describe(point));
      point = shrink(point, outcome.why());
    } else if (outcome.verdict() == Verdict.PASS) {
      lines.add(
          "no failure in "
              + found.tally().runs()
              + " runs, which does not prove that there is none");
      lines.add(
          "the least margin was "
              + Numbers.significant(100 * outcome.margin(), 3)
              + " % of the limit, in "
              + Suggestions.quote(outcome.why())
              + ", at "
              + space.describe(point));
    }
    return conclude(found.tally(), outcome, point);
  }

  /** Saves a failure before anything can lose it, and returns the point that it shrinks to. */
  private double[] shrink(double[] point, String check) throws IOException {
    OutputFiles.replace(
        asFound,
        CampaignRuns.document("Found by a search: " + space.describe(point), space.plain(point)));
    Shrinker shrinker = new Shrinker(space, trials, point, check);
    try {
      Map<String, Object> small = shrinker.shrink();
      lines.add(shrinker.runs + " more runs shrank it to: " + space.describe(shrinker.point));
      keep(shrinker.point, small);
      return shrinker.point;
    } catch (CampaignStopped e) {
      lines.add("stopped while shrinking it: " + e.getMessage());
      lines.add("to see it again: railhil run " + asFound);
      return point;
    }
  }

  /** Finds how far a parameter can go, within a budget of runs. */
  public Sweep.Result boundary(int axis, int budget, PrintWriter status) throws IOException {
    BoundarySearch boundary;
    try (Progress progress = new Progress(status, "search", budget)) {
      boundary = BoundarySearch.find(space, trials, axis, budget, progress::reach);
    }
    boolean held = Double.isNaN(boundary.failsAt());
    double[] point = space.with(space.base(), axis, held ? boundary.holdsTo() : boundary.failsAt());
    facts.put("parameter", space.parameter(axis).name());
    facts.put("holds_from", boundary.from());
    facts.put("holds_to", boundary.holdsTo());
    facts.put("fails_at", boundary.failsAt());
    lines.add(boundary.sentence(space.parameter(axis)));
    if (boundary.outcome().verdict() == Verdict.FAIL) {
      keep(point, space.plain(point));
    }
    return conclude(boundary.tally(), boundary.outcome(), point);
  }

  private void keep(double[] point, Map<String, Object> tree) {
    RunResult result =
        trials.runInFull(failure, "Found by a search: " + space.describe(point), tree);
    if (result.verdict() != Verdict.FAIL) {
      lines.add("run once more it did not fail, so the controllers do not repeat themselves");
    }
    result.checks().stream()
        .filter(check -> check.verdict() == Verdict.FAIL)
        .forEach(check -> lines.add(check.name() + ": " + Summary.explain(check)));
    lines.add("to see it again: railhil run " + failure);
  }

  private Sweep.Result conclude(Tally tally, RunOutcome outcome, double[] point)
      throws IOException {
    if (tally.verdict() == Verdict.PASS && space.inputsChanged()) {
      throw new CampaignStopped(CampaignStopped.INPUTS_CHANGED);
    }
    if (tally.inconclusive() > 0) {
      lines.add(
          tally.inconclusive()
              + " runs had no verdict"
              + (outcome.verdict() == Verdict.INCONCLUSIVE
                  ? ": " + outcome.why()
                  : "; a sweep lists the reasons"));
    }

    facts.putAll(
        new TreeMap<>(
            Map.of(
                "runs",
                tally.runs(),
                "inconclusive",
                tally.inconclusive(),
                "margin",
                outcome.margin(),
                "check_or_reason",
                outcome.why(),
                "controllers",
                trials.controllers())));
    OutputFiles.replace(
        folder.resolve(FILE), JsonText.pretty(json -> document(json, tally, point)));
    Stream<String> head = Stream.of(tally.verdict() + "  " + space.scenario(space.base()).name());
    return new Sweep.Result(
        tally.verdict(),
        Stream.concat(head, lines.stream().map(line -> "  " + line))
            .map(Suggestions::printable)
            .toList());
  }

  private void document(JsonGenerator json, Tally tally, double[] point) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", FORMAT);
    json.writeStringField("verdict", tally.verdict().id());
    json.writeStringField("version", Release.VERSION);
    for (Map.Entry<String, Object> fact : facts.entrySet()) {
      json.writeObjectField(
          fact.getKey(),
          fact.getValue() instanceof Double number && number.isNaN() ? null : fact.getValue());
    }
    json.writeObjectFieldStart("values");
    for (Map.Entry<String, String> value : space.texts(point).entrySet()) {
      json.writeStringField(value.getKey(), value.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
