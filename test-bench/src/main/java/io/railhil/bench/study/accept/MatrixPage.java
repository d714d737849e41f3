package io.railhil.bench.study.accept;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.monitor.Band;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.view.page.Cell;
import io.railhil.bench.view.page.Page;
import io.railhil.bench.view.result.OutputFolder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The matrix as index.html. It leads to each scenario's report. */
final class MatrixPage {
  private MatrixPage() {}

  static String of(Matrix matrix) {
    List<Matrix.Row> judged =
        matrix.rows.stream()
            .filter(row -> row.outcome().verdict().isPresent())
            .sorted(Comparator.comparing(row -> row.outcome() == Matrix.Outcome.PASS))
            .toList();
    Page page =
        new Page(
                matrix.title(),
                "%d of %d requirements passed in %d scenarios · seed %d"
                    .formatted(
                        matrix.count(Matrix.Outcome.PASS),
                        judged.size(),
                        matrix.results.size(),
                        matrix.suite.seed))
            .verdict(matrix.verdict())
            .paragraph(matrix.subject());
    matrix.cautions().forEach(page::warning);
    page.table(
        "requirements",
        List.of(
            Cell.of("Verdict"),
            Cell.of("Requirement"),
            Cell.of("Of"),
            Cell.number("Limit"),
            Cell.number("Worst"),
            Cell.of("In"),
            Cell.of("Says")),
        judged.stream().map(row -> summary(matrix, row)).toList());
    coverage(page, judged);
    history(page, matrix);
    untested(page, matrix);
    scenarios(page, matrix, judged);
    return page.html();
  }

  private static List<Cell> summary(Matrix matrix, Matrix.Row row) {
    Limits limits = matrix.suite.limits;
    List<String> words = new ArrayList<>(List.of(limits.sentence(row.requirement())));
    if (row.outcome() == Matrix.Outcome.INCONCLUSIVE) {
      words.add("Inconclusive: " + row.reason() + ".");
    }
    FailureAccount.cause(matrix, row)
        .ifPresent(
            cause -> words.add("It fails only just after " + cause.requirement().id() + " has."));
    words.addAll(FailureAccount.of(matrix, row));
    return List.of(
        Cell.verdict(row.outcome().verdict().orElseThrow()),
        Cell.of(row.requirement().id()),
        Cell.of(row.requirement().concern().toString()),
        Cell.number(limits.text(row.requirement())),
        Cell.number(
            row.worst()
                .flatMap(Matrix.Cell::evidence)
                .map(it -> Matrix.rounded(it.value()))
                .orElse("")),
        row.worst()
            .map(cell -> Cell.of(cell.scenario()).linkedTo(cell.scenario(), OutputFolder.REPORT))
            .orElse(Cell.of("")),
        Cell.of(String.join(" ", words)));
  }

  private static void coverage(Page page, List<Matrix.Row> judged) {
    List<Cell> head = new ArrayList<>(List.of(Cell.of("Requirement")));
    Arrays.stream(Band.values()).forEach(band -> head.add(Cell.number(band.id())));
    page.heading("Coverage")
        .paragraph(
            "The seconds for which each requirement was judged, by speed, direction and the strongest lever. The speed bands end at 10, 35, 65, 90 and 102 % of top speed, and the lever's at 35, 70 and 100 %. A ? marks a band that was needed and not reached.")
        .table("matrix", head, judged.stream().map(MatrixPage::bands).toList());
  }

  private static List<Cell> bands(Matrix.Row row) {
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(row.requirement().id())));
    row.judgedS()
        .forEach(
            (band, timeS) ->
                cells.add(
                    row.missed().contains(band)
                        ? new Cell("?", "mark inconclusive", "", "", "")
                        : Cell.number(
                            timeS == 0 ? "·" : Numbers.significant(timeS, timeS < 100 ? 2 : 3))));
    return cells;
  }

  private static void history(Page page, Matrix matrix) {
    List<String> lines = matrix.history();
    if (!lines.isEmpty() || matrix.terms.budget().isPresent()) {
      page.heading("Stalls and repeats")
          .table(
              List.of(),
              (lines.isEmpty()
                      ? List.of("The bench never stalled, and no scenario was repeated.")
                      : lines)
                  .stream().map(line -> List.of(Cell.of(line))).toList());
    }
  }

  private static void untested(Page page, Matrix matrix) {
    page.heading("Not tested")
        .table(
            List.of(),
            Stream.concat(
                    Untested.of(matrix).stream(),
                    matrix.rows.stream()
                        .filter(row -> row.outcome() == Matrix.Outcome.NOT_APPLICABLE)
                        .map(
                            row ->
                                row.requirement().id() + " does not apply: " + row.reason() + "."))
                .map(line -> List.of(Cell.of(line)))
                .toList());
  }

  private static void scenarios(Page page, Matrix matrix, List<Matrix.Row> judged) {
    List<List<Cell>> lines = new ArrayList<>();
    for (RunResult result :
        matrix.results.stream()
            .sorted(Comparator.comparing(each -> each.verdict() == Verdict.PASS))
            .toList()) {
      String stem = Suite.stem(result.scenario());
      String failed =
          judged.stream()
              .filter(
                  row ->
                      row.cells().stream()
                          .anyMatch(
                              cell ->
                                  cell.scenario().equals(stem) && cell.verdict() == Verdict.FAIL))
              .map(row -> row.requirement().id())
              .collect(Collectors.joining(", "));
      lines.add(
          List.of(
              Cell.verdict(result.verdict()),
              Cell.of(stem).linkedTo(stem, OutputFolder.REPORT),
              new Cell(result.scenario().name(), "title", "", "", ""),
              Cell.number(Numbers.plain(Math.rint(result.simulatedS()))),
              Cell.of(failed),
              Cell.of(String.join("; ", result.problems()))));
    }
    page.heading("Scenarios")
        .table(
            "requirements",
            List.of(
                Cell.of("Verdict"),
                Cell.of("Scenario"),
                Cell.of(""),
                Cell.number("Seconds"),
                Cell.of("Fails"),
                Cell.of("")),
            lines);
  }
}
