package io.railhil.bench.files.route;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.track.Route;
import io.railhil.plant.track.Section;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's {@code track}: a uniform line, or a route file in either direction. */
public final class Tracks {
  /** Level, dry and endless. */
  public static final RouteFile LEVEL = new RouteFile(Route.uniform(0, Rail.DRY), "");

  private Tracks() {}

  /** Reads the track; a path is relative to {@code baseDir}. */
  public static RouteFile read(Node track, Path baseDir) {
    if (!track.isMap()) {
      return load(track, baseDir, null);
    }
    track.allow("gradient_permille", "curve_radius_m", "rail", "route", "reversed", "path");
    if (!track.has("route") && !track.has("reversed") && !track.has("path")) {
      double gradient = track.find("gradient_permille").map(RouteFiles::gradient).orElse(0.0);
      Rail rail = track.find("rail").map(RouteFiles::rail).orElse(Rail.DRY);
      double radiusM = track.find("curve_radius_m").map(RouteFiles::radiusM).orElse(0.0);
      Section only = new Section(0, gradient, radiusM, Double.POSITIVE_INFINITY, rail, false);
      return new RouteFile(new Route(List.of(only)), "");
    }
    RouteFile file =
        load(track.get("route"), baseDir, track.find("path").map(Node::text).orElse(null));
    if (track.has("gradient_permille") || track.has("curve_radius_m") || track.has("rail")) {
      throw track.error("with a route, gradient, curve and rail belong in the route file");
    }
    return track.find("reversed").map(Node::bool).orElse(false) ? file.reversed() : file;
  }

  private static RouteFile load(Node reference, Path baseDir, @Nullable String pathId) {
    if (reference.isMap() && pathId != null) {
      throw reference.error("only a railtoolkit file has paths to choose from");
    }
    return reference.isMap()
        ? RouteFiles.read(reference)
        : RouteFiles.load(TextFiles.named(reference, baseDir, "route"), pathId);
  }
}
