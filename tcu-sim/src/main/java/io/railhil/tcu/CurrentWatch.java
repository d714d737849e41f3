package io.railhil.tcu;

/** Tells whether an inverter's measured current answers what was asked of it. */
final class CurrentWatch {
  private static final double TELLING_SHARE = 0.02;
  private static final double ANSWER_SHARE = 0.25;
  private static final double TOLERANCE_SHARE = 0.1;

  /** A current may differ for this long, as it does while a changing command is on its way. */
  private static final double DIFFERS_FOR_S = 0.2;

  private final double maxA;
  private double differsS;
  boolean unanswered;

  CurrentWatch(double maxA) {
    this.maxA = maxA;
  }

  void step(double askedD, double askedQ, double measuredD, double measuredQ, double elapsedS) {
    boolean missing = isMissing(square(askedD, askedQ), square(measuredD, measuredQ));
    boolean differs =
        square(measuredD - askedD, measuredQ - askedQ) > square(TOLERANCE_SHARE * maxA, 0);
    differsS = Limit.clamp(differsS + (differs ? elapsedS : -elapsedS), 0, 2 * DIFFERS_FOR_S);
    unanswered = missing || differsS > DIFFERS_FOR_S;
  }

  /** Takes the squares of a current that was asked for and of the one that came. */
  boolean isMissing(double askedA2, double measuredA2) {
    return askedA2 > square(TELLING_SHARE * maxA, 0)
        && measuredA2 < ANSWER_SHARE * ANSWER_SHARE * askedA2;
  }

  private static double square(double d, double q) {
    return d * d + q * q;
  }
}
