package io.railhil.benchmarks;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.recording.Recording;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.validate.Figure;
import io.railhil.bench.view.result.Plots;
import io.railhil.bench.view.result.TraceWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Speed and allocation of the locomotive's whole in-process loop, under power and then braking to
 * rest; beside SUMO, and with all that {@code run} writes by default.
 */
final class LoopBenchmark implements Benchmark {
  private static final int WARM_UP_RUNS = 8;
  private static final int TIMED_RUNS = 11;
  private static final int ROUNDS = 7;
  private static final String SCENARIO =
      """
      format: railhil-scenario/1
      vehicle: korail-8200
      trailing: [%s]
      duration_s: 150
      until: time_s > 60 and train.speed_kmh == 0
      events:
        - {at_s: 0, set: {driver.throttle: %s}}
        - {at_s: 60, set: {driver.throttle: 0, driver.brake: 0.7}}
      checks:
        - name: no slip
          always: max(abs(axle.1.slip_kmh), abs(axle.4.slip_kmh)) <= 10
        - name: no traction while braking
          during: time_s > 65 and train.speed_kmh > 0.5
          always: traction.force_kn <= 0.05 * brake.demand_kn
        - name: stops
          after: driver.brake > 0
          eventually: train.speed_kmh == 0
      """;

  @Override
  public String name() {
    return "loop";
  }

  @Override
  public List<Figure> measure() throws IOException, InterruptedException {
    Scenario alone = Scenarios.parse("benchmark", SCENARIO.formatted("", 0.25));
    Scenario hauling =
        Scenarios.parse("benchmark", SCENARIO.formatted("{type: korail-coach, count: 8}", 1));
    Path trace = Files.createTempFile("railhil-trace", ".csv");
    Path recording = Files.createTempFile("railhil-recording", ".mcap");
    try (Sumo sumo = new Sumo()) {
      Supplier<Run> plain = () -> plotted(alone, Plots.UNTRACED_STEPS);
      Supplier<Run> recorded =
          () ->
              plotted(alone, 1)
                  .recordTo(new TraceWriter(deleted(trace)))
                  .recordTo(new Recording(deleted(recording), alone));
      Supplier<Run> hauled = () -> plotted(hauling, Plots.UNTRACED_STEPS);
      stepsPerS(plain);
      stepsPerS(recorded);
      stepsPerS(hauled);
      // In turn, so that a spell in which the host is slow falls on all.
      double[][] rates = new double[4][ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        rates[0][round] = RunRates.stepsPerS(plain, 0, TIMED_RUNS);
        rates[1][round] = sumo.stepsPerS();
        rates[3][round] = RunRates.stepsPerS(hauled, 0, TIMED_RUNS);
        rates[2][round] = RunRates.stepsPerS(recorded, 0, TIMED_RUNS);
      }
      double plainRate = new Median().evaluate(rates[0]);
      double peerRate = new Median().evaluate(rates[1]);
      double recordedRate = new Median().evaluate(rates[2]);
      return List.of(
          new Figure("checks on, no trace", plainRate, "steps/s"),
          new Figure("SUMO, one train", peerRate, "steps/s"),
          new Figure("the loop over SUMO", plainRate / peerRate, "times"),
          new Figure(
              "with eight coaches, over SUMO", new Median().evaluate(rates[3]) / peerRate, "times"),
          new Figure("with trace, recording and full plots", recordedRate, "steps/s"),
          new Figure("its time, over that with no trace", plainRate / recordedRate, "times"),
          new Figure("allocation, no trace", RunRates.bytesPerStep(plain.get()), "bytes/step"),
          new Figure(
              "allocation, trace and recording",
              RunRates.bytesPerStep(recorded.get()),
              "bytes/step"));
    } finally {
      Files.deleteIfExists(trace);
      Files.deleteIfExists(recording);
    }
  }

  private static Run plotted(Scenario scenario, int everySteps) {
    Run run = new Run(scenario);
    return run.observe(new Plots(run, scenario, everySteps));
  }

  /** Deletes the last run's file first, as the command line does. */
  private static Path deleted(Path file) {
    try {
      Files.deleteIfExists(file);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double stepsPerS(Supplier<Run> runs) {
    return RunRates.stepsPerS(runs, WARM_UP_RUNS, TIMED_RUNS);
  }
}
