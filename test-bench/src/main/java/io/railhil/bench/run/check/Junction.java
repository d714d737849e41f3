package io.railhil.bench.run.check;

/**
 * {@code and} or {@code or}. A side without a value leaves the whole without one, unless the other
 * side settles it alone, as the guard in {@code v == 0 or p / v < 5} does.
 */
final class Junction extends Condition {
  private final boolean both;
  private final Condition left;
  private final Condition right;

  private Junction(boolean both, Condition left, Condition right) {
    this.both = both;
    this.left = left;
    this.right = right;
  }

  static Condition and(Condition left, Condition right) {
    return new Junction(true, left, right);
  }

  static Condition or(Condition left, Condition right) {
    return new Junction(false, left, right);
  }

  @Override
  double margin(double[] slots) {
    return join(left.margin(slots), right.margin(slots));
  }

  @Override
  double truth(double[] slots) {
    double a = left.truth(slots);
    return (both ? violated(a) : holds(a)) ? a : join(a, right.truth(slots));
  }

  private double join(double a, double b) {
    double margin = both ? Math.min(a, b) : Math.max(a, b);
    if (Double.isNaN(margin)) {
      double other = Double.isNaN(a) ? b : a;
      boolean settled = both ? violated(other) : holds(other);
      return settled ? other : margin;
    }
    return margin;
  }

  @Override
  Comparison deciding(double[] slots) {
    boolean leftDecides = Double.compare(left.margin(slots), margin(slots)) == 0;
    return (leftDecides ? left : right).deciding(slots);
  }

  @Override
  Condition negated() {
    return new Junction(!both, left.negated(), right.negated());
  }
}
