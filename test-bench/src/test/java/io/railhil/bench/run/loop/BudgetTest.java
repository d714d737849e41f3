package io.railhil.bench.run.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A scenario of 10,000 steps and 1,000 frames, which may have 100 late steps and 10 late frames.
 */
class BudgetTest {
  private static final long STEPS = 10_000;

  private static LinkReport report(long lateSteps, long waitingSteps, long missed, long spared) {
    LinkReport.Conduct conduct =
        new LinkReport.Conduct(1000, spared, 5, false, Double.POSITIVE_INFINITY);
    return new LinkReport(
        Map.of(
            "bcu",
            new LinkReport.Traffic(1000, missed, 0, 0, 0, 0, Optional.empty(), List.of(), conduct)),
        Optional.empty(),
        lateSteps + waitingSteps,
        Optional.empty(),
        new LinkReport.Schedule(lateSteps, 5, waitingSteps, List.of()));
  }

  @ParameterizedTest
  @CsvSource({
    "100, 0, 10, 0, false, false",
    "0, 0, 11, 0, true, true",
    "0, 0, 2, 900, true, false",
    "100, 1, 0, 0, true, false",
    "0, 101, 0, 0, true, true"
  })
  void aControllerIsBlamedOnlyForMoreThanTheWholeScenarioAllows(
      long lateSteps,
      long waitingSteps,
      long missed,
      long spared,
      boolean overrun,
      boolean blamed) {
    LinkReport report = report(lateSteps, waitingSteps, missed, spared);

    assertThat(Budget.DEFAULT.overruns(report, STEPS)).hasSize(overrun ? 1 : 0);
    assertThat(Budget.DEFAULT.isSpentByAController(report, STEPS)).isEqualTo(blamed);
  }
}
