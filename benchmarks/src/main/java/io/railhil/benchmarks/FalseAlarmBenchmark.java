package io.railhil.benchmarks;

import io.railhil.bench.study.validate.Figure;
import io.railhil.benchmarks.defects.FalseAlarms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How often acceptance does not pass sound controllers. It prints each case. */
final class FalseAlarmBenchmark implements Benchmark {
  private static final int SEEDS = Integer.getInteger("seeds", 20);

  @Override
  public String name() {
    return "alarms";
  }

  @Override
  public List<Figure> measure() throws IOException {
    Path folder = Files.createTempDirectory("railhil-alarms");
    try {
      List<Figure> figures = new ArrayList<>();
      for (String vehicle : DefectBenchmark.chosenVehicles()) {
        String changed = FalseAlarms.changedCopy(vehicle, folder).toString();
        int alarms = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
          alarms += alarm(vehicle, seed, "") + alarm(changed, seed, "");
        }
        List<String> variations = FalseAlarms.variations();
        for (int i = 0; i < variations.size(); i++) {
          alarms += alarm(vehicle, i + 1, variations.get(i));
        }
        figures.add(
            new Figure(
                "%s, false alarms in %d suites".formatted(vehicle, 2 * SEEDS + variations.size()),
                alarms,
                ""));
      }
      return figures;
    } finally {
      Benchmark.delete(folder);
    }
  }

  private static int alarm(String vehicle, long seed, String variation) {
    List<String> alarms = FalseAlarms.of(vehicle, seed, variation);
    alarms.forEach(
        alarm -> System.out.printf("%s, seed %d %s: %s%n", vehicle, seed, variation, alarm));
    return alarms.isEmpty() ? 0 : 1;
  }
}
