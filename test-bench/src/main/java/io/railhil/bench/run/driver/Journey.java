package io.railhil.bench.run.driver;

import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.signal.Signal;
import io.railhil.plant.track.Station;
import java.util.List;

/** The stops ahead of a train, and how it has made them so far. */
final class Journey {
  /** Standing further short of a mark than this, the driver draws up to it. */
  private static final double SHORT_M = 0.3;

  final List<Station> stops;
  private int made;
  double errorM;
  private double departureS;

  Journey(PlantSetup setup) {
    stops = stops(setup);
  }

  /** Returns the stations ahead of the start or, if there are none, the route's end. */
  static List<Station> stops(PlantSetup setup) {
    return setup.route().stopsAfter(setup.initialPositionM());
  }

  /** Counts a stop if the train stands at the next mark or beyond it, and says if it does. */
  boolean stopsNow(double timeS, double frontM, double speedMps) {
    if (speedMps != 0 || frontM < markM() - SHORT_M) {
      return false;
    }
    errorM = frontM - markM();
    departureS = timeS + stops.get(made++).dwellS();
    return true;
  }

  /** Returns the next mark, which is infinitely far if there is none. */
  double markM() {
    return made < stops.size() ? stops.get(made).positionM() : Double.POSITIVE_INFINITY;
  }

  int made() {
    return made;
  }

  boolean arrived() {
    return made > 0 && made == stops.size();
  }

  boolean waiting(double timeS) {
    return arrived() || timeS < departureS;
  }

  List<Signal> signals() {
    return List.of(
        new Signal("journey.stops", "With a driver: the stops made", () -> made),
        new Signal(
            "journey.stop_error_m",
            "With a driver: how far beyond its mark the latest stop was; 0 before the first",
            () -> errorM),
        new Signal(
            "journey.arrived",
            "With a driver: 1 once the last stop is made",
            () -> arrived() ? 1 : 0));
  }
}
