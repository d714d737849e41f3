package io.railhil.benchmarks;

import io.railhil.benchmarks.defects.FalseAlarms;
import io.railhil.benchmarks.vehicles.VehicleGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** On how many generated vehicles the reference controllers pass. It prints what they break. */
final class VehicleBenchmark implements Benchmark {
  /** No controller or monitor was developed against this seed. Once one is, take another. */
  private static final long SEED = Long.getLong("seed", 20_270_111);

  private static final int COUNT = Integer.getInteger("count", 100);

  @Override
  public String name() {
    return "vehicles";
  }

  @Override
  public List<Figure> measure() throws IOException {
    Path folder = Files.createTempDirectory("railhil-vehicles");
    int passed = 0;
    for (int number = 0; number < COUNT; number++) {
      Path file = new VehicleGenerator(SEED).write(number, folder);
      List<String> alarms = FalseAlarms.of(file.toString(), 1, "");
      alarms.forEach(alarm -> System.out.printf("%s: %s%n", file, alarm));
      if (alarms.isEmpty()) {
        passed++;
        Files.delete(file);
      }
    }
    return List.of(new Figure("passed of %d generated vehicles".formatted(COUNT), passed, ""));
  }
}
