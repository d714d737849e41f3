package io.railhil.bench.run.check;

/**
 * The highest, the lowest or the mean of a value over the time just past. Before the run, the value
 * counts as 0. One that is not a number leaves the result without a value while it is in the
 * window.
 */
final class Window implements Memory {
  /** What is taken of the window. */
  enum Kind {
    HIGHEST,
    LOWEST,
    MEAN
  }

  private final Kind kind;
  private final Term value;
  private final double[] block;

  /** For each place, the result over the rest of the block before. So no step searches. */
  private final double[] rest;

  private final double none;
  private double sofar;
  private int at;

  Window(Kind kind, Term value, double lengthS, double periodS) {
    this.kind = kind;
    this.value = value;
    block = new double[(int) Math.round(lengthS / periodS) + 1];
    rest = new double[block.length + 1];
    none =
        switch (kind) {
          case HIGHEST -> Double.NEGATIVE_INFINITY;
          case LOWEST -> Double.POSITIVE_INFINITY;
          case MEAN -> 0;
        };
    rest[block.length] = none;
    sofar = none;
  }

  @Override
  public double next(double[] slots) {
    block[at] = value.value(slots);
    sofar = join(sofar, block[at]);
    double result = join(sofar, rest[++at]);
    if (at == block.length) {
      for (int i = at - 1; i >= 0; i--) {
        rest[i] = join(block[i], rest[i + 1]);
      }
      at = 0;
      sofar = none;
    }
    return kind == Kind.MEAN ? result / block.length : result;
  }

  private double join(double a, double b) {
    if (kind == Kind.MEAN) {
      return a + b;
    }
    return kind == Kind.HIGHEST ? Math.max(a, b) : Math.min(a, b);
  }
}
