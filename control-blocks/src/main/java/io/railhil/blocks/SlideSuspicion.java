package io.railhil.blocks;

/**
 * Suspects a slide that every axle shares, and that is too slow to be told from a change of
 * gradient by any one of them.
 *
 * <p>The brake is then shifted from every other axle to its neighbour. On a good rail that changes
 * nothing. In a slide the two part company, which shows it.
 */
final class SlideSuspicion {
  /** Wheels that slow this much faster than they lately did, for their force, are suspect. */
  private static final double SUSPECT_MPS2 = 0.12;

  /** A load or a pad that differs from the data explains this share of the brake's effect. */
  private static final double MODEL_DOUBT = 0.12;

  private static final double USUAL_S = 8;
  private static final double RISING_S = 0.4;
  private static final double FADING_S = 2;
  private static final double MOST_SHIFT = 0.12;

  private double ageS;

  /** The acceleration that the forces have not explained over the last several seconds. */
  double usualMps2;

  /** From 0 to 1. */
  double level;

  /** The part of the learnt acceleration that a slide may have caused, forward positive. */
  double suspectMps2;

  /**
   * Takes the acceleration that the wheels' forces explain and the rest, both forward positive, and
   * the size of what unseen brakes may lately have added.
   */
  void step(
      boolean braking, double modelMps2, double learntMps2, double gainedMps2, double elapsedS) {
    double beyondMps2 = (learntMps2 - usualMps2) * Math.signum(modelMps2) - gainedMps2;
    boolean suspect = braking && beyondMps2 > SUSPECT_MPS2 + MODEL_DOUBT * Math.abs(modelMps2);
    level = Math.max(0, Math.min(1, level + elapsedS / (suspect ? RISING_S : -FADING_S)));
    suspectMps2 = level * Math.max(0, beyondMps2) * Math.signum(modelMps2);
    ageS += elapsedS;
    double overS = braking ? USUAL_S : Math.min(USUAL_S, ageS / 2);
    usualMps2 += (learntMps2 - usualMps2) * elapsedS / (overS + elapsedS);
    // An endless decay would reach subnormal numbers, which are slow.
    usualMps2 = Math.abs(usualMps2) < 1e-12 ? 0 : usualMps2;
  }

  /** Returns the share of its brake that each axle of a pair is to gain or to lose. */
  double shift() {
    return MOST_SHIFT * level;
  }
}
