package io.railhil.bench.study.validate;

import java.util.Locale;

/**
 * One published figure and what the simulation gives for it.
 *
 * @param subject the vehicle or the method that it belongs to
 * @param simulated NaN if the run never came to the point of measurement
 */
public record Figure(
    String subject, String what, String unit, Published published, double simulated, Basis basis) {
  /** How much agreement proves. */
  public enum Basis {
    /** A parameter was chosen to meet this figure. */
    FIT,
    /** The figure is in the vehicle file as a demand, which motors, wheels and brakes must meet. */
    INPUT,
    /** It follows from the paper's own data by calculation, and nobody measured it. */
    ARITHMETIC,
    /** It is only a least value, which many wrong models would also meet. */
    BOUND,
    /** It was measured on the real vehicle, and no parameter was chosen to meet it. */
    PREDICTION;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A value, a range or a lower bound.
   *
   * @param tolerancePercent NaN if the figure is shown without a verdict
   */
  public record Published(double low, double high, double tolerancePercent) {
    public static Published value(double value, double tolerancePercent) {
      return new Published(value, value, tolerancePercent);
    }
  }

  /** Returns how far the simulated value lies outside the published ones. */
  public double errorPercent() {
    if (simulated >= published.low() && simulated <= published.high()) {
      return 0;
    }
    return 100
        * (simulated / (simulated < published.low() ? published.low() : published.high()) - 1);
  }

  public boolean judged() {
    return !Double.isNaN(published.tolerancePercent());
  }

  /** A figure that could not be measured is missed, even one that has no verdict. */
  public boolean missed() {
    return Double.isNaN(simulated) || Math.abs(errorPercent()) > published.tolerancePercent();
  }

  /** Returns true for one without a verdict that is plainly not reproduced. */
  boolean differs() {
    return !judged() && Math.abs(errorPercent()) > 1;
  }
}
