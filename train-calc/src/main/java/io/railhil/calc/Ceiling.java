package io.railhil.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The highest speed at each place of a leg from which every limit and the stop can still be met. It
 * is worked backwards from the stop, as pieces in which v²/2 is linear in position.
 */
final class Ceiling {
  /** A piece, with v²/2 at both ends. */
  record Piece(double fromM, double toM, double from, double to) {
    double at(double positionM) {
      // Rounding must not take it past its end, where it may be 0.
      return from == to || positionM >= toM
          ? to
          : Math.max(Math.min(from, to), from + (to - from) * (positionM - fromM) / (toM - fromM));
    }
  }

  final List<Piece> pieces = new ArrayList<>();

  /** The first place at which the train gains speed under the brake, or NaN. */
  double overpoweredAtM = Double.NaN;

  private final RouteLoad line;

  Ceiling(RouteLoad line, double[] marksM, double topMps) throws ImpossibleRunException {
    this.line = line;
    double energy = 0;
    for (int i = marksM.length - 1; i > 0; i--) {
      double limitMps =
          Math.min(
              topMps, line.limits.limitMps(line.limits.zoneAt((marksM[i - 1] + marksM[i]) / 2)));
      energy = back(marksM[i - 1], marksM[i], energy, limitMps * limitMps / 2);
    }
    Collections.reverse(pieces);
  }

  /** Adds the pieces of one stretch, from its end, and returns the ceiling at its start. */
  private double back(double startM, double endM, double endEnergy, double limit)
      throws ImpossibleRunException {
    double atM = endM;
    double energy = Math.min(endEnergy, limit);
    while (atM > startM) {
      double speedMps = Math.sqrt(2 * energy);
      double braking = line.brakingMps2((startM + atM) / 2, speedMps);
      if (energy == limit && braking >= 0) {
        pieces.add(new Piece(startM, atM, limit, limit));
        return limit;
      }
      double stepM = Math.min(atM - startM, RouteLoad.stepM(speedMps, braking));
      braking =
          line.brakingMps2(atM - stepM / 2, Math.sqrt(Math.max(0, 2 * energy + braking * stepM)));
      double before = energy + braking * stepM;
      if (before <= 0) {
        throw new ImpossibleRunException(
            "the train runs away at %.0f m: its brake cannot hold it on %.1f ‰, so it speeds up by %.2f m/s² and"
                + " misses the limit or the stop ahead",
            atM, line.gradientPermille(atM - stepM / 2), -braking);
      }
      if (before > limit && energy < limit) {
        stepM *= (limit - energy) / (before - energy);
      }
      before = Math.min(before, limit);
      overpoweredAtM = braking < 0 ? atM - stepM : overpoweredAtM;
      double fromM = stepM < atM - startM ? atM - stepM : startM;
      if (fromM < atM) {
        pieces.add(new Piece(fromM, atM, before, energy));
      }
      atM = fromM;
      energy = before;
    }
    return energy;
  }
}
