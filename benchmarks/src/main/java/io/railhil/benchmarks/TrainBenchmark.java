package io.railhil.benchmarks;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.validate.Figure;
import java.util.List;

/** How the cost of a step grows with the train, at the default step of 1 ms. */
final class TrainBenchmark implements Benchmark {
  private static final String SCENARIO =
      """
      format: railhil-scenario/1
      %s
      initial: {speed_kmh: 40, throttle: 1}
      duration_s: 60
      events: [{at_s: 40, set: {driver.throttle: 0, driver.brake: 0.7}}]
      checks: [{name: no slip, always: abs(axle.1.slip_kmh) <= 10}]
      """;

  @Override
  public String name() {
    return "trains";
  }

  @Override
  public List<Figure> measure() {
    double ten = microsecondsPerStep(wagons(10));
    double hundred = microsecondsPerStep(wagons(100));
    double most = microsecondsPerStep(wagons(400));
    return List.of(
        new Figure("step with 10 coupled wagons", ten, "µs"),
        new Figure("step with 100 coupled wagons", hundred, "µs"),
        new Figure("step with 400 coupled wagons", most, "µs"),
        new Figure("each wagon from 10 to 100", (hundred - ten) / 90, "µs"),
        new Figure("each wagon from 100 to 400", (most - hundred) / 300, "µs"),
        new Figure("100 coupled wagons over real time", 1000 / hundred, "times"),
        new Figure(
            "high-speed unit over real time",
            1000 / microsecondsPerStep("vehicle: hemu-400x"),
            "times"));
  }

  private static String wagons(int count) {
    return "vehicle: korail-8200\ncouplers: {slack_mm: 20}\ntrailing: [{type: korail-wagon, count: "
        + count
        + "}]";
  }

  private static double microsecondsPerStep(String train) {
    Scenario scenario = Scenarios.parse("benchmark", SCENARIO.formatted(train));
    return 1e6 / RunRates.stepsPerS(() -> new Run(scenario), 2, 5);
  }
}
