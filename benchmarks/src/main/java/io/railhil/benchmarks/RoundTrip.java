package io.railhil.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** One way to send a frame and get its answer, over and over. */
interface RoundTrip {
  void exchange() throws Exception;

  /**
   * Times each in alternating blocks, so that all meet the same load on the host.
   *
   * @return each one's times in microseconds, sorted, without as many again that warmed it up
   */
  static double[][] timeInTurn(int blocks, int perBlock, RoundTrip... trips) throws Exception {
    double[][] timesUs = new double[trips.length][blocks * perBlock];
    for (int block = 0; block < 2 * blocks; block++) {
      for (int trip = 0; trip < trips.length; trip++) {
        for (int i = 0; i < perBlock; i++) {
          long startNanos = System.nanoTime();
          trips[trip].exchange();
          timesUs[trip][block % blocks * perBlock + i] = (System.nanoTime() - startNanos) / 1e3;
        }
      }
    }
    Arrays.stream(timesUs).forEach(Arrays::sort);
    return timesUs;
  }

  /** Returns a link's figures beside its baseline's. */
  static List<Benchmark.Figure> compare(double[] linkUs, String baseline, double[] baselineUs) {
    double medianUs = new Median().evaluate(linkUs);
    double baselineMedianUs = new Median().evaluate(baselineUs);
    int tail = linkUs.length * 99 / 100;
    return List.of(
        new Benchmark.Figure("round trip, median", medianUs, "µs"),
        new Benchmark.Figure(baseline + ", median", baselineMedianUs, "µs"),
        new Benchmark.Figure("ratio of the medians", medianUs / baselineMedianUs, "times"),
        new Benchmark.Figure("round trip, 99th percentile", linkUs[tail], "µs"),
        new Benchmark.Figure(baseline + ", 99th percentile", baselineUs[tail], "µs"));
  }
}
