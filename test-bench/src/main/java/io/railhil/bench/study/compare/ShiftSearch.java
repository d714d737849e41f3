package io.railhil.bench.study.compare;

import io.railhil.bench.files.input.InputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Finds the time shift at which two series agree best: where the squared error over their overlap
 * is least beside the signal's own variance. Each is first thinned to a fixed size.
 */
final class ShiftSearch {
  private static final int BINS = 1 << 16;
  private static final int COARSE_POINTS = 400;
  private static final int MOST_TRIALS = 100_000;

  /**
   * The means of time and of one signal in equal stretches of time, without those that have no
   * sample.
   */
  private static final class Thinned {
    private final double[] timesS = new double[BINS];
    private final double[] values = new double[BINS];
    private int count;

    Thinned(Overlay.Side side, String signal) {
      int column = side.columnsOf(List.of(signal))[0];
      int[] samples = new int[BINS];
      try (Series.Rows rows = side.series().rows()) {
        for (double[] row = rows.next(); row != null; row = rows.next()) {
          int bin =
              Math.min(
                  BINS - 1, (int) (BINS * (row[0] - side.span().fromS()) / side.span().lengthS()));
          if (Double.isFinite(row[column])) {
            samples[bin]++;
            timesS[bin] += row[0];
            values[bin] += row[column];
          }
        }
      }
      for (int bin = 0; bin < BINS; bin++) {
        if (samples[bin] > 0) {
          timesS[count] = timesS[bin] / samples[bin];
          values[count++] = values[bin] / samples[bin];
        }
      }
    }

    int firstFrom(double timeS) {
      int found = Arrays.binarySearch(timesS, 0, count, timeS);
      return found >= 0 ? found : -found - 1;
    }

    double at(double timeS) {
      int after = Math.max(1, Math.min(count - 1, firstFrom(timeS)));
      return values[after - 1]
          + (values[after] - values[after - 1])
              * (timeS - timesS[after - 1])
              / (timesS[after] - timesS[after - 1]);
    }
  }

  private final Thinned sampled;
  private final Thinned run;
  private final Span runSpan;

  private ShiftSearch(Overlay.Side sampled, Overlay.Side run, String signal) {
    this.sampled = new Thinned(sampled, signal);
    this.run = new Thinned(run, signal);
    runSpan = run.span();
  }

  /**
   * Returns what to add to the second's times. At least half of the shorter then overlaps the
   * other.
   */
  static double shiftS(Overlay.Side a, Overlay.Side b, String signal) {
    return a.isRun()
        ? new ShiftSearch(b, a, signal).best(b.span(), signal)
        : -new ShiftSearch(a, b, signal).best(a.span(), signal);
  }

  private double best(Span span, String signal) {
    double shorterS = Math.min(span.lengthS(), runSpan.lengthS());
    double leastS = runSpan.fromS() - span.toS() + shorterS / 2;
    double mostS = runSpan.toS() - span.fromS() - shorterS / 2;
    int trials = (int) Math.min(MOST_TRIALS, COARSE_POINTS * (mostS - leastS) / shorterS);
    double stepS = (mostS - leastS) / trials;
    double[] costs =
        IntStream.rangeClosed(0, trials)
            .mapToDouble(i -> cost(leastS + i * stepS, COARSE_POINTS))
            .toArray();
    int best =
        IntStream.rangeClosed(0, trials)
            .boxed()
            .min(Comparator.comparingDouble(i -> costs[i]))
            .orElseThrow();
    if (!(costs[best] < 1)) {
      throw new InputException(
          "--find-shift",
          signal + " has no course that both share, at any shift; choose another with --signal");
    }
    double nearS = leastS + best * stepS;
    double foundS =
        nearS
            + new BrentOptimizer(1e-9, 1e-6)
                .optimize(
                    new MaxEval(200),
                    GoalType.MINIMIZE,
                    new UnivariateObjectiveFunction(offsetS -> cost(nearS + offsetS, BINS)),
                    new SearchInterval(-2 * stepS, 2 * stepS, 0))
                .getPoint();
    return Math.rint(foundS * 1e3) / 1e3 + 0.0;
  }

  private double cost(double shiftS, int mostPoints) {
    int from = sampled.firstFrom(runSpan.fromS() - shiftS);
    int to = sampled.firstFrom(runSpan.toS() - shiftS);
    double errors = 0;
    double sum = 0;
    double squares = 0;
    int count = 0;
    for (int i = from; i < to && run.count > 1; i += 1 + (to - from) / mostPoints, count++) {
      double error = run.at(sampled.timesS[i] + shiftS) - sampled.values[i];
      double value = sampled.values[i] - sampled.values[from];
      errors += error * error;
      sum += value;
      squares += value * value;
    }
    double spread = squares - sum * sum / count;
    return count > 2 && spread > 0 ? errors / spread : Double.MAX_VALUE;
  }
}
