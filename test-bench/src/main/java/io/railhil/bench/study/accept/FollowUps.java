package io.railhil.bench.study.accept;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.monitor.Requirement;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Looks into each failure of controllers other than the reference ones. */
final class FollowUps {
  /** Each may take several runs of the user's controllers, in real time too. */
  private static final int MOST_EXCERPTS = 5;

  private FollowUps() {}

  /**
   * Returns what more is known of each failed requirement.
   *
   * @param seat puts the user's controllers into a run
   * @param excerpts the folder for excerpts, if files are written
   */
  static Map<Requirement, FollowUp> of(Matrix matrix, Consumer<Run> seat, Optional<Path> excerpts) {
    Suite suite = matrix.suite;
    List<String> stems = suite.scenarios().stream().map(Suite::stem).toList();
    Map<Integer, RunResult> references = new HashMap<>();
    Map<Requirement, FollowUp> followUps = new EnumMap<>(Requirement.class);
    int tried = 0;
    for (Matrix.Row row : matrix.rows) {
      if (row.outcome() != Matrix.Outcome.FAIL || Thread.currentThread().isInterrupted()) {
        continue;
      }
      Requirement broken = row.requirement();
      Matrix.Cell worst = row.worst().orElseThrow();
      int index = stems.indexOf(worst.scenario());
      RunResult reference =
          references.computeIfAbsent(index, same -> new Run(suite.scenarios().get(same)).execute());
      boolean onlyLong =
          row.cells().stream()
              .filter(cell -> cell.verdict() == Verdict.FAIL)
              .allMatch(
                  cell ->
                      suite.draft(stems.indexOf(cell.scenario())).timeS() > Suite.LONG_SCENARIO_S);
      Optional<FollowUp.Excerpt> excerpt = Optional.empty();
      if (excerpts.isPresent() && onlyLong && tried++ < MOST_EXCERPTS) {
        Path file = excerpts.get().resolve(broken.id().toLowerCase(Locale.ROOT) + ".yaml");
        List<Double> speedsKmh = matrix.attempts.get(index).last().speedsKmh();
        excerpt =
            worst
                .evidence()
                .filter(at -> !speedsKmh.isEmpty())
                .flatMap(at -> Excerpts.cut(suite, index, speedsKmh, broken, at.timeS(), seat))
                .map(text -> new FollowUp.Excerpt(file, text));
      }
      followUps.put(
          broken,
          new FollowUp(
              Optional.ofNullable(Matrix.cells(reference).get(broken)).map(Matrix.Cell::verdict),
              excerpt));
    }
    return followUps;
  }
}
