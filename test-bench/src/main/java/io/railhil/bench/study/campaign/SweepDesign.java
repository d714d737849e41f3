package io.railhil.bench.study.campaign;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.run.scenario.Parameter;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Where a sweep's runs lie. Each point follows from its number alone, so neither threads nor shards
 * can change it.
 *
 * @param levels for a grid, the values taken from each range
 */
public record SweepDesign(Method method, int runs, int levels, long seed) {
  /** The most runs in one sweep. */
  public static final int MAX_RUNS = 10_000_000;

  /** The ways to place points. */
  public enum Method {
    SOBOL,
    RANDOM,
    GRID;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns a grid of every entry of each list, and even steps through each range. */
  public static SweepDesign grid(ParameterSpace space, int levels) {
    double runs = 1;
    for (int axis = 0; axis < space.dimensions(); axis++) {
      runs *= levels(space.parameter(axis), levels);
    }
    if (runs > MAX_RUNS) {
      throw new InputException(
          "--levels", "this grid is beyond the limit of " + MAX_RUNS + " runs");
    }
    return new SweepDesign(Method.GRID, (int) runs, levels, 0);
  }

  private static int levels(Parameter parameter, int wanted) {
    if (!parameter.choices().isEmpty()) {
      return parameter.choices().size();
    }
    return parameter.whole()
        ? (int) Math.min(wanted, parameter.max() - parameter.min() + 1)
        : wanted;
  }

  /** Returns a function from a run's number, counted from 0, to its point. One thread owns it. */
  public IntFunction<double[]> points(ParameterSpace space) {
    if (method == Method.GRID) {
      return run -> gridPoint(space, run);
    }
    IntFunction<double[]> shares = shares(space.dimensions());
    return run -> space.point(shares.apply(run));
  }

  /** The seed shifts Sobol's points digit by digit, which keeps their even spread. */
  IntFunction<double[]> shares(int dimensions) {
    long key = new SplittableRandom(seed).nextLong();
    if (method == Method.RANDOM) {
      return run ->
          new SplittableRandom(new SplittableRandom(key + run).nextLong())
              .doubles(dimensions)
              .toArray();
    }
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimensions);
    long[] shifts = new SplittableRandom(key).longs(dimensions, 0, 1L << 52).toArray();
    return run -> {
      double[] shares = sobol.skipTo(run);
      Arrays.setAll(shares, i -> (double) ((long) (shares[i] * 0x1p52) ^ shifts[i]) * 0x1p-52);
      return shares;
    };
  }

  private double[] gridPoint(ParameterSpace space, int run) {
    double[] point = space.base();
    int rest = run;
    for (int axis = space.dimensions() - 1; axis >= 0; axis--) {
      Parameter parameter = space.parameter(axis);
      int count = levels(parameter, levels);
      double share = count == 1 ? 0 : rest % count / (count - 1.0);
      double even =
          parameter.rounded(
              parameter.min() + share * (parameter.max() - parameter.min()), Parameter.DIGITS);
      point = space.with(point, axis, parameter.whole() ? even : parameter.at(share));
      rest /= count;
    }
    return point;
  }
}
