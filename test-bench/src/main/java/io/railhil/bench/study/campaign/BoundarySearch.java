package io.railhil.bench.study.campaign;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.scenario.Parameter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;

/**
 * How far one parameter can go before a check fails, with the others held. A scan from the end that
 * passes finds the first failure, and bisection closes in on it. An island of failure between two
 * points of the scan can be missed.
 *
 * @param holdsTo the last value that passed; NaN if neither end does
 * @param failsAt the first that did not; NaN if all passed
 */
public record BoundarySearch(
    double from, double holdsTo, double failsAt, RunOutcome outcome, Tally tally) {
  private static final int HALVINGS = 8;

  /** Both ends, and the bisection. What a budget has beyond this makes the scan finer. */
  public static final int LEAST_BUDGET = 2 + HALVINGS;

  static BoundarySearch find(
      ParameterSpace space, CampaignRuns trials, int axis, int budget, IntConsumer progress) {
    int steps = budget - LEAST_BUDGET + 1;
    Parameter parameter = space.parameter(axis);
    Map<Double, RunOutcome> tried = new LinkedHashMap<>();
    DoubleFunction<RunOutcome> outcomeAt =
        value -> {
          progress.accept(tried.size());
          return tried.computeIfAbsent(
              value, key -> trials.judge(space, space.with(space.base(), axis, key)));
        };
    RunOutcome atMin = outcomeAt.apply(parameter.min());
    // If neither end passes, the one to report is one that fails.
    boolean upwards =
        passes(atMin)
            || (atMin.verdict() == Verdict.FAIL && !passes(outcomeAt.apply(parameter.max())));
    double from = upwards ? parameter.min() : parameter.max();
    double to = upwards ? parameter.max() : parameter.min();
    double span = to - from;
    double holds = Double.NaN;
    double fails = Double.NaN;
    for (int i = 0; i <= steps && Double.isNaN(fails); i++) {
      double between = parameter.rounded(from + span * i / steps, Parameter.DIGITS);
      double value = i == 0 ? from : i == steps ? to : between;
      if (passes(outcomeAt.apply(value))) {
        holds = value;
      } else {
        fails = value;
      }
    }
    for (int i = 0; i < HALVINGS && !Double.isNaN(holds + fails); i++) {
      double middle = parameter.rounded((holds + fails) / 2, Parameter.DIGITS);
      if (!(Math.min(holds, fails) < middle && middle < Math.max(holds, fails))) {
        break;
      }
      if (passes(outcomeAt.apply(middle))) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    Tally tally = Tally.NONE;
    for (RunOutcome outcome : tried.values()) {
      tally = tally.plus(outcome.verdict());
    }
    return new BoundarySearch(
        from, holds, fails, outcomeAt.apply(Double.isNaN(fails) ? holds : fails), tally);
  }

  private static boolean passes(RunOutcome outcome) {
    return outcome.verdict() == Verdict.PASS;
  }

  /** Says where the checks hold. */
  String sentence(Parameter parameter) {
    if (Double.isNaN(holdsTo)) {
      return "the checks hold at neither end of " + parameter.name();
    }
    String holds =
        "the checks hold for "
            + parameter.name()
            + " from "
            + parameter.text(from)
            + " to "
            + parameter.text(holdsTo);
    if (Double.isNaN(failsAt)) {
      return holds + ", at each of " + tally.runs() + " values over its whole range";
    }
    return holds
        + (outcome.verdict() == Verdict.FAIL ? ", and not at " : ", and have no verdict at ")
        + parameter.text(failsAt);
  }
}
