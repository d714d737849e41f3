package io.railhil.bcu;

/**
 * Shares out the air that the electric brake leaves to be found.
 *
 * <p>Air goes to the least braked axles first, until all that have any stand at the same share of
 * their full service force. So no axle gets air beyond that share, whatever its motor is doing.
 */
final class AirShares {
  private AirShares() {}

  /** Returns that share. */
  static double share(double demandN, double[] electricN, double[] serviceN, double[] airN) {
    double missingN = demandN;
    for (double forceN : electricN) {
      missingN -= forceN;
    }
    double level = missingN > 0 ? level(missingN, electricN, serviceN) : 0;
    for (int i = 0; i < airN.length; i++) {
      airN[i] = Math.max(0, level * serviceN[i] - electricN[i]);
    }
    return level;
  }

  /** Each pass drops the axles whose electric brake alone is above the level, which lowers it. */
  private static double level(double missingN, double[] electricN, double[] serviceN) {
    double level = Double.MAX_VALUE;
    for (int pass = 0; pass < serviceN.length; pass++) {
      double takenN = missingN;
      double capacityN = 0;
      for (int i = 0; i < serviceN.length; i++) {
        if (electricN[i] / serviceN[i] <= level) {
          takenN += electricN[i];
          capacityN += serviceN[i];
        }
      }
      if (!(takenN / capacityN < level)) {
        break;
      }
      level = takenN / capacityN;
    }
    return level;
  }
}
