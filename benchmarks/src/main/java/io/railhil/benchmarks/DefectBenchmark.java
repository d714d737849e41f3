package io.railhil.benchmarks;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.study.validate.Figure;
import io.railhil.benchmarks.defects.DefectHunt;
import java.util.ArrayList;
import java.util.List;

/** The share of harmful generated defects that acceptance catches. It prints each survivor. */
final class DefectBenchmark implements Benchmark {
  /** No scenario or monitor was developed against this seed. Once one is, take another. */
  private static final long SEED = Long.getLong("seed", 20_270_109);

  @Override
  public String name() {
    return "defects";
  }

  /** Returns the vehicles that -Dvehicles names, or all the built-in ones. */
  static List<String> chosenVehicles() {
    return List.of(
        System.getProperty("vehicles", String.join(",", VehicleFiles.builtInNames())).split(","));
  }

  @Override
  public List<Figure> measure() {
    List<Figure> figures = new ArrayList<>();
    for (String vehicle : chosenVehicles()) {
      figures.addAll(
          figures(
              vehicle,
              new DefectHunt(vehicle, 1)
                  .harmful(Integer.getInteger("count", 300), SEED, !Boolean.getBoolean("single"))));
    }
    return figures;
  }

  /** Prints the defects that the suite lets through, and returns the share that is caught. */
  static List<Figure> figures(String vehicle, List<DefectHunt.Case> cases) {
    List<DefectHunt.Case> survivors =
        cases.stream().filter(each -> each.caughtBy().isEmpty()).toList();
    survivors.forEach(
        each ->
            System.out.printf("survives on %s: %s | %s%n", vehicle, each.defect(), each.harm()));
    return List.of(
        new Figure(
            "%s, caught of %d".formatted(vehicle, cases.size()),
            100.0 * (cases.size() - survivors.size()) / cases.size(),
            "%"));
  }
}
