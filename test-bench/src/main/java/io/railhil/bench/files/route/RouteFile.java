package io.railhil.bench.files.route;

import io.railhil.plant.track.Route;
import java.util.List;

/**
 * A route as read.
 *
 * @param canonical the file's content without layout or comments, for the hash of a run's inputs
 * @param notes how its table was read, where there was a choice
 */
public record RouteFile(
    Route route, String canonical, List<PointOfInterest> points, List<String> notes) {
  /**
   * A place at which the passing time is wanted.
   *
   * @param behindFront the part of the train that counts: 0 for its front, 1 for its rear
   */
  public record PointOfInterest(String label, double positionM, double behindFront) {}

  RouteFile(Route route, String canonical) {
    this(route, canonical, List.of());
  }

  RouteFile(Route route, String canonical, List<PointOfInterest> points) {
    this(route, canonical, points, List.of());
  }

  /** Returns the same line as seen from its other end. */
  public RouteFile reversed() {
    return new RouteFile(
        route.reversed(),
        canonical,
        points.stream()
            .map(
                it ->
                    new PointOfInterest(
                        it.label(), route.lengthM() - it.positionM(), it.behindFront()))
            .toList(),
        notes);
  }
}
