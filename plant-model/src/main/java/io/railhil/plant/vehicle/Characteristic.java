package io.railhil.plant.vehicle;

import java.util.List;

/** Force against speed: linear between points, level beyond them, and capped by a power. */
public record Characteristic(List<Point> points, double powerW) {
  /** No force at any speed. */
  public static final Characteristic NONE = new Characteristic(List.of(), 0);

  /** One point of the curve. */
  public record Point(double speedMps, double forceN) {}

  public Characteristic {
    points = List.copyOf(points);
    Require.notNegative("power", powerW);
    for (int i = 0; i < points.size(); i++) {
      Require.notNegative("speed and force", points.get(i).speedMps(), points.get(i).forceN());
      Require.that(
          i == 0 || points.get(i).speedMps() > points.get(i - 1).speedMps(), "speeds must rise");
    }
  }

  /** Returns the force at a speed of either sign. */
  public double forceN(double signedSpeedMps) {
    if (points.isEmpty()) {
      return 0;
    }
    double speedMps = Math.abs(signedSpeedMps);
    Point below = points.get(0);
    double forceN = below.forceN();
    for (int i = 1; i < points.size() && speedMps > below.speedMps(); i++) {
      Point above = points.get(i);
      double share = (speedMps - below.speedMps()) / (above.speedMps() - below.speedMps());
      forceN = below.forceN() + Math.min(share, 1) * (above.forceN() - below.forceN());
      below = above;
    }
    return forceN * speedMps > powerW ? powerW / speedMps : forceN;
  }

  /** Returns the force with the power derated to a share. With none there is no force. */
  public double forceN(double signedSpeedMps, double powerShare) {
    double forceN = powerShare > 0 ? forceN(signedSpeedMps) : 0;
    double speedMps = Math.abs(signedSpeedMps);
    return forceN * speedMps > powerW * powerShare ? powerW * powerShare / speedMps : forceN;
  }

  /** Returns the largest force among the points. */
  public double peakN() {
    return points.stream().mapToDouble(Point::forceN).max().orElse(0);
  }
}
