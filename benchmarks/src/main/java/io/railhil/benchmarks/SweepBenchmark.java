package io.railhil.benchmarks;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.study.campaign.CampaignRuns;
import io.railhil.bench.study.campaign.ParameterSpace;
import io.railhil.bench.study.campaign.Sweep;
import io.railhil.bench.study.campaign.SweepDesign;
import io.railhil.bench.study.validate.Figure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A sweep with its files: two threads against one, and the live heap as its runs add up. */
final class SweepBenchmark implements Benchmark {
  private static final int TIMED_RUNS = 1000;
  private static final int WARMING_RUNS = 3000;
  private static final int ROUNDS = 3;
  private static final int MANY_RUNS = 10_000;

  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public List<Figure> measure() throws IOException {
    CampaignRuns plain = new CampaignRuns(run -> {});
    wallS(WARMING_RUNS, 2, plain);
    double[] oneS = new double[ROUNDS];
    double[] twoS = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      oneS[round] = wallS(TIMED_RUNS, 1, plain);
      twoS[round] = wallS(TIMED_RUNS, 2, plain);
    }
    double one = TIMED_RUNS / new Median().evaluate(oneS);
    double two = TIMED_RUNS / new Median().evaluate(twoS);
    return List.of(
        new Figure("one thread", one, "runs/s"),
        new Figure("two threads", two, "runs/s"),
        new Figure("two threads over one", two / one, "times"),
        new Figure("live heap at the last of 1,000 runs", heapMib(TIMED_RUNS), "MiB"),
        new Figure("live heap at the last of 10,000 runs", heapMib(MANY_RUNS), "MiB"));
  }

  private double heapMib(int runs) throws IOException {
    AtomicInteger begun = new AtomicInteger();
    double[] mib = {Double.NaN};
    wallS(
        runs,
        2,
        new CampaignRuns(
            run -> {
              if (begun.incrementAndGet() == runs) {
                mib[0] = Benchmark.liveHeapMib();
              }
            }));
    return mib[0];
  }

  private double wallS(int runs, int threads, CampaignRuns trials) throws IOException {
    Path folder = Files.createTempDirectory("railhil-sweep");
    try {
      ParameterSpace space = HiddenDefect.ALL.get(0).space();
      long startNs = System.nanoTime();
      Sweep.Result result =
          new Sweep(
                  space,
                  new SweepDesign(SweepDesign.Method.SOBOL, runs, 0, 1),
                  new Sweep.Plan(1, 1, threads, 0, true, false),
                  "",
                  folder)
              .run(trials, new PrintWriter(Writer.nullWriter()));
      if (result.verdict() != Verdict.PASS) {
        throw new IllegalStateException("the sweep did not pass: " + result.lines());
      }
      return (System.nanoTime() - startNs) / 1e9;
    } finally {
      Benchmark.delete(folder);
    }
  }
}
