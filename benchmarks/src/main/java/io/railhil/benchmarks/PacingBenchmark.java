package io.railhil.benchmarks;

import io.railhil.bench.run.loop.Budget;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.doctor.PacingTrial;
import io.railhil.bench.study.validate.Figure;
import io.railhil.bridge.timing.Distribution;
import java.util.List;

/** A minute of the real-time loop at 1 kHz, beside a loop that only keeps the same schedule. */
final class PacingBenchmark implements Benchmark {
  private static final int TICKS = 60_000;

  /** Only what is measured decides, so the budget is boundless. */
  static final Budget BOUNDLESS = new Budget(100, 1e6, 100);

  /** Returns a run of the given length that powers, then brakes to rest and stands. */
  static Scenario scenario(int durationS) {
    return Scenarios.parse("benchmark", text(durationS));
  }

  static String text(int durationS) {
    return """
        format: railhil-scenario/1
        vehicle: korail-8200
        trailing: [{type: korail-coach, count: 8}]
        initial: {throttle: 0.5}
        duration_s: %d
        events: [{at_s: %d, set: {driver.throttle: 0, driver.brake: 0.7}}]
        checks: [{name: no slip, always: abs(axle.1.slip_kmh) <= 10}]
        """
        .formatted(durationS, durationS / 2);
  }

  @Override
  public String name() {
    return "pacing";
  }

  @Override
  public List<Figure> measure() throws InterruptedException {
    PacingTrial bare = PacingTrial.measure(1000, TICKS / 1000.0);
    RunResult result = Benchmark.passed(new Run(scenario(TICKS / 1000)).realTime(BOUNDLESS));
    Distribution loop = result.links().lateness().orElseThrow();
    return List.of(
        new Figure("lateness, 99th percentile, bare", bare.lateness().p99Us(), "µs"),
        new Figure("lateness, 99th percentile, closed loop", loop.p99Us(), "µs"),
        new Figure("lateness, worst, bare", bare.lateness().maxUs(), "µs"),
        new Figure("lateness, worst, closed loop", loop.maxUs(), "µs"),
        new Figure(
            "drift after 60 s", (result.timing().loopWallS() - result.simulatedS()) * 1e6, "µs"));
  }
}
