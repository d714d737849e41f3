package io.railhil.bench.study.accept;

import io.railhil.bcu.ReferenceBcu;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.Role;
import io.railhil.tcu.ReferenceTcu;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Looks into each failure: whose it is, and how short a scenario repeats it. */
final class FollowUps {
  /** Each may take several runs of the user's controllers, in real time too. */
  private static final int MOST_RERUN = 5;

  private final Matrix matrix;
  private final Consumer<Run> seat;
  private final Optional<Path> excerpts;
  private final List<String> stems;
  private final Map<Integer, RunResult> references = new HashMap<>();
  private int cut;
  private int swapped;

  private FollowUps(Matrix matrix, Consumer<Run> seat, Optional<Path> excerpts) {
    this.matrix = matrix;
    this.seat = seat;
    this.excerpts = excerpts;
    stems = matrix.suite.scenarios().stream().map(Suite::stem).toList();
  }

  /**
   * Returns what more is known of each failed requirement.
   *
   * @param seat puts the user's controllers into a run
   * @param excerpts the folder for excerpts, if files are written
   */
  static Map<Requirement, FollowUp> of(Matrix matrix, Consumer<Run> seat, Optional<Path> excerpts) {
    FollowUps inquiry = new FollowUps(matrix, seat, excerpts);
    Map<Requirement, FollowUp> followUps = new EnumMap<>(Requirement.class);
    matrix.rows.stream()
        .filter(row -> row.outcome() == Matrix.Outcome.FAIL)
        .sorted(Comparator.comparing(row -> FailureAccount.cause(matrix, row).isPresent()))
        .takeWhile(row -> !Thread.currentThread().isInterrupted())
        .forEachOrdered(row -> followUps.put(row.requirement(), inquiry.into(row)));
    return followUps;
  }

  private FollowUp into(Matrix.Row row) {
    Requirement broken = row.requirement();
    int index = stems.indexOf(row.worst().orElseThrow().scenario());
    Scenario scenario = matrix.suite.scenarios().get(index);
    int ownSeats = matrix.terms.ownSeats().size();
    Optional<Verdict> reference =
        ownSeats == 0
            ? Optional.empty()
            : Optional.ofNullable(
                    Matrix.cells(
                            references.computeIfAbsent(index, same -> new Run(scenario).execute()))
                        .get(broken))
                .map(Matrix.Cell::verdict)
                .or(() -> Optional.of(Verdict.INCONCLUSIVE));
    boolean usersOwn = ownSeats > 0 && !reference.equals(Optional.of(Verdict.FAIL));
    return new FollowUp(
        reference,
        usersOwn && ownSeats > 1 && swapped++ < MOST_RERUN
            ? failingAlone(scenario, broken)
            : Optional.empty(),
        excerpt(row, index, usersOwn));
  }

  /**
   * Returns nothing if a run did not judge the requirement, since that would clear a controller
   * unseen.
   */
  private Optional<List<String>> failingAlone(Scenario scenario, Requirement broken) {
    List<String> roles = new ArrayList<>();
    for (String role : Terms.ROLES) {
      Run run = new Run(scenario);
      seat.accept(run);
      RunResult result =
          (role.equals(Role.TCU.id())
                  ? run.bcu(new InProcessLink<>(new ReferenceBcu()))
                  : run.tcu(new InProcessLink<>(new ReferenceTcu())))
              .execute();
      Matrix.Cell cell = Matrix.cells(result).get(broken);
      if (!result.ending().completed() || cell == null || cell.verdict() == Verdict.INCONCLUSIVE) {
        return Optional.empty();
      }
      if (cell.verdict() == Verdict.FAIL) {
        roles.add(role);
      }
    }
    return Optional.of(roles);
  }

  private Optional<FollowUp.Excerpt> excerpt(Matrix.Row row, int index, boolean usersOwn) {
    Suite suite = matrix.suite;
    boolean onlyLong =
        row.cells().stream()
            .filter(cell -> cell.verdict() == Verdict.FAIL)
            .allMatch(
                cell ->
                    suite.draft(stems.indexOf(cell.scenario())).timeS() > Suite.LONG_SCENARIO_S);
    List<Double> speedsKmh = matrix.attempts.get(index).last().speedsKmh();
    if (excerpts.isEmpty() || !onlyLong || speedsKmh.isEmpty() || cut++ >= MOST_RERUN) {
      return Optional.empty();
    }
    Path file = excerpts.get().resolve(row.requirement().id().toLowerCase(Locale.ROOT) + ".yaml");
    return new Excerpts(suite, row.requirement(), seat, usersOwn, matrix.terms.budget().isPresent())
        .cut(suite.draft(index), speedsKmh, row.worst().orElseThrow().brokenAtS().orElseThrow())
        .map(part -> new FollowUp.Excerpt(file, suite.yaml(part)));
  }
}
