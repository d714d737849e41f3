package io.railhil.bench.study.fit;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well the data fix a fit, from its linearised covariance s² (JᵀJ)⁻¹. Errors that follow one
 * another with a correlation ρ count as fewer, by (1 − ρ)/(1 + ρ).
 */
final class Confidence {
  /** Keeps the matrix invertible, so that what the data leave open gets a vast interval. */
  private static final double RIDGE = 1e-12;

  private final RealMatrix inverse;
  private final double spread;

  Confidence(double[] residuals, RealMatrix jacobian) {
    int count = jacobian.getColumnDimension();
    RealMatrix normal = jacobian.transpose().multiply(jacobian);
    inverse =
        new LUDecomposition(
                normal.add(
                    MatrixUtils.createRealIdentityMatrix(count)
                        .scalarMultiply(RIDGE * Math.max(RIDGE, normal.getTrace()))),
                0)
            .getSolver()
            .getInverse();
    double squares = StatUtils.sumSq(residuals);
    double following =
        IntStream.range(1, residuals.length)
            .mapToDouble(i -> residuals[i] * residuals[i - 1])
            .sum();
    double rho = squares > 0 ? Math.max(0, following / squares) : 0;
    double freedom = Math.max(1, residuals.length * (1 - rho) / (1 + rho) - count);
    spread =
        residuals.length <= count
            ? Double.POSITIVE_INFINITY
            : new TDistribution(freedom).inverseCumulativeProbability(0.975)
                * Math.sqrt(Math.max(RIDGE, squares) / freedom);
  }

  /** Returns half of a parameter's 95 % interval, as a share of its range. */
  double halfWidth(int parameter) {
    return spread * Math.sqrt(inverse.getEntry(parameter, parameter));
  }

  double correlation(int one, int other) {
    return inverse.getEntry(one, other)
        / Math.sqrt(inverse.getEntry(one, one) * inverse.getEntry(other, other));
  }
}
