package io.railhil.bench.study.accept;

import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.text.TextTable;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.RunResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A suite's results, by requirement and scenario. */
public final class Matrix {
  /** A requirement in one scenario: the worst of its checks there. */
  record Cell(String scenario, Verdict verdict, String reason, Optional<Evidence> evidence) {}

  /** A requirement in every scenario that judges it. */
  record Row(Requirement requirement, Optional<String> exemption, List<Cell> cells) {
    Optional<Cell> worst() {
      return cells.stream().min(WORST_FIRST);
    }

    Verdict verdict() {
      return worst().map(Cell::verdict).orElse(Verdict.INCONCLUSIVE);
    }

    String verdictId() {
      return exemption.isPresent() ? "not-applicable" : verdict().id();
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
  final List<Row> rows;

  /** Takes the results in the order of the suite's scenarios. */
  public Matrix(Suite suite, List<RunResult> results) {
    this.suite = suite;
    this.results = List.copyOf(results);
    rows =
        Arrays.stream(Requirement.values())
            .map(
                requirement ->
                    new Row(
                        requirement,
                        suite.exemption(requirement),
                        results.stream()
                            .flatMap(result -> cell(requirement, result).stream())
                            .toList()))
            .toList();
  }

  static Optional<Cell> cell(Requirement requirement, RunResult result) {
    return result.checks().stream()
        .filter(check -> Requirement.of(check.name()) == requirement)
        .map(check -> cell(check, result))
        .min(WORST_FIRST);
  }

  /** A run that went wrong, as by missing its deadlines, judged nothing. */
  private static Cell cell(CheckResult check, RunResult result) {
    String stem = Suite.stem(result.scenario());
    boolean spoiled =
        !result.ending().completed()
            || (check.verdict() == Verdict.PASS && !result.problems().isEmpty());
    return spoiled
        ? new Cell(
            stem, Verdict.INCONCLUSIVE, String.join("; ", result.problems()), Optional.empty())
        : new Cell(stem, check.verdict(), check.reason(), check.evidence());
  }

  /** Passes only if every run ended and every requirement that applies has passed. */
  public Verdict verdict() {
    if (results.stream().anyMatch(result -> !result.ending().completed())) {
      return Verdict.INCONCLUSIVE;
    }
    return rows.stream()
        .filter(row -> row.exemption().isEmpty())
        .map(Row::verdict)
        .min(Comparator.comparingInt(SEVERITY::indexOf))
        .orElse(Verdict.INCONCLUSIVE);
  }

  /** Returns the letter that heads a scenario's column. */
  public static char letter(int index) {
    return (char) (index < 26 ? 'a' + index : 'A' + index - 26);
  }

  /** Returns the matrix for the terminal, with a last line that sums it up. */
  public String text() {
    StringBuilder letters = new StringBuilder();
    IntStream.range(0, results.size()).forEach(i -> letters.append(letter(i)));
    TextTable table =
        new TextTable("Requirement", letters.toString(), "Verdict", "Limit", "Worst", "Margin", "");
    for (Row row : rows) {
      Optional<Evidence> evidence = row.worst().flatMap(Cell::evidence);
      table.row(
          row.requirement().id(),
          results.stream()
              .map(result -> mark(cell(row.requirement(), result)))
              .collect(Collectors.joining()),
          row.exemption().isPresent() ? "n/a" : word(row.verdict()),
          suite.limits.text(row.requirement()),
          evidence.map(it -> rounded(it.value())).orElse(""),
          evidence.map(it -> rounded(it.margin())).orElse(""),
          row.exemption().or(() -> row.worst().map(Matrix::where)).orElse("no scenario judged it"));
    }
    return table.plain()
        + "  + passed, X failed, ? inconclusive, . not judged there\n\n"
        + "%s  %s: %d requirements passed, %d failed, %d inconclusive, %d not applicable"
            .formatted(
                verdict(),
                Suggestions.printable(suite.sizing.vehicle.name()),
                count("pass"),
                count("fail"),
                count("inconclusive"),
                count("not-applicable"));
  }

  static String rounded(double value) {
    return Math.abs(value) < 1e-6 ? "0" : Numbers.significant(value, DIGITS);
  }

  private static String where(Cell cell) {
    return cell.verdict() == Verdict.PASS ? "" : cell.scenario() + ": " + cell.reason();
  }

  private static String word(Verdict verdict) {
    return verdict == Verdict.PASS ? verdict.id() : verdict.name();
  }

  private static String mark(Optional<Cell> cell) {
    return cell.map(
            it ->
                switch (it.verdict()) {
                  case PASS -> "+";
                  case FAIL -> "X";
                  case INCONCLUSIVE -> "?";
                })
        .orElse(".");
  }

  private long count(String verdictId) {
    return rows.stream().filter(row -> row.verdictId().equals(verdictId)).count();
  }
}
