package io.railhil.bench.study.campaign;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.view.page.Cell;
import io.railhil.bench.view.page.Chart;
import io.railhil.bench.view.page.Chart.Style;
import io.railhil.bench.view.page.Page;
import io.railhil.bench.view.result.OutputFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sweep as index.html. It plots an even sample of the passes and the first failures. */
final class SweepPage {
  private static final int MOST_POINTS = 1500;
  private static final int MOST_LISTED = 100;
  private static final int MAPPED_PARAMETERS = 3;
  private static final int BINS = 8;

  private final List<String> names;
  private final Path folder;
  private final int stride;
  private final List<SweepRow> plotted = new ArrayList<>();
  private final List<SweepRow> listed = new ArrayList<>();
  private int passes;
  private int failures;

  SweepPage(Manifest manifest, Path folder) {
    this.folder = folder;
    names = manifest.parameters();
    // An odd stride does not fall in step with the powers of two in Sobol's points.
    stride = manifest.ownRuns() / MOST_POINTS | 1;
  }

  void add(SweepRow row) {
    Verdict verdict = row.outcome().verdict();
    if (verdict != Verdict.PASS && listed.size() < MOST_LISTED) {
      listed.add(row);
    }
    if (verdict == Verdict.PASS
        ? passes++ % stride == 0
        : (verdict == Verdict.FAIL && failures++ < MOST_POINTS)) {
      plotted.add(row);
    }
  }

  String html(Manifest manifest) {
    SweepDesign design = manifest.design();
    String part =
        manifest.shards() == 1 ? "" : ", shard " + manifest.shard() + " of " + manifest.shards();
    Page page =
        new Page(
                manifest.name(),
                "A "
                    + design.method().id()
                    + " sweep of "
                    + design.runs()
                    + " runs"
                    + part
                    + " · "
                    + manifest.tally().counts())
            .verdict(manifest.verdict());
    if (!manifest.finished()) {
      page.warning("This sweep has not finished. The same command resumes it.");
    }
    page.paragraph(manifest.tally().rate(design.method()));
    if (!plotted.isEmpty()) {
      maps(page);
      page.heading("Margin against each parameter")
          .paragraph(
              "The worst check's margin over the size of its limit. A list's values are numbered from 1.")
          .plots(
              List.of(),
              IntStream.range(0, names.size())
                  .mapToObj(
                      axis ->
                          chart("margin-" + axis, "Margin", axis, row -> row.outcome().margin()))
                  .toList());
    }
    if (!listed.isEmpty()) {
      List<String> head =
          Stream.of(List.of("Verdict", "Run", "Margin"), names, List.of("Check or reason"))
              .flatMap(List::stream)
              .toList();
      page.heading("The first runs that did not pass")
          .table(head, listed.stream().map(this::cells).toList());
    }
    return page.heading("Provenance")
        .table(
            List.of(),
            List.of(
                List.of(Cell.of("Controllers"), Cell.of(manifest.controllers())),
                List.of(Cell.of("Campaign, SHA-256"), Cell.of(manifest.campaign())),
                List.of(Cell.of("Every run"), Cell.of(SweepRow.FILE).linkedTo(SweepRow.FILE))))
        .html();
  }

  /** Maps the pairs of the parameters that tell most about the margin. */
  private void maps(Page page) {
    List<Integer> telling =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(axis -> -influence(axis)))
            .limit(MAPPED_PARAMETERS)
            .toList();
    List<Chart> maps = new ArrayList<>();
    for (int i = 0; i < telling.size(); i++) {
      for (int up : telling.subList(i + 1, telling.size())) {
        maps.add(
            chart(
                "map-" + maps.size(), names.get(up), telling.get(i), row -> row.values().get(up)));
      }
    }
    if (!maps.isEmpty()) {
      page.heading("Where it passes and fails").plots(List.of(), maps);
    }
  }

  /** Returns how far the mean margin ranges over a parameter's bins. */
  private double influence(int axis) {
    DoubleSummaryStatistics range =
        plotted.stream().mapToDouble(row -> row.values().get(axis)).summaryStatistics();
    double width = (range.getMax() - range.getMin()) * 1.000001 / BINS;
    DoubleSummaryStatistics means =
        plotted.stream()
            .collect(
                Collectors.groupingBy(
                    row -> (int) ((row.values().get(axis) - range.getMin()) / width),
                    Collectors.averagingDouble(row -> Math.tanh(row.outcome().margin()))))
            .values()
            .stream()
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    return means.getMax() - means.getMin();
  }

  private Chart chart(String id, String title, int axis, ToDoubleFunction<SweepRow> up) {
    List<SweepRow> rows =
        plotted.stream().sorted(Comparator.comparing(row -> row.values().get(axis))).toList();
    Chart chart =
        new Chart(
            id,
            title + " against " + names.get(axis),
            names.get(axis),
            rows.stream().mapToDouble(row -> row.values().get(axis)).toArray());
    for (Verdict verdict : List.of(Verdict.PASS, Verdict.FAIL)) {
      chart.add(
          verdict.id(),
          verdict == Verdict.PASS ? Style.DOTS : Style.CROSSES,
          rows.stream()
              .mapToDouble(
                  row -> row.outcome().verdict() == verdict ? up.applyAsDouble(row) : Double.NaN)
              .toArray());
    }
    return chart;
  }

  private List<Cell> cells(SweepRow row) {
    Cell run = Cell.number(Integer.toString(row.run() + 1));
    Path kept = CampaignRuns.folderOf(SweepFolder.failure(folder, row.run()));
    double margin = row.outcome().margin();
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                Cell.verdict(row.outcome().verdict()),
                Files.isDirectory(kept)
                    ? run.linkedTo(
                        SweepFolder.FAILURES,
                        String.valueOf(kept.getFileName()),
                        OutputFolder.REPORT)
                    : run,
                Cell.number(Double.isNaN(margin) ? "" : Numbers.significant(margin, 3))));
    row.values().forEach(value -> cells.add(Cell.number(Numbers.plain(value))));
    cells.add(Cell.of(row.outcome().why()));
    return cells;
  }
}
