package io.railhil.bench.study.accept;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.view.result.Summary;
import io.railhil.proto.Identity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** A suite's results, by requirement and drive. */
public final class Matrix {
  /** A band counts as covered once a requirement has been judged in it for this long. */
  private static final double COVERED_S = 0.1;

  /** What became of a requirement. */
  public enum Outcome {
    PASS,
    FAIL,
    INCONCLUSIVE,
    NOT_APPLICABLE,
    WAIVED,
    /** It is outside the part of the suite that was run. */
    NOT_RUN;

    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the verdict, if the requirement was to be judged. */
    public Optional<Verdict> verdict() {
      return Arrays.stream(Verdict.values()).filter(each -> each.name().equals(name())).findAny();
    }
  }

  /** A requirement in one drive: the worst of its monitors there. */
  public record Cell(
      String scenario,
      Verdict verdict,
      String reason,
      Optional<Evidence> evidence,
      Optional<String> forces) {}

  /**
   * A requirement in every drive that judged it.
   *
   * @param reason why it did not pass, or was not judged
   * @param judgedS for how long it was judged in each band
   * @param missed the bands in which it should have been, and was not
   */
  public record Row(
      Requirement requirement,
      Outcome outcome,
      String reason,
      List<Cell> cells,
      Map<Band, Double> judgedS,
      Set<Band> missed) {
    public Optional<Cell> worst() {
      return cells.stream().min(WORST_FIRST);
    }

    double totalS() {
      return judgedS.getOrDefault(Band.FORWARD, 0.0) + judgedS.getOrDefault(Band.BACKWARD, 0.0);
    }
  }

  private static final List<Verdict> SEVERITY =
      List.of(Verdict.FAIL, Verdict.INCONCLUSIVE, Verdict.PASS);
  private static final Comparator<Cell> WORST_FIRST =
      Comparator.<Cell>comparingInt(cell -> SEVERITY.indexOf(cell.verdict()))
          .thenComparingDouble(cell -> cell.evidence().map(Evidence::margin).orElse(0.0));
  private static final int DIGITS = 4;

  final Suite suite;
  final List<RunResult> results;
  public final List<Row> rows;

  /** Takes the results in the order of the suite's drives, and the coverage of those that ran. */
  Matrix(Suite suite, List<RunResult> results, Collection<Coverage> coverage) {
    this.suite = suite;
    this.results = List.copyOf(results);
    Map<Requirement, List<Cell>> cells = new EnumMap<>(Requirement.class);
    for (RunResult result : results) {
      Map<Requirement, Cell> worst = new EnumMap<>(Requirement.class);
      for (CheckResult check : result.ending().completed() ? result.applied() : result.checks()) {
        worst.merge(
            Requirement.of(check.name()), cell(check, result), BinaryOperator.minBy(WORST_FIRST));
      }
      worst.forEach(
          (requirement, cell) ->
              cells.computeIfAbsent(requirement, key -> new ArrayList<>()).add(cell));
    }
    rows =
        Arrays.stream(Requirement.values())
            .map(each -> row(each, cells.getOrDefault(each, List.of()), coverage))
            .toList();
  }

  /** A run that went wrong, as by missing its deadlines, judged nothing. */
  private static Cell cell(CheckResult check, RunResult result) {
    String stem = Suite.stem(result.scenario());
    boolean spoiled =
        !result.ending().completed()
            || (check.verdict() == Verdict.PASS && !result.problems().isEmpty());
    return spoiled
        ? new Cell(
            stem,
            Verdict.INCONCLUSIVE,
            String.join("; ", result.problems()),
            Optional.empty(),
            Optional.empty())
        : new Cell(stem, check.verdict(), check.reason(), check.evidence(), Summary.forces(check));
  }

  private Row row(Requirement requirement, List<Cell> cells, Collection<Coverage> coverage) {
    Optional<Row> unjudged =
        suite
            .exemption(requirement)
            .map(why -> unjudged(requirement, Outcome.NOT_APPLICABLE, why))
            .or(
                () ->
                    suite
                        .limits
                        .waiver(requirement)
                        .map(why -> unjudged(requirement, Outcome.WAIVED, why)));
    if (unjudged.isPresent()) {
      return unjudged.get();
    }
    if (!suite.scope.requirements().contains(requirement)
        || (cells.isEmpty() && suite.scope.lacksDrives())) {
      return unjudged(requirement, Outcome.NOT_RUN, "it is outside this part of the suite");
    }
    Map<Band, Double> judgedS = new EnumMap<>(Band.class);
    for (Band band : Band.values()) {
      judgedS.put(
          band, coverage.stream().mapToDouble(each -> each.judgedS(requirement, band)).sum());
    }
    Set<Band> missed = suite.monitors.bands(requirement);
    missed.removeIf(
        band -> suite.scope.lacksDrives() || judgedS.getOrDefault(band, 0.0) >= COVERED_S);
    Optional<Cell> bad =
        cells.stream().min(WORST_FIRST).filter(cell -> cell.verdict() != Verdict.PASS);
    if (bad.isPresent()) {
      return new Row(
          requirement,
          Outcome.valueOf(bad.get().verdict().name()),
          bad.get().reason(),
          cells,
          judgedS,
          missed);
    }
    String gap =
        cells.isEmpty()
            ? "no drive judged it"
            : missed.isEmpty()
                ? ""
                : "it was never judged in these bands: "
                    + missed.stream().map(Band::id).collect(Collectors.joining(", "));
    return new Row(
        requirement,
        gap.isEmpty() ? Outcome.PASS : Outcome.INCONCLUSIVE,
        gap,
        cells,
        judgedS,
        missed);
  }

  private static Row unjudged(Requirement requirement, Outcome outcome, String reason) {
    return new Row(requirement, outcome, reason, List.of(), Map.of(), Set.of());
  }

  Row row(Requirement requirement) {
    return rows.stream().filter(row -> row.requirement() == requirement).findAny().orElseThrow();
  }

  /** Passes only if every run ended and every requirement that was to be judged has passed. */
  public Verdict verdict() {
    if (results.stream().anyMatch(result -> !result.ending().completed())) {
      return Verdict.INCONCLUSIVE;
    }
    return rows.stream()
        .flatMap(row -> row.outcome().verdict().stream())
        .min(Comparator.comparingInt(SEVERITY::indexOf))
        .orElse(Verdict.INCONCLUSIVE);
  }

  /** Returns who answered, by role. */
  Map<String, Identity> controllers() {
    Map<String, Identity> controllers = new TreeMap<>();
    results.forEach(result -> controllers.putAll(result.controllers()));
    return controllers;
  }

  long count(Outcome outcome) {
    return rows.stream().filter(row -> row.outcome() == outcome).count();
  }

  /** Returns what this acceptance says nothing about. */
  List<String> untested() {
    List<String> lines = new ArrayList<>();
    if (suite.scope.partial()) {
      lines.add("The rest of the suite: this run had " + suite.scope.words() + ".");
    }
    lines.addAll(suite.waivers());
    if (results.stream().noneMatch(result -> result.links().lateness().isPresent())) {
      lines.add("Timing: the drives ran in lockstep, where the bench waits for each answer.");
    }
    lines.add(
        "More than "
            + Numbers.plain(
                Math.floor(results.stream().mapToDouble(RunResult::simulatedS).max().orElse(0)))
            + " s without a restart.");
    lines.add("Most faults in pairs, and each fault at every speed and lever.");
    lines.add("Curves, couplers, the automatic driver, and the switch that turns protection off.");
    lines.add("What the controllers report of themselves, such as diagnostic codes.");
    return lines;
  }

  public static String rounded(double value) {
    return Math.abs(value) < 1e-6 ? "0" : Numbers.significant(value, DIGITS);
  }
}
