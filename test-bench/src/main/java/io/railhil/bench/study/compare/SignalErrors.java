package io.railhil.bench.study.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One signal's error figures, B less A, and its curves thinned to a fixed size. */
final class SignalErrors {
  /** Both values at one time. */
  record Point(double timeS, double a, double b) {
    /** Is infinite if either side was not a number. */
    double error() {
      double error = a == b && a != Double.NEGATIVE_INFINITY ? 0 : b - a;
      return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }
  }

  private static final int BUCKETS = 400;

  /** Each bucket keeps the point at which each of these is highest. */
  private static final List<ToDoubleFunction<Point>> EXTREMES =
      List.of(Point::a, it -> -it.a(), Point::b, it -> -it.b(), it -> Math.abs(it.error()));

  final String signal;
  private final double fromS;
  private final double bucketS;
  private final @Nullable Point[] kept = new Point[BUCKETS * EXTREMES.size()];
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

  void add(Point point) {
    double error = point.error();
    if (count++ == 0 || Math.abs(error) > largest) {
      largest = Math.abs(error);
      largestAtS = point.timeS();
    }
    sum += error;
    sumOfSquares += error * error;
    scale = Math.max(scale, Math.max(Math.abs(point.a()), Math.abs(point.b())));
    int bucket = Math.max(0, Math.min(BUCKETS - 1, (int) ((point.timeS() - fromS) / bucketS)));
    for (int i = 0, at = bucket * EXTREMES.size(); i < EXTREMES.size(); i++, at++) {
      Point best = kept[at];
      if (best == null
          || EXTREMES.get(i).applyAsDouble(point) > EXTREMES.get(i).applyAsDouble(best)) {
        kept[at] = point;
      }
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
