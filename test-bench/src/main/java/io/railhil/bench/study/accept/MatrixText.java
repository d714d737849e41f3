package io.railhil.bench.study.accept;

import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.text.TextTable;
import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.check.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The matrix for the terminal. */
final class MatrixText {
  private MatrixText() {}

  static String of(Matrix matrix, Map<Requirement, FollowUp> followUps) {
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
          Suggestions.printable(remark(row)));
      if (row.outcome() == Matrix.Outcome.FAIL) {
        failures.append(failure(row, Optional.ofNullable(followUps.get(row.requirement()))));
      }
    }
    matrix
        .suite
        .shortfalls()
        .forEach(line -> failures.append("\nWarning: ").append(line).append("\n"));
    return table.plain() + failures + "\n" + total(matrix);
  }

  private static String remark(Matrix.Row row) {
    return row.worst()
            .filter(cell -> cell.verdict() != Verdict.PASS)
            .map(cell -> cell.scenario() + ": ")
            .orElse("")
        + row.reason();
  }

  private static String failure(Matrix.Row row, Optional<FollowUp> followUp) {
    List<String> drives =
        row.cells().stream()
            .filter(cell -> cell.verdict() == Verdict.FAIL)
            .map(Matrix.Cell::scenario)
            .toList();
    List<String> lines = new ArrayList<>();
    lines.add("\n" + row.requirement().id() + ": " + row.requirement().measure());
    lines.add(
        "It fails in %d of %d drives, and worst in %s."
            .formatted(drives.size(), row.cells().size(), row.worst().orElseThrow().scenario()));
    row.worst()
        .ifPresent(
            cell ->
                cell.forces()
                    .ifPresent(
                        forces ->
                            lines.add(
                                "At "
                                    + Matrix.rounded(cell.evidence().orElseThrow().timeS())
                                    + " s there: "
                                    + forces
                                    + ".")));
    followUp.ifPresent(
        more -> more.sentences().forEach(line -> lines.add(Suggestions.printable(line))));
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
        + (scope.partial()
            ? ", %d not run\nThis is no acceptance: it ran %s."
                .formatted(matrix.count(Matrix.Outcome.NOT_RUN), scope.words())
            : "");
  }

  private static String word(Matrix.Outcome outcome) {
    return switch (outcome) {
      case FAIL, INCONCLUSIVE -> outcome.name();
      case NOT_APPLICABLE -> "n/a";
      case PASS, WAIVED, NOT_RUN -> outcome.id();
    };
  }
}
