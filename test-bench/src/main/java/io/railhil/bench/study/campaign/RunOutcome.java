package io.railhil.bench.study.campaign;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.RunResult;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * What one run means to a campaign.
 *
 * @param margin the worst check's, over the size of its limit; negative for a failure, NaN if
 *     inconclusive
 * @param why the worst check's name, or why there is no verdict
 */
public record RunOutcome(Verdict verdict, double margin, String why) {
  /** The margin of a check that passed and cannot say by how much. */
  private static final double UNTOLD = 1;

  private static final double BARELY = -1e-9;
  private static final double LARGEST = 1e15;

  /** Sums a run up. */
  public static RunOutcome of(RunResult result) {
    if (result.verdict() == Verdict.INCONCLUSIVE) {
      Stream<String> checks =
          result.checks().stream()
              .filter(it -> it.verdict() == Verdict.INCONCLUSIVE)
              .map(it -> it.name() + ": " + it.reason());
      return unjudged(Stream.concat(result.problems().stream(), checks).findFirst().orElse(""));
    }
    CheckResult worst =
        Collections.min(result.checks(), Comparator.comparingDouble(RunOutcome::relative));
    return new RunOutcome(result.verdict(), relative(worst), worst.name());
  }

  static RunOutcome unjudged(String why) {
    return new RunOutcome(Verdict.INCONCLUSIVE, Double.NaN, why);
  }

  /**
   * Something that was met, or that sits exactly on its limit as a flag does, shows no way to a
   * failure.
   */
  private static double relative(CheckResult check) {
    double margin =
        check
            .evidence()
            .map(it -> it.margin() / (it.limit() == 0 ? 1 : Math.abs(it.limit())))
            .map(it -> Math.max(-LARGEST, Math.min(LARGEST, it)))
            .orElse(0.0);
    if (check.verdict() == Verdict.FAIL) {
      return Math.min(margin, BARELY);
    }
    return check.verdict() != Verdict.PASS || check.metAtS().isPresent() || margin == 0
        ? UNTOLD
        : margin;
  }
}
