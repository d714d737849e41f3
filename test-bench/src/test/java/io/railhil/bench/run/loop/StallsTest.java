package io.railhil.bench.run.loop;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.run.scenario.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A run of 10,000 steps of 2 ms, which may have 100 late steps and none over 50 ms. */
class StallsTest {
  private static final long MS = 1_000_000;
  private static final long STEPS = 10_000;

  private static Stalls stalls(boolean sparing) {
    return new Stalls(new Clock(2000), STEPS, Budget.DEFAULT, sparing);
  }

  /** Begins a step late, and catches up by 2 ms at each step. Returns the first step on time. */
  private static long fallBehind(Stalls stalls, long step, long ms) {
    for (long late = ms; late > 0; late -= 2) {
      stalls.begin(step++, late * MS);
    }
    stalls.begin(step, 0);
    return step;
  }

  @Test
  void latenessWithinTheBudgetIsNoStall() {
    Stalls stalls = stalls(true);

    long step = fallBehind(stalls, 100, 50);

    assertThat(stalls.spares(step)).isFalse();
    assertThat(stalls.schedule(STEPS)).isEqualTo(new LinkReport.Schedule(24, 50, 0, List.of()));
  }

  @Test
  void aStallSparesItsOwnStepsAndTwoSecondsMore() {
    Stalls stalls = stalls(true);

    fallBehind(stalls, 500, 60);

    // The last late step is 528, which is 4 ms late.
    assertThat(stalls.spares(1528)).isTrue();
    assertThat(stalls.spares(1529)).isFalse();
    assertThat(stalls.schedule(STEPS))
        .isEqualTo(new LinkReport.Schedule(0, 0, 0, List.of(new Stall(1, 60, 3.056, false))));
  }

  @Test
  void outsideASuiteAStallIsListedAndCounts() {
    Stalls stalls = stalls(false);

    fallBehind(stalls, 500, 60);

    assertThat(stalls.spares(510)).isFalse();
    assertThat(stalls.schedule(STEPS))
        .isEqualTo(new LinkReport.Schedule(29, 60, 0, List.of(new Stall(1, 60, 1.056, false))));
  }

  @Test
  void noMoreLateStepsCountThanTheBudgetAllows() {
    Stalls stalls = stalls(true);

    for (long step = 1000; step <= 7000; step += 1200) {
      fallBehind(stalls, step, 42);
    }

    assertThat(stalls.schedule(STEPS).lateSteps()).isEqualTo(100);
    assertThat(stalls.schedule(STEPS).stalls()).extracting(Stall::atS).containsExactly(14.0);
  }

  @Test
  void aBrokenCheckProlongsTheSparingAndASilenceSparesTheRest() {
    Stalls stalls = stalls(true);
    fallBehind(stalls, 500, 60);

    stalls.broken(1500);
    assertThat(stalls.schedule(STEPS).stalls()).containsExactly(new Stall(1, 60, 5, true));

    stalls.silenced();
    assertThat(stalls.schedule(STEPS).stalls()).containsExactly(new Stall(1, 60, 20, true));
  }

  @Test
  void aWaitForAControllerIsNotTheBenchsButALaterStallIs() {
    Stalls stalls = stalls(true);

    stalls.waited(80 * MS);
    fallBehind(stalls, 500, 80);
    assertThat(stalls.schedule(STEPS)).isEqualTo(new LinkReport.Schedule(0, 0, 39, List.of()));

    fallBehind(stalls, 1000, 80);
    assertThat(stalls.schedule(STEPS).stalls()).extracting(Stall::lateMs).containsExactly(80.0);
  }
}
