package io.railhil.bench.study.calc;

import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import java.util.stream.DoubleStream;

/** The speeds at which a table has its rows. */
final class RoundSpeeds {
  private RoundSpeeds() {}

  /** Returns round speeds in km/h from 0 to a top speed, which is the last. */
  static double[] upTo(double topMps) {
    double topKmh = Math.rint(topMps * KMH_PER_MPS * 1e6) / 1e6;
    int stepKmh = topKmh <= 60 ? 5 : topKmh <= 200 ? 10 : 25;
    return DoubleStream.concat(
            DoubleStream.iterate(0, kmh -> kmh < topKmh, kmh -> kmh + stepKmh),
            DoubleStream.of(topKmh))
        .toArray();
  }
}
