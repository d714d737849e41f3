package io.railhil.bench.view.result;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Follows values through a run of any length in fixed memory, keeping each one's lowest and highest
 * in every bucket of time. When the buckets run out, neighbours are merged.
 */
final class MinMaxCurves {
  private final DoubleSupplier[] sources;
  private final int capacity;
  private final float[][] lows;
  private final float[][] highs;
  private final double[] low;
  private final double[] high;
  private final double[] startS;
  private final double[] endS;
  private int buckets;
  private long samplesEach = 2;
  private long samples;

  /** Takes an even number of buckets. */
  MinMaxCurves(List<DoubleSupplier> sources, int capacity) {
    this.sources = sources.toArray(DoubleSupplier[]::new);
    this.capacity = capacity;
    lows = new float[sources.size()][capacity];
    highs = new float[sources.size()][capacity];
    low = new double[sources.size()];
    high = new double[sources.size()];
    startS = new double[capacity];
    endS = new double[capacity];
  }

  /** Reads every source. One that gives NaN has no value at this time. */
  void sample(double timeS) {
    if (samples == 0) {
      startS[buckets] = timeS;
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      Arrays.fill(high, Double.NEGATIVE_INFINITY);
    }
    for (int i = 0; i < sources.length; i++) {
      double value = sources[i].getAsDouble();
      if (value < low[i]) {
        low[i] = value;
      }
      if (value > high[i]) {
        high[i] = value;
      }
    }
    endS[buckets] = timeS;
    if (++samples == samplesEach) {
      close();
    }
  }

  /** Ends the bucket that is filling. */
  void close() {
    if (samples == 0) {
      return;
    }
    for (int i = 0; i < sources.length; i++) {
      lows[i][buckets] = (float) low[i];
      highs[i][buckets] = (float) high[i];
    }
    samples = 0;
    if (++buckets == capacity) {
      halve();
    }
  }

  private void halve() {
    buckets /= 2;
    samplesEach *= 2;
    for (int to = 0; to < buckets; to++) {
      startS[to] = startS[2 * to];
      endS[to] = endS[2 * to + 1];
      for (int i = 0; i < sources.length; i++) {
        lows[i][to] = Math.min(lows[i][2 * to], lows[i][2 * to + 1]);
        highs[i][to] = Math.max(highs[i][2 * to], highs[i][2 * to + 1]);
      }
    }
  }

  /** Returns each bucket's first and last time. */
  double[] timesS() {
    return IntStream.range(0, 2 * buckets)
        .mapToDouble(i -> i % 2 == 0 ? startS[i / 2] : endS[i / 2])
        .toArray();
  }

  /** Returns each bucket's two extremes, the one nearer to the value before coming first. */
  double[] values(int source) {
    double[] values = new double[2 * buckets];
    for (int i = 0; i < buckets; i++) {
      double lowest = lows[source][i];
      double highest = highs[source][i];
      boolean continued = i > 0 && Double.isFinite(values[2 * i - 1]);
      boolean lowerNext = i + 1 < buckets && highs[source][i + 1] < highest;
      boolean falling = continued ? values[2 * i - 1] > (lowest + highest) / 2 : lowerNext;
      values[2 * i] = falling ? highest : lowest;
      values[2 * i + 1] = falling ? lowest : highest;
    }
    return values;
  }
}
