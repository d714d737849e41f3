package io.railhil.bench.study.accept;

import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.text.TextTable;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.check.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The matrix for the terminal. */
final class MatrixText {
  private MatrixText() {}

  static String of(Matrix matrix) {
    TextTable table =
        new TextTable("Requirement", "Of", "Verdict", "Limit", "Worst", "Margin", "Judged, s", "");
    StringBuilder failures = new StringBuilder();
    for (Matrix.Row row : matrix.rows) {
      if (row.outcome() == Matrix.Outcome.NOT_RUN) {
        continue;
      }
      Optional<Evidence> evidence = row.worst().flatMap(Matrix.Cell::evidence);
      table.row(
          row.requirement().id(),
          row.requirement().concern().toString(),
          word(row.outcome()),
          matrix.suite.limits.text(row.requirement()),
          evidence.map(it -> Matrix.rounded(it.value())).orElse(""),
          evidence.map(it -> Matrix.rounded(it.margin())).orElse(""),
          row.cells().isEmpty() ? "" : Numbers.significant(row.totalS(), 3),
          Suggestions.printable(row.remark()));
      if (row.outcome() == Matrix.Outcome.FAIL && FailureAccount.cause(matrix, row).isEmpty()) {
        failures.append('\n').append(failure(matrix, row));
        matrix.rows.stream()
            .filter(other -> FailureAccount.cause(matrix, other).filter(row::equals).isPresent())
            .forEach(
                other ->
                    failures.append(("It is followed by " + failure(matrix, other)).indent(2)));
      }
    }
    return table.plain()
        + failures
        + paragraph(spoiledScenarios(matrix))
        + paragraph(matrix.history())
        + "\n"
        + total(matrix)
        + paragraph(Stream.concat(Stream.of(matrix.subject()), matrix.cautions().stream()).toList())
            .stripTrailing();
  }

  private static String paragraph(List<String> lines) {
    return lines.isEmpty()
        ? ""
        : lines.stream().map(Suggestions::printable).collect(Collectors.joining("\n", "\n", "\n"));
  }

  /** Says why each scenario that ran has no verdict. */
  private static List<String> spoiledScenarios(Matrix matrix) {
    return matrix.results.stream()
        .filter(
            result ->
                result.verdict() == Verdict.INCONCLUSIVE
                    && result.steps() > 0
                    && !result.problems().isEmpty())
        .map(
            result ->
                Suite.stem(result.scenario())
                    + " is inconclusive: "
                    + String.join("; ", result.problems())
                    + ".")
        .toList();
  }

  private static String failure(Matrix matrix, Matrix.Row row) {
    List<String> lines = new ArrayList<>();
    lines.add(row.requirement().id() + ": " + matrix.suite.limits.sentence(row.requirement()));
    FailureAccount.of(matrix, row).forEach(line -> lines.add(Suggestions.printable(line)));
    return String.join("\n  ", lines) + "\n";
  }

  private static String total(Matrix matrix) {
    Scope scope = matrix.suite.scope;
    long waived = matrix.count(Matrix.Outcome.WAIVED);
    return "%s%s  %s: %d requirements passed, %d failed, %d inconclusive, %d not applicable"
            .formatted(
                scope.partial() ? "PARTIAL " : "",
                matrix.verdict(),
                Suggestions.printable(matrix.suite.sizing.vehicle.name()),
                matrix.count(Matrix.Outcome.PASS),
                matrix.count(Matrix.Outcome.FAIL),
                matrix.count(Matrix.Outcome.INCONCLUSIVE),
                matrix.count(Matrix.Outcome.NOT_APPLICABLE))
        + (waived > 0 ? ", " + waived + " waived" : "")
        + (scope.partial() ? ", " + matrix.count(Matrix.Outcome.NOT_RUN) + " not run" : "");
  }

  private static String word(Matrix.Outcome outcome) {
    return switch (outcome) {
      case FAIL, INCONCLUSIVE -> outcome.name();
      case NOT_APPLICABLE -> "n/a";
      case PASS, WAIVED, NOT_RUN -> outcome.id();
    };
  }
}
