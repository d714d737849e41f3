package io.railhil.bench.study.accept;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.monitor.Band;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.view.result.OutputFiles;
import io.railhil.bench.view.result.Summary;
import io.railhil.proto.Identity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result of an acceptance, by requirement and scenario. The exit code, the summary, JUnit, the
 * JSON and the page are all derived from it.
 */
public final class Matrix {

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

  /** A requirement in one scenario: the worst of its monitors there. */
  public record Cell(
      String scenario,
      Verdict verdict,
      String reason,
      Optional<Evidence> evidence,
      Optional<String> forces,
      OptionalDouble brokenAtS) {}

  /**
   * A requirement in every scenario that judged it.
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

    /** Returns why it did not pass, and in which scenario. */
    String remark() {
      return worst()
              .filter(cell -> cell.verdict() != Verdict.PASS)
              .map(cell -> cell.scenario() + ": ")
              .orElse("")
          + reason;
    }

    double totalS() {
      return judgedS.getOrDefault(Band.FORWARD, 0.0) + judgedS.getOrDefault(Band.BACKWARD, 0.0);
    }
  }

  private static final Comparator<Cell> WORST_FIRST =
      Severity.worstFirst(Cell::verdict, Cell::evidence);
  private static final int DIGITS = 4;

  final Suite suite;
  final Terms terms;
  final List<Attempts> attempts;
  final int resumptions;
  public final Optional<Explored> explored;
  private final Map<String, Identity> introduced;
  public final List<RunResult> results;
  public final List<Row> rows;
  final Map<Requirement, FollowUp> followUps;

  /** What, apart from its requirements and its scenarios, keeps the acceptance from a verdict. */
  final List<String> problems;

  /**
   * Takes the attempts in the order of the suite's scenarios.
   *
   * @param introduced who the controllers said they were, if they were asked before the scenarios
   */
  Matrix(
      Suite suite,
      Terms terms,
      List<Attempts> attempts,
      Map<String, Identity> introduced,
      int resumptions,
      Optional<Explored> explored) {
    this.explored = explored;
    this.introduced = introduced;
    this.suite = suite;
    this.terms = terms;
    this.attempts = List.copyOf(attempts);
    this.resumptions = resumptions;
    results = attempts.stream().map(Attempts::result).toList();
    followUps = Map.of();
    problems =
        Terms.ROLES.stream()
            .filter(role -> answered(role).size() > 1)
            .map(role -> "more than one " + role + " answered: " + controller(role))
            .toList();
    Map<Requirement, List<Cell>> cells = new EnumMap<>(Requirement.class);
    for (RunResult result : results) {
      cells(result)
          .forEach(
              (requirement, cell) ->
                  cells.computeIfAbsent(requirement, key -> new ArrayList<>()).add(cell));
    }
    BandTimes judged = BandTimes.join(attempts.stream().map(Attempts::judged), Double::sum);
    rows =
        Arrays.stream(Requirement.values())
            .map(each -> row(each, cells.getOrDefault(each, List.of()), judged))
            .toList();
  }

  private Matrix(Matrix base, Map<Requirement, FollowUp> followUps, List<String> problems) {
    suite = base.suite;
    terms = base.terms;
    attempts = base.attempts;
    introduced = base.introduced;
    resumptions = base.resumptions;
    explored = base.explored;
    results = base.results;
    rows = base.rows;
    this.followUps = followUps;
    this.problems = problems;
  }

  /** Returns this with what more is known of its failures. */
  Matrix followedUp(Map<Requirement, FollowUp> found) {
    return new Matrix(this, found, problems);
  }

  /** Returns this with a further problem, which makes it inconclusive. */
  Matrix spoiled(String why) {
    return new Matrix(this, followUps, Stream.concat(problems.stream(), Stream.of(why)).toList());
  }

  /** Returns the cell of each requirement that applied in a run. */
  static Map<Requirement, Cell> cells(RunResult result) {
    Map<Requirement, Cell> worst = new EnumMap<>(Requirement.class);
    for (CheckResult check : result.applied()) {
      worst.merge(
          Requirement.of(check.name()),
          new Cell(
              Suite.stem(result.scenario()),
              check.verdict(),
              check.reason(),
              check.evidence(),
              Summary.forces(check),
              check.violatedAtS()),
          BinaryOperator.minBy(WORST_FIRST));
    }
    return worst;
  }

  private Row row(Requirement requirement, List<Cell> cells, BandTimes judged) {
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
    if (cells.isEmpty() && !suite.owes(requirement)) {
      return unjudged(requirement, Outcome.NOT_RUN, "it is outside this part of the suite");
    }
    Map<Band, Double> judgedS = new EnumMap<>(Band.class);
    for (Band band : Band.values()) {
      judgedS.put(band, judged.of(requirement, band));
    }
    Set<Band> missed = requirement.bands(suite.sizing);
    missed.removeIf(band -> suite.scope.lacksScenarios() || judged.covers(requirement, band));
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
            ? "no scenario judged it"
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

  /**
   * Passes only if every scenario passed, and every requirement that was to be judged. A scenario
   * that was cut short outweighs a failure elsewhere, and one that only missed deadlines does not.
   */
  public Verdict verdict() {
    boolean cutShort =
        results.stream()
            .map(RunResult::ending)
            .anyMatch(ending -> !ending.completed() && ending != Ending.MISSED_DEADLINES);
    if (cutShort || !problems.isEmpty()) {
      return Verdict.INCONCLUSIVE;
    }
    Verdict ofRequirements =
        Severity.worst(rows.stream().flatMap(row -> row.outcome().verdict().stream()));
    return Severity.worst(
        Stream.concat(Stream.of(ofRequirements), results.stream().map(RunResult::verdict)));
  }

  /** Returns the table for the terminal, with last lines that sum it up. */
  public String text() {
    return MatrixText.of(this);
  }

  public boolean isPartial() {
    return suite.scope.partial();
  }

  String title() {
    return (suite.scope.partial() ? "Partial acceptance on " : "Acceptance on ")
        + suite.sizing.vehicle.name();
  }

  private List<Identity> answered(String role) {
    return Stream.concat(
            attempts.stream()
                .flatMap(each -> each.all().stream())
                .map(attempt -> attempt.run().controllers()),
            Stream.of(introduced))
        .flatMap(who -> Stream.ofNullable(who.get(role)))
        .distinct()
        .toList();
  }

  /** Returns who answered first, by role. */
  Map<String, Identity> controllers() {
    Map<String, Identity> controllers = new TreeMap<>();
    Terms.ROLES.forEach(role -> answered(role).forEach(who -> controllers.putIfAbsent(role, who)));
    return controllers;
  }

  /** Names whoever answered in a role. */
  String controller(String role) {
    List<Identity> all = answered(role);
    return all.isEmpty()
        ? "none answered"
        : all.stream().map(Matrix::name).collect(Collectors.joining(" and "));
  }

  static String name(Identity who) {
    return (who.name() + " " + who.version()).strip();
  }

  /** Returns sentences that say who was judged, and in which way. */
  String subject() {
    return Terms.ROLES.stream()
            .map(role -> role.toUpperCase(Locale.ROOT) + ": " + controller(role) + ". ")
            .collect(Collectors.joining())
        + "Run in "
        + Terms.timing(terms.budget())
        + "."
        + explored.map(it -> " " + it.sentence()).orElse("");
  }

  /** Returns what no reader of the verdict may overlook, as sentences. */
  List<String> cautions() {
    List<String> lines = new ArrayList<>();
    problems.forEach(problem -> lines.add("There is no verdict: " + problem + "."));
    lines.addAll(suite.shortfalls());
    if (suite.leavesFailuresOpen()) {
      lines.add("Not every earlier failure was tried again; the next --failed takes them up.");
    }
    lines.addAll(suite.departures());
    terms.budget().ifPresent(budget -> lines.addAll(budget.changes()));
    if (suite.scope.partial()) {
      lines.add("This is no acceptance: of the suite, it ran " + suite.scope.words() + ".");
    }
    return lines;
  }

  /** Returns a sentence for each stall, each repeat and the resumptions. */
  List<String> history() {
    List<String> lines = new ArrayList<>();
    attempts.forEach(each -> lines.addAll(each.history()));
    if (resumptions > 0) {
      lines.add(
          "The acceptance was resumed " + (resumptions == 1 ? "once." : resumptions + " times."));
    }
    return lines;
  }

  long count(Outcome outcome) {
    return rows.stream().filter(row -> row.outcome() == outcome).count();
  }

  /** Writes the file of each scenario that failed into a folder, and returns their paths. */
  public List<Path> writeFailedScenarios(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      if (results.get(i).verdict() != Verdict.PASS) {
        Path file = folder.resolve(suite.draft(i).stem + ".yaml");
        OutputFiles.replace(
            file, suite.yaml(suite.draft(i)).substring(MarkedFiles.MARK.length() + 1));
        files.add(file);
      }
    }
    return files;
  }

  public static String rounded(double value) {
    return Math.abs(value) < 1e-6 ? "0" : Numbers.significant(value, DIGITS);
  }
}
