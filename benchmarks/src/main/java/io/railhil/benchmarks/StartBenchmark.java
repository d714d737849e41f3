package io.railhil.benchmarks;

import io.railhil.bench.study.validate.Figure;
import io.railhil.plant.vehicle.Require;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The README's example from start to exit, through the checkout's launcher, beside a JVM that does
 * nothing.
 */
final class StartBenchmark implements Benchmark {
  private static final int RUNS = 7;

  @Override
  public String name() {
    return "start";
  }

  @Override
  public List<Figure> measure() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        new Figure(
            "the README's example",
            seconds(
                "./railhil",
                "run",
                "examples/blended-stop.yaml",
                "--out",
                "test-bench/target/benchmark"),
            "s"),
        new Figure("java -version", seconds(java, "-version"), "s"));
  }

  private static double seconds(String... command) throws IOException, InterruptedException {
    double[] times = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      long startNs = System.nanoTime();
      int code = Launcher.exitCode(Map.of(), List.of(command));
      Require.that(code == 0, command[0] + " exited with " + code + "; run this from the checkout");
      times[i] = (System.nanoTime() - startNs) / 1e9;
    }
    return new Median().evaluate(times);
  }
}
