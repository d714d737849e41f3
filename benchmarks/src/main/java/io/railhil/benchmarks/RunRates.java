package io.railhil.benchmarks;

import com.sun.management.ThreadMXBean;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Times a run that is repeated until the compiler has settled. */
final class RunRates {
  private RunRates() {}

  /** Returns the median steps a second of the runs after the warm-up. */
  static double stepsPerS(Supplier<Run> runs, int warmUps, int timed) {
    double[] rates = new double[warmUps + timed];
    for (int i = 0; i < rates.length; i++) {
      RunResult result = Benchmark.passed(runs.get());
      rates[i] = result.steps() / result.timing().loopWallS();
    }
    return new Median().evaluate(rates, warmUps, timed);
  }

  /** Counts what the loop's thread allocates from the end of the first second to the last step. */
  static double bytesPerStep(Run run) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] firstAndLast = new long[2];
    run.observe(
        timeS -> firstAndLast[timeS <= 1 ? 0 : 1] = threads.getCurrentThreadAllocatedBytes());
    long steps = Benchmark.passed(run).steps();
    return (double) (firstAndLast[1] - firstAndLast[0]) / steps;
  }
}
