package io.railhil.bench.study.accept;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.LinkReport;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.loop.Stall;
import java.util.List;
import java.util.Optional;

/**
 * One run of one scenario of a suite.
 *
 * @param run what that run found by itself
 * @param gaps what its stalls left untested
 * @param speedsKmh the speed at each time from which an excerpt could begin
 * @param slipsKmh the largest slip or slide at those times
 * @param blamed true if a controller spoiled it by lateness, silence or an error, which no further
 *     attempt may wash out
 * @param soundUntilS the time up to which a failure stands, however the run ended
 */
record Attempt(
    RunResult run,
    BandTimes judged,
    List<Stall> stalls,
    List<Gap> gaps,
    List<Double> speedsKmh,
    List<Double> slipsKmh,
    boolean blamed,
    double soundUntilS) {

  /** Concludes a run that a coverage has followed. */
  static Attempt of(
      RunResult run, Optional<Budget> budget, Coverage followed, List<Double> startsS) {
    List<LinkReport.Conduct> conduct =
        run.links().traffic().values().stream().map(LinkReport.Traffic::conduct).toList();
    boolean late =
        budget
            .filter(it -> it.isSpentByAController(run.links(), run.scenario().steps()))
            .isPresent();
    boolean erred =
        run.ending() == Ending.CONTROLLER_FAILURE || run.ending() == Ending.NUMERICAL_FAILURE;
    return new Attempt(
        run,
        followed.judged,
        run.links().schedule().stalls(),
        followed.gaps(run),
        startsS.stream().map(followed::speedKmh).toList(),
        startsS.stream().map(followed::slipKmh).toList(),
        late || erred || conduct.stream().anyMatch(LinkReport.Conduct::silent),
        late
            ? 0
            : conduct.stream()
                .mapToDouble(LinkReport.Conduct::presentUntilS)
                .reduce(run.simulatedS(), Math::min));
  }

  /** Takes the result of a scenario that did not get to run. */
  static Attempt unrun(RunResult refusal) {
    return new Attempt(
        refusal, new BandTimes(), List.of(), List.of(), List.of(), List.of(), false, 0);
  }

  /** Returns this attempt after a failure to write its files. */
  Attempt unwritten(String why) {
    return new Attempt(
        run.spoiled(Ending.WRITE_FAILURE, why),
        judged,
        stalls,
        gaps,
        speedsKmh,
        slipsKmh,
        blamed,
        soundUntilS);
  }

  /**
   * Returns true if what it found of a check stands: anything in a whole run, or a sound failure.
   */
  boolean proves(CheckResult check) {
    return run.ending().completed()
        || (soundUntilS > 0 && check.violatedAtS().orElse(Double.POSITIVE_INFINITY) <= soundUntilS);
  }
}
