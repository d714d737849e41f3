package io.railhil.bench.study.accept;

import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.view.page.Cell;
import io.railhil.bench.view.page.Page;
import io.railhil.bench.view.result.OutputFiles;
import io.railhil.bench.view.result.OutputFolder;
import io.railhil.proto.Identity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The matrix as index.html. Each mark leads to its scenario's report. */
public final class MatrixPage {
  private MatrixPage() {}

  /** Writes the file into a folder. */
  public static void write(Matrix matrix, Path folder) throws IOException {
    List<String> stems =
        matrix.results.stream().map(result -> Suite.stem(result.scenario())).toList();
    List<Cell> head =
        new ArrayList<>(
            List.of(
                Cell.of("Verdict"),
                Cell.of("Requirement"),
                Cell.number("Limit"),
                Cell.number("Worst"),
                Cell.number("Margin")));
    stems.forEach(
        stem -> head.add(new Cell(stem, "turned", "", "", "").linkedTo(stem, OutputFolder.REPORT)));
    List<Matrix.Row> applying =
        matrix.rows.stream().filter(row -> row.exemption().isEmpty()).toList();
    Map<String, Identity> controllers = new TreeMap<>();
    matrix.results.forEach(result -> controllers.putAll(result.controllers()));
    long passed = applying.stream().filter(row -> row.verdict() == Verdict.PASS).count();
    String who =
        controllers.values().stream()
            .map(it -> " · " + it.name() + " " + it.version())
            .collect(Collectors.joining());
    Page page =
        new Page(
                "Acceptance on " + matrix.suite.sizing.vehicle.name(),
                passed + " of " + applying.size() + " requirements passed" + who)
            .verdict(matrix.verdict());
    page.table(
        "matrix",
        head,
        applying.stream()
            .sorted(Comparator.comparing(row -> row.verdict() == Verdict.PASS))
            .map(row -> cells(row, stems, matrix.suite.limits))
            .toList());
    page.heading("Requirements")
        .table(
            List.of("Id", "Measure", ""),
            matrix.rows.stream()
                .map(
                    row ->
                        List.of(
                            Cell.of(row.requirement().id()),
                            Cell.of(row.requirement().measure()),
                            Cell.of(
                                row.exemption().map(why -> "Does not apply: " + why).orElse(""))))
                .toList());
    OutputFiles.replace(folder.resolve(OutputFolder.INDEX), page.html());
  }

  private static List<Cell> cells(Matrix.Row row, List<String> stems, Limits limits) {
    Optional<Evidence> worst = row.worst().flatMap(Matrix.Cell::evidence);
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                Cell.verdict(row.verdict()),
                Cell.of(row.requirement().id()).hinting(row.requirement().measure()),
                Cell.number(limits.text(row.requirement())),
                Cell.number(worst.map(it -> Matrix.rounded(it.value())).orElse("")),
                Cell.number(worst.map(it -> Matrix.rounded(it.margin())).orElse(""))));
    for (String stem : stems) {
      cells.add(
          row.cells().stream()
              .filter(cell -> cell.scenario().equals(stem))
              .findAny()
              .map(MatrixPage::mark)
              .orElse(new Cell("", "mark", "", "", "")));
    }
    return cells;
  }

  private static Cell mark(Matrix.Cell cell) {
    String margin =
        cell.evidence().map(it -> "margin " + Matrix.rounded(it.margin()) + " ").orElse("");
    return new Cell(
            Cell.sign(cell.verdict()),
            "mark " + cell.verdict().id(),
            "",
            "",
            cell.scenario() + ": " + margin + cell.reason())
        .linkedTo(cell.scenario(), OutputFolder.REPORT);
  }
}
