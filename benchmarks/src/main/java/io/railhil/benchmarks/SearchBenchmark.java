package io.railhil.benchmarks;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.study.campaign.CampaignRuns;
import io.railhil.bench.study.campaign.FailureSearch;
import io.railhil.bench.study.campaign.ParameterSpace;
import io.railhil.bench.study.campaign.SweepDesign;
import io.railhil.bench.study.validate.Figure;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * For each corner, the median runs to the first failure by search and by random sampling, and its
 * share of the space. These are counts, so they are the same on any host.
 */
final class SearchBenchmark implements Benchmark {
  private static final int SEEDS = 20;
  private static final int BUDGET = 5000;
  private static final int SHARE_POINTS = 8192;

  @Override
  public String name() {
    return "search";
  }

  @Override
  public List<Figure> measure() {
    return HiddenDefect.ALL.stream().flatMap(SearchBenchmark::measure).toList();
  }

  private static Stream<Figure> measure(HiddenDefect corner) {
    ParameterSpace space = corner.space();
    CampaignRuns trials = corner.trials();
    CampaignRuns reference = new CampaignRuns(run -> {});
    if (count(space, reference, SHARE_POINTS / 8, Verdict.PASS) < SHARE_POINTS / 8) {
      throw new IllegalStateException("the reference controllers do not pass " + corner.name());
    }
    double share = (double) count(space, trials, SHARE_POINTS, Verdict.FAIL) / SHARE_POINTS;
    double[] searched =
        overSeeds(
            seed -> new FailureSearch(space, trials, BUDGET, runs -> {}).run(seed).tally().runs());
    double[] sampled = overSeeds(seed -> sample(space, trials, seed));
    double search = new Median().evaluate(searched);
    double random = new Median().evaluate(sampled);
    String name = corner.name() + ": ";
    return Stream.of(
        new Figure(name + "share of the space", 100 * share, "%"),
        new Figure(name + "random, median", random, "runs"),
        new Figure(name + "search, median", search, "runs"),
        new Figure(
            name + "search, worst seed", Arrays.stream(searched).max().orElseThrow(), "runs"),
        new Figure(name + "random over search", random / search, "times"));
  }

  private static double[] overSeeds(IntToDoubleFunction runs) {
    return IntStream.rangeClosed(1, SEEDS).parallel().mapToDouble(runs).toArray();
  }

  /** Returns the runs to the first failure, or the budget. */
  private static int sample(ParameterSpace space, CampaignRuns trials, int seed) {
    IntFunction<double[]> points =
        new SweepDesign(SweepDesign.Method.RANDOM, BUDGET, 0, seed).points(space);
    int runs = 1;
    while (runs < BUDGET && trials.judge(space, points.apply(runs - 1)).verdict() != Verdict.FAIL) {
      runs++;
    }
    return runs;
  }

  private static long count(ParameterSpace space, CampaignRuns trials, int runs, Verdict verdict) {
    IntFunction<double[]> points =
        new SweepDesign(SweepDesign.Method.SOBOL, runs, 0, 0).points(space);
    return IntStream.range(0, runs).mapToObj(points).toList().parallelStream()
        .filter(point -> trials.judge(space, point).verdict() == verdict)
        .count();
  }
}
