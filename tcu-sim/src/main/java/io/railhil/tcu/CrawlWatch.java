package io.railhil.tcu;

/**
 * The fading electric brake can hold sliding wheels at a crawl while the train runs away. So after
 * a while at a crawl it lets go for a moment, in which such wheels show the train's speed.
 */
final class CrawlWatch {
  private static final double CRAWL_MPS = 0.6;
  private static final double CRAWL_S = 3;
  private static final double LET_GO_S = 1;

  private double crawlS;

  /** Runs one cycle, and returns true while the electric brake is to let go. */
  boolean step(double speedMps, boolean braking, double elapsedS) {
    boolean crawling = braking && speedMps != 0 && Math.abs(speedMps) < CRAWL_MPS;
    crawlS = (crawling || crawlS > CRAWL_S) && crawlS < CRAWL_S + LET_GO_S ? crawlS + elapsedS : 0;
    return crawlS > CRAWL_S;
  }
}
