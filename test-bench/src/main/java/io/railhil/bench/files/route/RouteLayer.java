package io.railhil.bench.files.route;

import io.railhil.bench.files.input.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** One property along a route, from a list of stretches. Between them it has its usual value. */
final class RouteLayer<T> {
  private final NavigableMap<Double, T> changes = new TreeMap<>();

  /** Describes a list: its key, the key of each entry's value, and how to read an entry. */
  record Kind<T>(
      String listKey, List<String> valueKeys, boolean needsEnd, T usual, Function<Node, T> value) {}

  RouteLayer(Kind<T> kind, Node root, double lengthM) {
    List<String> keys = new ArrayList<>(List.of("from_m", "to_m"));
    keys.addAll(kind.valueKeys());
    changes.put(0.0, kind.usual());
    double freeFromM = 0;
    double lastFromM = -1;
    for (Node entry : RouteFiles.entries(root, kind.listKey(), RouteFiles.MAX_STRETCHES)) {
      Node from = entry.allow(keys).get("from_m");
      double fromM = RouteFiles.position(from, lengthM);
      if (fromM <= lastFromM || fromM < freeFromM) {
        throw from.error(
            "from_m is " + from.text() + "; entries must be in rising order and must not overlap");
      }
      if (fromM == lengthM) {
        throw from.error("from_m is " + from.text() + "; it must be before the route's end");
      }
      changes.put(fromM, kind.value().apply(entry));
      lastFromM = fromM;
      if (kind.needsEnd() || entry.has("to_m")) {
        Node to = entry.get("to_m");
        freeFromM = RouteFiles.position(to, lengthM);
        if (freeFromM <= fromM) {
          throw to.error("to_m is " + to.text() + "; it must be beyond from_m");
        }
        changes.put(freeFromM, kind.usual());
      }
    }
    changes.remove(lengthM);
  }

  /** Returns the positions at which a value starts. The first is 0. */
  Set<Double> starts() {
    return changes.keySet();
  }

  T at(double positionM) {
    return Objects.requireNonNull(changes.floorEntry(positionM)).getValue();
  }
}
