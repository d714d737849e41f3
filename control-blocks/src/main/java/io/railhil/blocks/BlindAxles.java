package io.railhil.blocks;

/** Keeps an axle whose sensor has failed well within what the rail gives the others that slip. */
final class BlindAxles {
  private static final double SHARE = 0.5;

  /** One that reads nothing may be locked, so by turns it gets only this share, for this long. */
  private static final double LOCKED_SHARE = 0.2;

  private static final double FREEING_S = 3;

  /**
   * The rail counts as poor once one in so many axles slips. A locked one is spared this long
   * after.
   */
  private static final int ONE_IN = 3;

  private static final double REMEMBERED_S = 8;

  private double timeS;
  private double adhesion;

  private int direction;
  private double sinceS = Double.MAX_VALUE;

  void step(AxleGrip[] axles, double elapsedS) {
    int seen = 0;
    int net = 0;
    int slipping = 0;
    double sum = 0;

    for (AxleGrip axle : axles) {
      seen += axle.check.failed() ? 0 : 1;
      if (axle.limited != 0) {
        slipping++;
        net += axle.limited;
        sum += axle.adhesion();
      }
    }
    timeS += elapsedS;
    sinceS += elapsedS;
    if (slipping > 0 && ONE_IN * slipping >= seen) {
      adhesion = sum / slipping;
      direction = Integer.signum(net);
      sinceS = 0;
    }
  }

  /** Returns the most force that a blind axle may have in a direction. */
  double allowN(AxleGrip axle, int wantedDirection, double trainMps) {
    boolean mayBeLocked = axle.speedMps == 0 && wantedDirection * trainMps < 0;
    return wantedDirection == direction && sinceS <= (mayBeLocked ? REMEMBERED_S : 0)
        ? axle.forceN(
            (mayBeLocked && timeS % (2 * FREEING_S) < FREEING_S ? LOCKED_SHARE : SHARE) * adhesion)
        : Double.MAX_VALUE;
  }
}
