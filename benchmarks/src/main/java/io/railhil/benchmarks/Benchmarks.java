package io.railhil.benchmarks;

import io.railhil.bench.cli.ExitCode;
import io.railhil.bench.files.input.Suggestions;
import java.util.List;
import java.util.Locale;

/** Runs the benchmarks named as arguments, or all of them. */
public final class Benchmarks {
  private static final List<Benchmark> ALL =
      List.of(
          new LoopBenchmark(),
          new TrainBenchmark(),
          new StartBenchmark(),
          new RunningTimeBenchmark(),
          new LogBenchmark(),
          new AcceptBenchmark(),
          new DefectBenchmark(),
          new BlindBenchmark(),
          new FalseAlarmBenchmark(),
          new ExploreBenchmark(),
          new VehicleBenchmark(),
          new SweepBenchmark(),
          new SearchBenchmark(),
          new PacingBenchmark(),
          new RealTimeBenchmark(),
          new PauseBenchmark(),
          new HeapBenchmark(),
          new LockstepBenchmark(),
          new FmuBenchmark(),
          new BusBenchmark(),
          new TcpBenchmark(),
          new MqttBenchmark());

  private Benchmarks() {}

  /** Prints a line for each figure. */
  public static void main(String[] args) throws Exception {
    List<String> known = ALL.stream().map(Benchmark::name).toList();
    List<String> chosen = args.length == 0 ? known : List.of(args);
    for (String name : chosen) {
      if (!known.contains(name)) {
        System.err.println(Suggestions.unknown("benchmark", name, known));
        System.exit(ExitCode.BAD_INPUT);
      }
    }
    System.out.println(
        "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
    for (String name : chosen) {
      for (Benchmark.Figure figure : ALL.get(known.indexOf(name)).measure()) {
        System.out.printf(
            Locale.ROOT,
            Math.abs(figure.value()) < 1000 ? "%-8s %-44s %,12.3f %s%n" : "%-8s %-44s %,12.0f %s%n",
            name,
            figure.what(),
            figure.value(),
            figure.unit());
      }
    }
  }
}
