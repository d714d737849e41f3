package io.railhil.bench.study.accept;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.loop.Stall;
import java.util.List;

/**
 * One run of one scenario of a suite.
 *
 * @param run what that run found by itself
 * @param gaps what its stalls left untested
 * @param speedsKmh the speed at each time from which an excerpt could begin
 * @param conclusive true if it reached its end, or the controller itself spoiled it
 */
record Attempt(
    RunResult run,
    BandTimes judged,
    List<Stall> stalls,
    List<Gap> gaps,
    List<Double> speedsKmh,
    boolean conclusive) {

  /** Concludes a run that a coverage has followed. */
  static Attempt of(RunResult run, Coverage followed, List<Double> startsS) {
    return new Attempt(
        run,
        followed.judged,
        run.links().schedule().stalls(),
        followed.gaps(run),
        startsS.stream().map(followed::speedKmh).toList(),
        isConclusive(run));
  }

  /** Takes the result of a scenario that did not get to run. */
  static Attempt unrun(RunResult refusal) {
    return new Attempt(refusal, new BandTimes(), List.of(), List.of(), List.of(), false);
  }

  /** A further attempt must not wash out a controller's lateness, silence or error. */
  private static boolean isConclusive(RunResult run) {
    return switch (run.ending()) {
      case DURATION, UNTIL, MISSED_DEADLINES, CONTROLLER_FAILURE, NUMERICAL_FAILURE -> true;
      case LINK_FAILURE ->
          run.steps() == run.scenario().steps()
              && run.links().traffic().values().stream().anyMatch(each -> each.conduct().silent());
      case NOT_RUN, INTERRUPTED, WRITE_FAILURE -> false;
    };
  }

  /** Returns this attempt after a failure to write its files. */
  Attempt unwritten(String why) {
    return new Attempt(
        run.spoiled(Ending.WRITE_FAILURE, why), judged, stalls, gaps, speedsKmh, false);
  }

  /**
   * Returns true if what it found of a check stands. That needs a run that reached its end or, for
   * a failure, one in which nothing had gone wrong before Ctrl-C.
   */
  boolean proves(CheckResult check) {
    return run.ending().completed()
        || (check.verdict() == Verdict.FAIL
            && run.ending() == Ending.INTERRUPTED
            && run.problems().size() == 1);
  }
}
