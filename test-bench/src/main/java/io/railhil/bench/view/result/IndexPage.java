package io.railhil.bench.view.result;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.view.page.Cell;
import io.railhil.bench.view.page.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A command's runs as index.html, those that did not pass first. */
final class IndexPage {
  private IndexPage() {}

  /** Takes for each result the name of its folder. */
  static String of(List<String> folders, List<RunResult> results) {
    List<List<Cell>> rows = new ArrayList<>();
    for (int i :
        IntStream.range(0, results.size())
            .boxed()
            .sorted(Comparator.comparing(i -> results.get(i).verdict() == Verdict.PASS))
            .toList()) {
      RunResult result = results.get(i);
      Stream<String> checks =
          result.checks().stream()
              .filter(check -> check.verdict() != Verdict.PASS)
              .map(check -> check.name() + ": " + Summary.explain(check));
      rows.add(
          List.of(
              Cell.verdict(result.verdict()),
              Cell.of(result.scenario().name())
                  .linkedTo(folders.get(i), OutputFolder.REPORT)
                  .hinting(result.scenario().source()),
              Cell.of(result.scenario().plant().vehicle().name()),
              Cell.number(ReportPage.counts(result).replace(" checks passed", "")),
              Cell.of(
                  Stream.of(
                          result.problems().stream(),
                          checks,
                          result.doubts().stream().map(doubt -> "Doubt: " + doubt))
                      .flatMap(Function.identity())
                      .findFirst()
                      .orElse(""))));
    }
    return new Page(
            results.size() + (results.size() == 1 ? " scenario" : " scenarios"),
            Summary.total(results))
        .verdict(RunResult.verdict(results))
        .table(
            "wide",
            List.of(
                Cell.of("Verdict"),
                Cell.of("Scenario"),
                Cell.of("Vehicle"),
                Cell.number("Checks passed"),
                Cell.of("")),
            rows)
        .html();
  }
}
