package io.railhil.plant.track;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.vehicle.Require;
import java.util.ArrayList;
import java.util.List;

/**
 * The line from 0 to its length, as sections and stations in rising order. The first and the last
 * section go on for ever, so a train may stand across either end.
 */
public final class Route {
  /** Starting nearer to a mark than this, a train is at that station. */
  private static final double AT_STATION_M = 0.5;

  private final Section[] sections;
  private final double[] startHeightM;
  private final List<Station> stations;
  private final double lengthM;

  /** Makes a line with no end and no stations. */
  public Route(List<Section> sections) {
    this(sections, List.of(), Double.POSITIVE_INFINITY);
  }

  public Route(List<Section> sections, List<Station> stations, double lengthM) {
    Require.that(!sections.isEmpty(), "a route needs a section");
    Require.that(
        sections.get(sections.size() - 1).startM() < lengthM,
        "every section must start before the route's end");
    double previousM = Double.NEGATIVE_INFINITY;
    for (Station station : stations) {
      Require.that(
          station.positionM() > previousM && station.positionM() <= lengthM,
          "stations must be on the route, in rising order");
      previousM = station.positionM();
    }
    this.stations = List.copyOf(stations);
    this.lengthM = lengthM;
    this.sections = sections.toArray(new Section[0]);
    startHeightM = new double[this.sections.length];
    for (int i = 1; i < startHeightM.length; i++) {
      double runM = this.sections[i].startM() - this.sections[i - 1].startM();
      Require.that(runM > 0, "sections must start in rising order");
      startHeightM[i] = startHeightM[i - 1] + runM * this.sections[i - 1].gradient();
    }
  }

  /** Returns an endless straight line of one gradient. */
  public static Route uniform(double gradient, Rail rail) {
    return new Route(List.of(new Section(0, gradient, 0, Double.POSITIVE_INFINITY, rail, false)));
  }

  /** Returns the sections in order. */
  public List<Section> sections() {
    return List.of(sections);
  }

  /** Returns the stations in order. */
  public List<Station> stations() {
    return stations;
  }

  /** Returns the stations ahead of a train or, if there are none, the route's end. */
  public List<Station> stopsAfter(double positionM) {
    double fromM = positionM + AT_STATION_M;
    List<Station> ahead = stations.stream().filter(it -> it.positionM() > fromM).toList();
    return ahead.isEmpty() && Double.isFinite(lengthM) && lengthM > fromM
        ? List.of(new Station("the route's end", lengthM, 0))
        : ahead;
  }

  /** Returns the length, which is infinite for a line with no end. */
  public double lengthM() {
    return lengthM;
  }

  /** Returns the same line as seen from its other end, which becomes position 0. */
  public Route reversed() {
    Require.that(Double.isFinite(lengthM), "a line with no end cannot be reversed");
    List<Section> back = new ArrayList<>();
    double endM = lengthM;
    for (int i = sections.length - 1; i >= 0; i--) {
      Section own = sections[i];
      back.add(
          new Section(
              lengthM - endM,
              0 - own.gradient(),
              own.curveRadiusM(),
              own.speedLimitMps(),
              own.rail(),
              own.neutral()));
      endM = own.startM();
    }
    List<Station> calls = new ArrayList<>();
    for (int i = stations.size() - 1; i >= 0; i--) {
      Station own = stations.get(i);
      calls.add(new Station(own.name(), lengthM - own.positionM(), own.dwellS()));
    }
    // A journey may begin without a station, but needs one to end at.
    if (!stations.isEmpty() && stations.get(0).positionM() > AT_STATION_M) {
      calls.add(new Station("the route's end", lengthM, 0));
    }
    return new Route(back, calls, lengthM);
  }

  /** Returns a new reader of this route. */
  public Cursor cursor() {
    return new Cursor();
  }

  /** Follows one moving point, so that a look-up costs the same on a route of any length. */
  public final class Cursor {
    private int index;

    private Cursor() {}

    /** Returns the section at a position. */
    public Section at(double positionM) {
      while (index + 1 < sections.length && positionM >= sections[index + 1].startM()) {
        index++;
      }
      while (index > 0 && positionM < sections[index].startM()) {
        index--;
      }
      return sections[index];
    }

    /** Returns the height above the first section's start. */
    public double heightM(double positionM) {
      Section section = at(positionM);
      return startHeightM[index] + (positionM - section.startM()) * section.gradient();
    }
  }
}
