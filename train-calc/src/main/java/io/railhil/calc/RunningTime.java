package io.railhil.calc;

import io.railhil.plant.track.Route;
import io.railhil.plant.track.Station;
import io.railhil.plant.vehicle.Require;
import io.railhil.plant.vehicle.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Running time and energy over a route, calling at every station. For the other direction, reverse
 * the route.
 */
public final class RunningTime {
  /** A coasting train is not left to fall under this share of the leg's mean speed. */
  private static final double FLOOR_SHARE = 0.7;

  private static final int MAX_TRIALS = 200;

  private final RouteLoad line;
  private final List<Station> stops;
  private final List<String> notes = new ArrayList<>();

  private RunningTime(RollingStock stock, Route route) {
    Require.that(Double.isFinite(route.lengthM()), "the route must have an end");
    line = new RouteLoad(stock, route);
    stops = route.stopsAfter(0);
  }

  /** Runs as fast as the train and the limits allow. */
  public static Trip flatOut(RollingStock stock, Route route) throws ImpossibleRunException {
    RunningTime calculation = new RunningTime(stock, route);
    return calculation.trip(calculation.flatOutLegs());
  }

  /** Arrives at the given time, with the spare time shared among the legs and spent on coasting. */
  public static Trip coasting(RollingStock stock, Route route, double targetS)
      throws ImpossibleRunException {
    RunningTime calculation = new RunningTime(stock, route);
    List<LegRun> legs = calculation.flatOutLegs();
    double fastestS =
        legs.stream().mapToDouble(leg -> leg.timeS).sum()
            + calculation.stops.stream().limit(legs.size() - 1L).mapToDouble(Station::dwellS).sum();
    if (!(targetS >= fastestS)) {
      throw new ImpossibleRunException(
          "%.1f s is too short: flat out, the run takes %.1f s", targetS, fastestS);
    }
    double stretch = 1 + (targetS - fastestS) / legs.stream().mapToDouble(leg -> leg.timeS).sum();
    for (int i = 0; i < legs.size(); i++) {
      legs.set(i, calculation.coast(i, stretch * legs.get(i).timeS));
    }
    return calculation.trip(legs);
  }

  private double[] marksM(int leg) {
    return line.marksM(leg == 0 ? 0 : stops.get(leg - 1).positionM(), stops.get(leg).positionM());
  }

  private List<LegRun> flatOutLegs() throws ImpossibleRunException {
    List<LegRun> legs = new ArrayList<>();
    for (int i = 0; i < stops.size(); i++) {
      Ceiling ceiling = new Ceiling(line, marksM(i), line.stock.maxSpeedMps());
      if (!Double.isNaN(ceiling.overpoweredAtM)) {
        notes.add(
            String.format(
                Locale.ROOT,
                "From %.0f m the descent is steeper than the brake can hold: the train speeds up under full brake, and must enter it slowly.",
                ceiling.overpoweredAtM));
      }
      legs.add(new LegRun(line, ceiling, LegRun.Coasting.NONE));
    }
    return legs;
  }

  /**
   * Up to 1, easing moves the coasting point from the leg's end to its start. If even that is too
   * quick, as it can be downhill, easing up to 2 lowers the top speed to the floor.
   */
  private LegRun coast(int leg, double allowedS) throws ImpossibleRunException {
    double[] marksM = marksM(leg);
    double lengthM = marksM[marksM.length - 1] - marksM[0];
    double floorMps = FLOOR_SHARE * lengthM / allowedS;
    double easing =
        new BrentSolver(1e-9)
            .solve(
                MAX_TRIALS,
                trial -> {
                  try {
                    return eased(marksM, floorMps, trial).timeS - allowedS;
                  } catch (ImpossibleRunException tooSlow) {
                    return allowedS;
                  }
                },
                0,
                2,
                0.1);
    LegRun run = eased(marksM, floorMps, easing);
    if (Math.abs(run.timeS - allowedS) > 0.5) {
      throw new ImpossibleRunException(
          "coasting cannot stretch the leg to %s to %.1f s", stops.get(leg).name(), allowedS);
    }
    return run;
  }

  private LegRun eased(double[] marksM, double floorMps, double easing)
      throws ImpossibleRunException {
    double endM = marksM[marksM.length - 1];
    double topMps = line.stock.maxSpeedMps();
    Ceiling ceiling =
        new Ceiling(line, marksM, topMps - Math.max(0, easing - 1) * (topMps - floorMps));
    return new LegRun(
        line,
        ceiling,
        new LegRun.Coasting(endM - Math.min(1, easing) * (endM - marksM[0]), floorMps));
  }

  private Trip trip(List<LegRun> runs) throws ImpossibleRunException {
    List<Trip.Leg> legs = new ArrayList<>();
    List<Trip.Point> profile = new ArrayList<>(List.of(new Trip.Point(0, 0, 0, 0)));
    EnergyMeter meter = new EnergyMeter(line);
    double departureS = 0;
    for (int i = 0; i < runs.size(); i++) {
      LegRun run = runs.get(i);
      double beforeJ = meter.drawnJ;
      double topMps = 0;
      for (Trip.Point point : run.points) {
        Trip.Point timed =
            new Trip.Point(
                point.positionM(), departureS + point.timeS(), point.speedMps(), point.forceN());
        meter.add(profile.get(profile.size() - 1), timed);
        profile.add(timed);
        topMps = Math.max(topMps, point.speedMps());
      }
      Station stop = stops.get(i);
      double dwellS = i + 1 < runs.size() ? stop.dwellS() : 0;
      legs.add(
          new Trip.Leg(
              stop.name(),
              run.points.get(0).positionM(),
              stop.positionM(),
              run.timeS,
              dwellS,
              topMps,
              meter.drawnJ - beforeJ));
      departureS += run.timeS + dwellS;
    }
    if (!Double.isFinite(departureS + meter.drawnJ)) {
      throw new ImpossibleRunException(
          "the calculation gave no finite time and energy for these %d legs", legs.size());
    }
    if (!Double.isNaN(meter.flatAtM)) {
      throw new ImpossibleRunException(
          "the battery runs out at %.0f m: it can give %.1f kWh, and the trip draws %.1f kWh",
          meter.flatAtM,
          line.stock.storedJ() / Units.JOULES_PER_KWH,
          meter.drawnJ / Units.JOULES_PER_KWH);
    }
    return new Trip(legs, profile, meter.total(), notes);
  }
}
