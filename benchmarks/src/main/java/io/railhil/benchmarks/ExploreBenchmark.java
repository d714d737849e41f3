package io.railhil.benchmarks;

import io.railhil.bench.study.validate.Figure;
import io.railhil.benchmarks.defects.FalseAlarms;
import java.util.ArrayList;
import java.util.List;

/** In how many walks the reference controllers raise an alarm. It prints what they break. */
final class ExploreBenchmark implements Benchmark {
  /** No controller or monitor was developed against this seed. Once one is, take another. */
  private static final long SEED = Long.getLong("seed", 20_270_112);

  private static final int HOURS = Integer.getInteger("hours", 20);

  @Override
  public String name() {
    return "explore";
  }

  @Override
  public List<Figure> measure() {
    List<Figure> figures = new ArrayList<>();
    for (String vehicle : DefectBenchmark.chosenVehicles()) {
      FalseAlarms.Exploring found = FalseAlarms.exploring(vehicle, SEED, HOURS);
      found.alarms().forEach(alarm -> System.out.printf("%s: %s%n", vehicle, alarm));
      figures.add(
          new Figure(
              "%s, false alarms in %d walks".formatted(vehicle, found.walks()),
              found.unpassed(),
              ""));
    }
    return figures;
  }
}
