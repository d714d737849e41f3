package io.railhil.bench.study.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One signal's error figures, B less A, and its curves thinned to a fixed size. */
final class SignalErrors {
  /** Both values at one time. */
  record Point(double timeS, double a, double b) {}

  private static final int BUCKETS = 400;

  /**
   * Each bucket keeps the points at which either side is highest and lowest, and the error largest.
   */
  private static final int EXTREMES = 5;

  final String signal;
  private final double fromS;
  private final double bucketS;
  private final @Nullable Point[] kept = new Point[BUCKETS * EXTREMES];
  private final double[] heights = new double[kept.length];
  private long count;
  private double sum;
  private double sumOfSquares;
  private double largest;
  private double largestAtS = Double.NaN;
  private double scale;

  SignalErrors(String signal, double fromS, double toS) {
    this.signal = signal;
    this.fromS = fromS;
    bucketS = (toS - fromS) / BUCKETS;
  }

  void add(double timeS, double a, double b) {
    double error = error(a, b);
    if (count++ == 0 || Math.abs(error) > largest) {
      largest = Math.abs(error);
      largestAtS = timeS;
    }
    sum += error;
    sumOfSquares += error * error;
    scale = Math.max(scale, Math.max(Math.abs(a), Math.abs(b)));
    int at = EXTREMES * Math.max(0, Math.min(BUCKETS - 1, (int) ((timeS - fromS) / bucketS)));
    keep(at, a, timeS, a, b);
    keep(at + 1, -a, timeS, a, b);
    keep(at + 2, b, timeS, a, b);
    keep(at + 3, -b, timeS, a, b);
    keep(at + 4, Math.abs(error), timeS, a, b);
  }

  /** Is infinite if either side was not a number. */
  private static double error(double a, double b) {
    double error = a == b && a != Double.NEGATIVE_INFINITY ? 0 : b - a;
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  private void keep(int at, double height, double timeS, double a, double b) {
    if (kept[at] == null || height > heights[at]) {
      heights[at] = height;
      kept[at] = new Point(timeS, a, b);
    }
  }

  long count() {
    return count;
  }

  double mean() {
    return sum / count;
  }

  double rms() {
    return Math.sqrt(sumOfSquares / count);
  }

  double largest() {
    return largest;
  }

  double largestAtS() {
    return largestAtS;
  }

  /** Returns the RMS error over the signal's largest size, by which signals can be ranked. */
  double relative() {
    return largest == 0 ? 0 : rms() / scale;
  }

  List<Point> curve() {
    return Arrays.stream(kept)
        .filter(Objects::nonNull)
        .distinct()
        .sorted(Comparator.comparingDouble(Point::timeS))
        .toList();
  }
}
