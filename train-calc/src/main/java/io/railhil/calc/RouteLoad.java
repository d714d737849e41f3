package io.railhil.calc;

import io.railhil.plant.track.Route;
import io.railhil.plant.track.Section;
import io.railhil.plant.track.SpeedLimits;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A route as one train meets it: the load at each place, and where a step must end. */
final class RouteLoad {
  /** While the train lies across a change of the line, a step is at most this long. */
  private static final double ACROSS_STEP_M = 25;

  private static final double LONGEST_CHANGING_STEP_M = 400;
  private static final double SLOWEST_CHANGE_MPS = 0.2;
  private static final double CHANGE_SHARE = 0.02;

  final RollingStock stock;
  final SpeedLimits limits;
  final double inertiaKg;
  private final double lengthM;
  private final DoubleUnaryOperator trackN;
  private final Route.Cursor cursor;
  private final double[] changesM;
  private final boolean needsLine;

  RouteLoad(RollingStock stock, Route route) {
    this.stock = stock;
    inertiaKg = stock.inertiaKg();
    lengthM = stock.lengthM();
    needsLine = stock.needsLine();
    limits = new SpeedLimits(route, lengthM);
    trackN = stock.trackN(route);
    cursor = route.cursor();
    List<Section> sections = route.sections();
    changesM = new double[sections.size() - 1];
    Arrays.setAll(changesM, i -> sections.get(i + 1).startM());
  }

  /** Returns, in rising order, the places between two stops at which a step must end. */
  double[] marksM(double fromM, double toM) {
    DoubleStream.Builder marks = DoubleStream.builder().add(fromM);
    double lastM = fromM;
    int front = firstAfter(fromM);
    int rear = firstAfter(fromM - lengthM);
    while (lastM < toM) {
      double frontM = front < changesM.length ? changesM[front] : toM;
      double rearM = rear < changesM.length ? changesM[rear] + lengthM : toM;
      double nextM =
          Math.min(
              Math.min(frontM, rearM),
              rear < front ? Math.min(toM, lastM + Math.max(ACROSS_STEP_M, lengthM / 8)) : toM);
      front += nextM == frontM && front < changesM.length ? 1 : 0;
      rear += nextM == rearM && rear < changesM.length ? 1 : 0;
      if (nextM > lastM) {
        marks.add(nextM);
        lastM = nextM;
      }
    }
    return marks.build().toArray();
  }

  private int firstAfter(double positionM) {
    int found = Arrays.binarySearch(changesM, positionM);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns a step over which the speed changes little, at the given acceleration. */
  static double stepM(double speedMps, double accelMps2) {
    double changeMps = SLOWEST_CHANGE_MPS + CHANGE_SHARE * speedMps;
    return Math.min(
        LONGEST_CHANGING_STEP_M, changeMps * (speedMps + changeMps / 2) / Math.abs(accelMps2));
  }

  /** Returns all that acts against the motion, brakes apart. */
  double loadN(double frontM, double speedMps) {
    return trackN.applyAsDouble(frontM) + stock.resistanceN(speedMps);
  }

  boolean live(double frontM) {
    return !(needsLine && cursor.at(frontM).neutral());
  }

  double effortN(double frontM, double speedMps) {
    return live(frontM)
        ? Math.min(stock.effortN(speedMps), stock.gripN(cursor.at(frontM).rail()))
        : 0;
  }

  double brakingMps2(double frontM, double speedMps) {
    double loadN = loadN(frontM, speedMps);
    return (stock.brakeN(speedMps, loadN) + loadN) / inertiaKg;
  }

  double gradientPermille(double frontM) {
    return 1e3 * cursor.at(frontM).gradient();
  }
}
