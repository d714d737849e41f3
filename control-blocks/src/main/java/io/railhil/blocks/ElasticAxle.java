package io.railhil.blocks;

/**
 * What an axle that can vibrate adds to its limit: it is calmed while it vibrates, and its force
 * comes back gently. For a rigid axle, which is steered to the whole of the usual slip, it adds
 * nothing.
 */
final class ElasticAxle {
  /** While it vibrates, it has this share of what the rail gave when that began. */
  private static final double CALMING_SHARE = 0.8;

  /** A vibration that comes and goes faster than this is one, and is not calmed twice over. */
  private static final double CALMING_EVERY_S = 0.3;

  /** One that outlasts this time has ever less. */
  private static final double CALMED_WITHIN_S = 0.1;

  /**
   * A wheel or a train this slow shows a spin late, so its force rises by only so much of its
   * weight.
   */
  private static final double UNSEEN_BELOW_MPS = 0.2;

  private static final double UNSEEN_RISE_PER_S = 0.25;

  /**
   * A step of force overshoots in the drive, and can tear the wheel loose from a good rail. So the
   * force leads its mean over this time by at most this share of the weight.
   */
  private static final double EASING_S = 0.02;

  private static final double MOST_LEAD_SHARE = 0.015;

  /** It vibrates hardest between these speeds, and from this adhesion on. */
  private static final double KEEN_FROM_MPS = 1;

  private static final double KEEN_TO_MPS = 8;
  private static final double KEEN_ADHESION = 0.12;

  private final double weightN;
  private double calmingN;
  private double sinceCalmedS = Double.MAX_VALUE;
  private double periodS;
  private double meanN;
  private boolean easing;

  /** The share of the usual slip that it is steered to. */
  double aim = 1;

  boolean vibrating;

  ElasticAxle(double weightN) {
    this.weightN = weightN;
  }

  boolean present() {
    return aim < 1;
  }

  void watch(double share, boolean vibrates, double railN) {
    aim = share;
    if (vibrates && !vibrating && sinceCalmedS > CALMING_EVERY_S) {
      calmingN = CALMING_SHARE * Math.abs(railN);
      sinceCalmedS = 0;
    }
    vibrating = vibrates;
  }

  void step(double elapsedS) {
    periodS = elapsedS;
    sinceCalmedS += elapsedS;
    calmingN *= vibrating && sinceCalmedS > CALMED_WITHIN_S ? 1 - Math.min(1, elapsedS) : 1;
  }

  /** Returns true if it would vibrate within a moment of being driven over the peak. */
  boolean keen(double onwardMps, double adhesion) {
    return present()
        && onwardMps > KEEN_FROM_MPS
        && onwardMps < KEEN_TO_MPS
        && adhesion > KEEN_ADHESION;
  }

  /** Returns as much of a limit as it can take, given the last one, which is 0 at first. */
  double limitN(double limitN, double lastLimitN, double speedMps) {
    double calmN = vibrating ? Math.min(limitN, calmingN) : limitN;
    return present() && speedMps < UNSEEN_BELOW_MPS && lastLimitN != 0
        ? Math.min(calmN, Math.max(0, lastLimitN) + UNSEEN_RISE_PER_S * weightN * periodS)
        : calmN;
  }

  /** Returns the force that it is to have on its way back from a limit. */
  double easedN(double allowedN, double wantedN) {
    if (!present()) {
      return allowedN;
    }
    double easedN = easing ? Math.min(allowedN, meanN + MOST_LEAD_SHARE * weightN) : allowedN;
    meanN = easing ? meanN + (easedN - meanN) * periodS / (EASING_S + periodS) : easedN;
    easing = easedN < wantedN;
    return easedN;
  }
}
