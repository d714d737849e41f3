package io.railhil.bench.study.accept;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.bench.LongProof;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.RealTimeTest;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.Stall;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bench.view.result.Keeping;
import io.railhil.bridge.InProcessLink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One scenario of 7 s in real time: power from 0.5 s, and an emergency brake at about 5 s. Stalls
 * are made by sleeping, and the budget is wide enough for the host to add none.
 */
@LongProof
class StalledAcceptanceTest {
  private static final int STALL_MS = 600;
  private static final Budget BUDGET = new Budget(100, 500, 100);

  @TempDir Path folder;
  private int attempts;

  private static Consumer<Run> stallingAt(double atS) {
    return run -> run.observe(timeS -> RealTimeTest.sleep(timeS == atS ? STALL_MS : 0));
  }

  /** A TCU that gives half the traction from 3.6 s. */
  private static Run weak(Run run) {
    return run.tcu(
        new InProcessLink<>(
            TamperedController.tcu()
                .sensing((in, out, data) -> in.throttle /= in.timeUs > 3_600_000 ? 2 : 1)));
  }

  /** Runs the scenario, with one change for each attempt. Any further attempt fails the test. */
  private Matrix accept(Budget budget, int repeats, List<Consumer<Run>> changes)
      throws IOException {
    Suite suite =
        new Suite(
            "track-motor-car",
            Limits.DEFAULT,
            1,
            folder,
            Scope.WHOLE.again(Set.of("start"), Set.of()));
    Matrix matrix =
        new AcceptanceRun(suite, new Terms(Set.of(), Optional.of(budget), false, repeats))
            .writingTo(folder, usual -> Keeping.NOTHING)
            .execute(run -> changes.get(attempts++).accept(run));
    assertThat(attempts).isEqualTo(changes.size());
    return matrix;
  }

  @Test
  void twoAttemptsThatStallInDifferentPlacesPassTogether() throws IOException {
    Matrix matrix = accept(BUDGET, 4, List.of(stallingAt(0.1), stallingAt(4.5)));

    assertThat(matrix.verdict()).as(matrix.text()).isEqualTo(Verdict.PASS);
    for (String report : List.of("index.html", "junit.xml")) {
      assertThat(folder.resolve(report))
          .content()
          .contains("ms late at 0.102 s", "ms late at 4.502 s", "start, attempt 1, was repeated");
    }
    assertThat(matrix.text())
        .contains(
            "ms late at 0.102 s",
            "start, attempt 1, was repeated",
            "changed to 500 ms; its default is 50 ms");
    assertThat(
            Yaml.read(folder.resolve("acceptance.json"))
                .get("scenarios")
                .list()
                .get(0)
                .get("attempts")
                .list())
        .extracting(attempt -> attempt.get("stalls").list().get(0).get("at_s").text())
        .containsExactly("0.102", "4.502");
    assertThat(Yaml.read(folder.resolve("start/attempt-1/result.json")).get("verdict").text())
        .isEqualTo("inconclusive");
    assertThat(Yaml.read(folder.resolve("start/result.json")).get("verdict").text())
        .isEqualTo("pass");
  }

  @Test
  void theUsualRepeatsOutlastFiveStallsInOnePlace() throws IOException {
    Consumer<Run> early = stallingAt(0.1);
    Matrix matrix =
        accept(
            BUDGET,
            Terms.USUAL_REPEATS,
            List.of(early, early, early, early, early, stallingAt(4.5)));

    assertThat(matrix.verdict()).as(matrix.text()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aStallGivesNoPassNoFailureAndNoCoverageToWhatItTouched() throws IOException {
    Matrix matrix = accept(BUDGET, 0, List.of(run -> stallingAt(3.5).accept(weak(run))));

    assertThat(matrix.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(matrix.row(Requirement.EFFORT).outcome()).isEqualTo(Matrix.Outcome.INCONCLUSIVE);
    assertThat(matrix.row(Requirement.EFFORT).reason())
        .startsWith("the bench stalled, and left 3.502 to ");
    Stall stall = matrix.attempts.get(0).last().stalls().get(0);
    assertThat(stall.untilS())
        .as("for as long as the defect shows, and 2 s more")
        .isGreaterThan(6.5);
    assertThat(matrix.row(Requirement.MOTOR_FLUX).totalS())
        .isCloseTo(3.5 + matrix.results.get(0).simulatedS() - stall.untilS(), within(0.03));
    assertThat(matrix.row(Requirement.UNASKED).outcome())
        .as("judged only before the throttle opens")
        .isEqualTo(Matrix.Outcome.PASS);
  }

  @Test
  void aDefectThatAStallHidFailsInTheRepeatAndThatFailureIsNotTriedAgain() throws IOException {
    Matrix matrix =
        accept(
            BUDGET,
            4,
            List.of(
                run -> stallingAt(3.5).accept(weak(run)),
                run -> stallingAt(0.1).accept(weak(run))));

    assertThat(matrix.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(matrix.row(Requirement.EFFORT).outcome()).isEqualTo(Matrix.Outcome.FAIL);
  }

  @Test
  void aControllersSilenceBeforeAnInterruptStands() throws IOException {
    Consumer<Run> silentThenStopped =
        run ->
            run.bcu(RealTimeTest.deaf(100, 300))
                .observe(
                    timeS -> {
                      if (timeS == 1) {
                        Thread.currentThread().interrupt();
                      }
                    });

    Matrix matrix = accept(BUDGET, 4, List.of(silentThenStopped));

    assertThat(matrix.results.get(0).ending()).isEqualTo(Ending.INTERRUPTED);
    assertThat(matrix.attempts.get(0).isSettled()).isTrue();
  }

  @Test
  void aControllerThatLosesFramesIsNotTriedAgainThoughTheBenchStalledToo() throws IOException {
    Matrix matrix =
        accept(
            new Budget(100, 500, 1),
            4,
            List.of(run -> stallingAt(0.1).accept(run.bcu(RealTimeTest.deaf(2000, 2040)))));

    assertThat(matrix.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(matrix.results.get(0).problems())
        .anyMatch(problem -> problem.startsWith("the bcu controller answered"));
    assertThat(matrix.attempts.get(0).isSettled()).as("nor on a resumption").isTrue();
  }
}
