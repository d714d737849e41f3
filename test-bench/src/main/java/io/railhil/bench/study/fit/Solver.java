package io.railhil.bench.study.fit;

import io.railhil.bench.files.text.Progress;
import io.railhil.bench.run.scenario.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Pair;

/**
 * Least squares by Levenberg and Marquardt. Each parameter runs from 1 to 2 over its range. Each
 * signal is first weighted by its size, and then by its own scatter about the first fit.
 */
final class Solver {
  /** Wide enough to step over what a controller's cycle makes of a small change. */
  private static final double DIFFERENCE = 0.004;

  private static final double TOLERANCE = 2e-5;
  private static final int MOST_TRIALS = 40;
  private static final double LEAST_SCATTER = 1e-4;

  private final List<Parameter> parameters;
  private final List<TestRun> runs;
  private final Map<String, Double> scales = new HashMap<>();
  private final Progress progress;
  private RealVector best;
  private double bestCost;
  boolean settled = true;

  Solver(List<Parameter> parameters, List<TestRun> runs, Progress progress) {
    this.parameters = parameters;
    this.runs = runs;
    this.progress = progress;
    best =
        new ArrayRealVector(
            parameters.stream()
                .mapToDouble(it -> 1 + (it.byDefault() - it.min()) / (it.max() - it.min()))
                .toArray());
  }

  /** Returns about how many runs a fit takes. */
  static long runsFor(int parameters, int scenarios) {
    return 12L * (2L * parameters + 1) * scenarios;
  }

  /** Fits, and returns how well the data fix the result. */
  Confidence solve() {
    for (TestRun run : runs) {
      for (int i = 0; i < run.signals.size(); i++) {
        scales.merge(
            run.signals.get(i),
            Arrays.stream(run.measured(i)).map(Math::abs).max().orElse(0),
            Math::max);
      }
    }
    scales.replaceAll((signal, size) -> size > 0 ? size : 1);
    descend();
    if (scales.size() > 1) {
      List<Piece> pieces = pieces(best);
      scales.replaceAll(
          (signal, size) -> {
            double[] errors =
                pieces.stream()
                    .filter(piece -> piece.signal().equals(signal))
                    .flatMapToDouble(piece -> Arrays.stream(piece.errors()))
                    .toArray();
            return size
                * Math.max(
                    LEAST_SCATTER, Math.sqrt(StatUtils.sumSq(errors) / Math.max(1, errors.length)));
          });
      descend();
    }
    Pair<RealVector, RealMatrix> last = linearised(best);
    return new Confidence(last.getFirst().toArray(), last.getSecond());
  }

  private void descend() {
    bestCost = Double.POSITIVE_INFINITY;
    int count = residuals(best).getDimension();
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(TOLERANCE)
          .withParameterRelativeTolerance(TOLERANCE)
          .withInitialStepBoundFactor(0.2)
          .optimize(
              new LeastSquaresBuilder()
                  .start(best)
                  .target(new double[count])
                  .model(this::tried)
                  .parameterValidator(point -> point.map(share -> Math.max(1, Math.min(2, share))))
                  .maxEvaluations(MOST_TRIALS)
                  .maxIterations(MOST_TRIALS)
                  .build());
      settled = true;
    } catch (MaxCountExceededException | ConvergenceException e) {
      settled =
          e instanceof ConvergenceException; // That says only that no further gain can be had.
    }
  }

  private Pair<RealVector, RealMatrix> tried(RealVector point) {
    Pair<RealVector, RealMatrix> result = linearised(point);
    if (result.getFirst().getNorm() < bestCost) {
      bestCost = result.getFirst().getNorm();
      best = point.copy();
    }
    return result;
  }

  private Pair<RealVector, RealMatrix> linearised(RealVector point) {
    List<RealVector> points = new ArrayList<>();
    for (int i = 0; i < 2 * parameters.size(); i++) {
      points.add(point.copy());
      points
          .get(i)
          .setEntry(
              i / 2,
              Math.max(
                  1, Math.min(2, point.getEntry(i / 2) + (i % 2 == 0 ? DIFFERENCE : -DIFFERENCE))));
    }
    points.add(point);
    List<RealVector> residuals = points.parallelStream().map(this::residuals).toList();
    RealMatrix jacobian =
        MatrixUtils.createRealMatrix(residuals.get(0).getDimension(), parameters.size());
    for (int i = 0; i < parameters.size(); i++) {
      jacobian.setColumnVector(
          i,
          residuals
              .get(2 * i)
              .subtract(residuals.get(2 * i + 1))
              .mapDivide(points.get(2 * i).getDistance(points.get(2 * i + 1))));
    }
    return new Pair<>(residuals.get(points.size() - 1), jacobian);
  }

  /** The weighted errors of one signal in one run. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Piece(String signal, double[] errors) {}

  private List<Piece> pieces(RealVector point) {
    List<Piece> pieces = new ArrayList<>();
    for (TestRun run : runs) {
      double[][] simulated = run.simulate(values(point));
      progress.step();
      for (int i = 0; i < simulated.length; i++) {
        double scale = scales.getOrDefault(run.signals.get(i), 1.0);
        pieces.add(
            new Piece(
                run.signals.get(i),
                Arrays.stream(run.errors(simulated, i)).map(error -> error / scale).toArray()));
      }
    }
    return pieces;
  }

  private RealVector residuals(RealVector point) {
    return new ArrayRealVector(
        pieces(point).stream().flatMapToDouble(piece -> Arrays.stream(piece.errors())).toArray(),
        false);
  }

  private Map<String, Double> values(RealVector point) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      values.put(
          parameter.name(),
          parameter.rounded(
              parameter.min() + (point.getEntry(i) - 1) * (parameter.max() - parameter.min()),
              Parameter.DIGITS));
    }
    return values;
  }

  /** Returns the best values so far. */
  Map<String, Double> values() {
    return values(best);
  }
}
