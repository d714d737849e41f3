package io.railhil.benchmarks;

import io.railhil.bench.cli.ExitCode;
import io.railhil.bench.study.validate.Figure;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * {@code compare} in a heap of 64 MB, on synthetic logs of 50 columns at 1 kHz: six minutes, and an
 * hour.
 */
final class LogBenchmark implements Benchmark {
  private static final int COLUMNS = 50;

  @Override
  public String name() {
    return "log";
  }

  @Override
  public List<Figure> measure() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("railhil-log");
    try {
      Path scenario =
          Files.writeString(
              folder.resolve("hour.yaml"),
              """
          format: railhil-scenario/1
          vehicle: korail-8200
          driver: {mode: hold, speed_kmh: 60}
          duration_s: 3600
          record_period_ms: 1000
          checks: [{name: runs, eventually: train.speed_kmh > 59}]
          """);
      Launcher.run(Map.of(), scenario, folder, "--compress");
      List<String> signals =
          List.of(Files.readAllLines(folder.resolve("hour/trace.csv")).get(0).split(",", -1))
              .subList(0, COLUMNS);
      double shortS = compareS(folder, signals, 360_000);
      double longS = compareS(folder, signals, 3_600_000);
      return List.of(
          new Figure("six minutes", shortS, "s"),
          new Figure("an hour", longS, "s"),
          new Figure("the hour over the six minutes", longS / shortS, "times"));
    } finally {
      Benchmark.delete(folder);
    }
  }

  private static double compareS(Path folder, List<String> signals, int rows)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log.csv");
    SplittableRandom noise = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(log)) {
      out.write(String.join(",", signals).replaceFirst("time_s", "time_ms") + "\n");
      for (int row = 0; row < rows; row++) {
        StringBuilder line = new StringBuilder().append(row);
        for (int column = 1; column < COLUMNS; column++) {
          line.append(',').append(noise.nextInt(100)).append('.').append(noise.nextInt(100, 1000));
        }
        out.append(line.append('\n'));
      }
    }
    long startNs = System.nanoTime();
    if (Launcher.exitCode(
            Map.of("RAILHIL_JAVA_OPTS", "-XX:+UseSerialGC -Xmx64m"),
            List.of("./railhil", "compare", folder.resolve("hour").toString(), log.toString()))
        != ExitCode.PASSED) {
      throw new IllegalStateException("the comparison failed");
    }
    return (System.nanoTime() - startNs) / 1e9;
  }
}
