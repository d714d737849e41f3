package io.railhil.bench.run.driver;

/** The force that a lever gives over the force it should give, learnt while it stands still. */
final class Response {
  private static final double LEARNING_S = 3;
  private static final double SETTLING_S = 2;
  private static final double STILL = 0.05;
  private static final double LEAST_LEVER = 0.01;
  private static final double MOST = 1.5;

  private final double least;
  private double anchor;
  private double stillS;

  double ratio = 1;

  /** A ratio under {@code least} is taken for a passing loss, such as a neutral section. */
  Response(double least) {
    this.least = least;
  }

  void learn(double lever, double fullN, double feltN) {
    if (lever < LEAST_LEVER || Math.abs(lever - anchor) > STILL) {
      anchor = lever;
      stillS = 0;
      return;
    }
    stillS += Driver.PERIOD_S;
    double seen = feltN / (lever * fullN);
    if (stillS > SETTLING_S && seen >= least && seen <= MOST) {
      ratio += (seen - ratio) * Driver.PERIOD_S / LEARNING_S;
    }
  }
}
