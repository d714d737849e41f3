package io.railhil.bench.study.accept;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.loop.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What an acceptance says nothing about. */
final class Untested {
  private Untested() {}

  static List<String> of(Matrix matrix) {
    List<String> lines = new ArrayList<>();
    if (matrix.suite.scope.partial()) {
      lines.add("The rest of the suite, of which this run had " + matrix.suite.scope.words() + ".");
    }
    if (matrix.count(Matrix.Outcome.NOT_RUN) > 0) {
      lines.add(
          matrix.rows.stream()
              .filter(row -> row.outcome() == Matrix.Outcome.NOT_RUN)
              .map(row -> row.requirement().id())
              .collect(Collectors.joining(", ", "These requirements: ", ".")));
    }
    lines.addAll(matrix.suite.waivers());
    if (matrix.terms.budget().isEmpty()) {
      lines.add("Timing: the scenarios ran in lockstep, where the bench waits for each answer.");
    }
    lines.add(
        "More than "
            + Numbers.plain(
                Math.floor(
                    matrix.results.stream().mapToDouble(RunResult::simulatedS).max().orElse(0)))
            + " s without a restart.");
    matrix.explored.ifPresentOrElse(
        explored -> {
          lines.addAll(explored.unreached());
          lines.add("More than two faults at once, or failed speed sensors on half of four axles.");
          lines.add("A controller that falls silent on a poor rail.");
        },
        () ->
            lines.add(
                "Faults in pairs, each fault at every speed and lever, the heaviest train and a changing load; the walks of the whole suite drive those."));
    lines.add("Curves, couplers, the automatic driver, and running with the protection off.");
    lines.add("What the controllers report of themselves, such as diagnostic codes.");
    return lines;
  }
}
