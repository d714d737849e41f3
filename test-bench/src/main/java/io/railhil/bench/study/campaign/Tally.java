package io.railhil.bench.study.campaign;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.Verdict;
import org.apache.commons.math3.distribution.BetaDistribution;

/** How many of a campaign's runs had each verdict. */
public record Tally(int passed, int failed, int inconclusive) {
  static final Tally NONE = new Tally(0, 0, 0);

  Tally plus(Verdict verdict) {
    return new Tally(
        passed + (verdict == Verdict.PASS ? 1 : 0),
        failed + (verdict == Verdict.FAIL ? 1 : 0),
        inconclusive + (verdict == Verdict.INCONCLUSIVE ? 1 : 0));
  }

  public int runs() {
    return judged() + inconclusive;
  }

  int judged() {
    return passed + failed;
  }

  /** A campaign passes only if every run did. */
  public Verdict verdict() {
    if (failed > 0) {
      return Verdict.FAIL;
    }
    return inconclusive == 0 && passed > 0 ? Verdict.PASS : Verdict.INCONCLUSIVE;
  }

  /** Returns Clopper and Pearson's 95 % interval of the share of judged runs that fail. */
  double[] interval() {
    return new double[] {
      failed == 0
          ? 0
          : new BetaDistribution(failed, passed + 1, 1e-12).inverseCumulativeProbability(0.025),
      passed == 0
          ? 1
          : new BetaDistribution(failed + 1, passed, 1e-12).inverseCumulativeProbability(0.975)
    };
  }

  /** Returns the counts in words. */
  public String counts() {
    return passed + " passed, " + failed + " failed, " + inconclusive + " inconclusive";
  }

  /** Returns the failure rate in words. A grid is no sample, so it has no interval. */
  String rate(SweepDesign.Method method) {
    if (judged() == 0) {
      return "No run was judged.";
    }
    String rate = "Failure rate " + percent((double) failed / judged()) + " %";
    return rate
        + (method == SweepDesign.Method.GRID
            ? " of the grid."
            : ", from "
                + percent(interval()[0])
                + " to "
                + percent(interval()[1])
                + " % at 95 % confidence.");
  }

  private static String percent(double share) {
    return Numbers.significant(100 * share, 3);
  }
}
