package io.railhil.benchmarks;

import io.railhil.bench.study.validate.Figure;
import io.railhil.benchmarks.defects.DefectHunt;
import java.util.ArrayList;
import java.util.List;

/** The share of harmful generated defects that acceptance catches. It prints each survivor. */
final class DefectBenchmark implements Benchmark {
  /** No scenario or monitor was developed against this seed. Once one is, take another. */
  private static final long SEED = Long.getLong("seed", 20_261_220);

  static final List<String> VEHICLES =
      List.of("korail-8200", "urban-maglev", "iran-dmu", "hemu-400x", "track-motor-car");

  @Override
  public String name() {
    return "defects";
  }

  /** Returns the vehicles that -Dvehicles names, or all five. */
  static List<String> chosenVehicles() {
    return List.of(System.getProperty("vehicles", String.join(",", VEHICLES)).split(","));
  }

  @Override
  public List<Figure> measure() {
    List<Figure> figures = new ArrayList<>();
    for (String vehicle : chosenVehicles()) {
      int count = vehicle.equals(VEHICLES.get(0)) ? 1000 : 300;
      List<DefectHunt.Case> survivors =
          new DefectHunt(vehicle, 1)
              .harmful(count, SEED, true).stream()
                  .filter(each -> each.caughtBy().isEmpty())
                  .toList();
      survivors.forEach(
          each ->
              System.out.printf("survives on %s: %s | %s%n", vehicle, each.defect(), each.harm()));
      figures.add(
          new Figure(
              "%s, caught of %d".formatted(vehicle, count),
              100.0 * (count - survivors.size()) / count,
              "%"));
    }
    return figures;
  }
}
