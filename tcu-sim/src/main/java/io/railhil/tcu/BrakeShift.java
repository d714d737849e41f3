package io.railhil.tcu;

/**
 * Hands a share of the electric brake from every other drive to the rest, without changing the sum.
 * A slide that all the axles share then comes to show.
 */
final class BrakeShift {
  /** The drives give up this part of a shift even if the others can take none of it. */
  private static final double LEAST_GIVEN = 0.3;

  private static final double CRAWL_MPS = 0.6;
  private static final double CRAWL_S = 3;
  private static final double LET_GO_S = 1;

  private double crawlS;
  private double taken;
  private double given;

  /**
   * The fading electric brake can hold sliding wheels at a crawl while the train runs away. So at a
   * crawl, it lets go for a moment now and then.
   */
  void watchCrawl(double speedMps, boolean braking, double elapsedS) {
    boolean crawling = braking && speedMps != 0 && Math.abs(speedMps) < CRAWL_MPS;
    crawlS = (crawling || crawlS > CRAWL_S) && crawlS < CRAWL_S + LET_GO_S ? crawlS + elapsedS : 0;
  }

  /** Takes the share to shift, each drive's limit, and the share of it that they all give. */
  void step(double shift, double[] limitN, double shareOfLimit) {
    double takersN = 0;
    double giversN = 0;
    for (int drive = 0; drive < limitN.length; drive++) {
      takersN += takes(drive) ? limitN[drive] : 0;
      giversN += takes(drive) ? 0 : limitN[drive];
    }
    if (takersN * giversN * shareOfLimit == 0) {
      taken = 0;
      given = 0;
      return;
    }
    taken = Limit.clamp(1 / shareOfLimit - 1, 0, shift * Math.min(1, giversN / takersN));
    given = Math.max(taken * takersN / giversN, LEAST_GIVEN * shift);
  }

  private static boolean takes(int drive) {
    return drive % 2 == 0;
  }

  /** Returns the factor on a drive's brake. */
  double factor(int drive) {
    if (crawlS > CRAWL_S) {
      return 0;
    }
    return takes(drive) ? 1 + taken : 1 - given;
  }
}
