package io.railhil.tcu;

/**
 * Hands a share of the electric brake from every other drive to the rest, with little change of the
 * sum. A slide that all the axles share then comes to show.
 */
final class BrakeShift {
  /** The drives give up this part of a shift even if the others can take none of it. */
  private static final double LEAST_GIVEN = 0.3;

  private double taken;
  private double given;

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
    return takes(drive) ? 1 + taken : 1 - given;
  }
}
