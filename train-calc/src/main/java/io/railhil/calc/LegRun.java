package io.railhil.calc;

import java.util.ArrayList;
import java.util.List;

/** One leg driven under its ceiling, by the midpoint rule on v²/2 against position. */
final class LegRun {
  /** From where the driver coasts, and the speed under which power is applied again. */
  record Coasting(double fromM, double floorMps) {
    static final Coasting NONE = new Coasting(Double.POSITIVE_INFINITY, 0);
  }

  /** Each step's end, with time counted from the departure. */
  final List<Trip.Point> points = new ArrayList<>();

  private final RouteLoad line;
  private final Coasting coasting;
  private double atM;
  private double energy;
  double timeS;

  LegRun(RouteLoad line, Ceiling ceiling, Coasting coasting) throws ImpossibleRunException {
    this.line = line;
    this.coasting = coasting;
    atM = ceiling.pieces.get(0).fromM();
    timeS = line.stock.startDelayS();
    points.add(new Trip.Point(atM, timeS, 0, 0));
    for (Ceiling.Piece piece : ceiling.pieces) {
      while (atM < piece.toM()) {
        step(piece);
      }
    }
  }

  private void step(Ceiling.Piece piece) throws ImpossibleRunException {
    double endM = atM < coasting.fromM() ? Math.min(piece.toM(), coasting.fromM()) : piece.toM();
    double floor = coasting.floorMps() * coasting.floorMps() / 2;
    boolean powering = atM < coasting.fromM() || energy < floor;
    double speedMps = Math.sqrt(2 * energy);
    double accel = accelMps2((atM + endM) / 2, speedMps, powering);
    if (!powering && energy == floor && accel < 0) {
      powering = true;
      accel = accelMps2((atM + endM) / 2, speedMps, true);
    }
    double cap = powering && atM >= coasting.fromM() ? floor : Double.POSITIVE_INFINITY;
    double top = Math.min(cap, piece.at(atM));
    double topAtEnd = Math.min(cap, piece.at(endM));
    if (energy >= top && accel * (endM - atM) >= topAtEnd - top) {
      advance(endM, topAtEnd);
      return;
    }
    double stepM = Math.min(endM - atM, RouteLoad.stepM(speedMps, accel));
    accel =
        accelMps2(atM + stepM / 2, Math.sqrt(Math.max(0, 2 * energy + accel * stepM)), powering);
    double toM = stepM < endM - atM ? atM + stepM : endM;
    double next = energy + accel * stepM;
    double topThere = Math.min(cap, piece.at(toM));
    if (next > topThere && energy < top) {
      toM = atM + stepM * (top - energy) / (top - energy + next - topThere);
      next = Math.min(cap, piece.at(toM));
    } else if (!powering && next < floor && energy > floor) {
      toM = atM + stepM * (energy - floor) / (energy - next);
      next = floor;
    } else if (next <= 0) {
      throw stall(accel < 0 ? atM - energy / accel : atM);
    }
    advance(toM, Math.min(next, piece.at(toM)));
  }

  private double accelMps2(double frontM, double speedMps, boolean powering) {
    return ((powering ? line.effortN(frontM, speedMps) : 0) - line.loadN(frontM, speedMps))
        / line.inertiaKg;
  }

  private void advance(double toM, double next) {
    double stepM = toM - atM;
    if (stepM > 0 && energy + next > 0) {
      double speedMps = Math.sqrt(2 * next);
      double meanMps = (Math.sqrt(2 * energy) + speedMps) / 2;
      double forceN =
          line.inertiaKg * (next - energy) / stepM
              + line.loadN(atM + stepM / 2, Math.sqrt(energy + next));
      timeS += stepM / meanMps;
      points.add(new Trip.Point(toM, timeS, speedMps, forceN));
    }
    atM = toM;
    energy = next;
  }

  private ImpossibleRunException stall(double whereM) {
    if (!line.live(whereM)) {
      return new ImpossibleRunException(
          "the train is stranded at %.0f m, in a neutral section", whereM);
    }
    return new ImpossibleRunException(
        "the train stalls at %.0f m: on %.1f ‰ it needs %.1f kN, and has %.1f kN",
        whereM,
        line.gradientPermille(whereM),
        line.loadN(whereM, 0) / 1e3,
        line.effortN(whereM, 0) / 1e3);
  }
}
