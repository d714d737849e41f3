package io.railhil.bench.run.driver;

import io.railhil.plant.track.TrainOnRoute;

/** Estimates the running time to the next stop, for a point mass on a grid of positions. */
final class Leg {
  private static final int CELLS = 256;

  private final Handling handling;
  private final double[] trackN = new double[CELLS];

  /** At each cell's end, the speed that limits and the braking ahead allow. */
  private final double[] allowedMps = new double[CELLS];

  private double fromM;
  private double cellM;

  Leg(Handling handling) {
    this.handling = handling;
  }

  /** Lays the grid from a position to a stop. */
  void lay(double startM, double markM) {
    fromM = startM;
    cellM = Math.max(markM - startM, 1) / CELLS;
    TrainOnRoute train = handling.train;
    double fullN = handling.ownFullN() + handling.hauledFullN;
    double speedMps = 0;
    for (int i = CELLS - 1; i >= 0; i--) {
      double middleM = fromM + (i + 0.5) * cellM;
      double limitMps = train.limits().lowestMps(middleM, middleM + cellM) - Handling.MARGIN_MPS;
      trackN[i] = train.trackN(middleM);
      speedMps = Math.min(speedMps, limitMps);
      allowedMps[i] = speedMps;
      double slowingN =
          handling.plannedLever(middleM) * fullN + trackN[i] + train.resistanceN(speedMps);
      speedMps = after(speedMps, Math.max(slowingN, 0), cellM);
    }
  }

  /**
   * Returns the time to the stop when powering up to a floor, braking down to a ceiling, and
   * coasting between them. It is infinite if the train would stall.
   */
  double timeS(double frontM, double startMps, double floorMps, double ceilingMps) {
    double timeS = 0;
    double speedMps = startMps;
    double atM = frontM;
    for (int i = Math.max(0, (int) ((frontM - fromM) / cellM)); i < CELLS; i++) {
      double lengthM = Math.max(0, fromM + (i + 1) * cellM - atM);
      double loadN = trackN[i] + handling.train.resistanceN(speedMps);
      double nextMps = after(speedMps, -loadN, lengthM);
      if (nextMps < floorMps) {
        nextMps = Math.min(floorMps, after(speedMps, handling.effortN(speedMps) - loadN, lengthM));
      }
      nextMps = Math.min(nextMps, Math.min(ceilingMps, allowedMps[i]));
      timeS += lengthM > 0 ? 2 * lengthM / (speedMps + nextMps) : 0;
      speedMps = nextMps;
      atM += lengthM;
    }
    return timeS;
  }

  private double after(double speedMps, double forceN, double lengthM) {
    double squared = speedMps * speedMps + 2 * forceN * lengthM / handling.train.inertiaKg();
    return Math.sqrt(Math.max(0, squared));
  }
}
