package io.railhil.benchmarks;

import io.railhil.bench.run.link.LinkKind;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.loop.LinkReport;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.study.validate.Figure;
import io.railhil.bridge.LinkException;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Whole runs with both controllers as processes, over TCP and over MQTT in turn. */
final class LockstepBenchmark implements Benchmark {
  private static final int ROUNDS = 5;
  private static final int DURATION_S = 40;

  @Override
  public String name() {
    return "lockstep";
  }

  @Override
  public List<Figure> measure() throws LinkException {
    Scenario scenario = PacingBenchmark.scenario(DURATION_S);
    try (Links tcp = Benchmark.links(LinkKind.TCP, LinkKind.TCP);
        Links mqtt = Benchmark.links(LinkKind.MQTT, LinkKind.MQTT)) {
      double[][] rates = new double[2][1 + ROUNDS];
      for (int round = 0; round <= ROUNDS; round++) {
        rates[0][round] = exchangesPerS(over(tcp, scenario));
        rates[1][round] = exchangesPerS(over(mqtt, scenario));
      }
      double overTcp = new Median().evaluate(rates[0], 1, ROUNDS);
      double overMqtt = new Median().evaluate(rates[1], 1, ROUNDS);
      Scenario paced = PacingBenchmark.scenario(DURATION_S / 2);
      return List.of(
          new Figure("over TCP", overTcp, "exchanges/s"),
          new Figure("over MQTT", overMqtt, "exchanges/s"),
          new Figure("MQTT's share of TCP", 100 * overMqtt / overTcp, "%"),
          new Figure(
              "the loop's allocation, TCP",
              RunRates.bytesPerStep(over(tcp, scenario)),
              "bytes/step"),
          new Figure(
              "the loop's allocation, TCP in real time",
              RunRates.bytesPerStep(over(tcp, paced).realTime(PacingBenchmark.BOUNDLESS)),
              "bytes/step"),
          new Figure(
              "the loop's allocation, MQTT in real time",
              RunRates.bytesPerStep(over(mqtt, paced).realTime(PacingBenchmark.BOUNDLESS)),
              "bytes/step"));
    }
  }

  private static Run over(Links links, Scenario scenario) {
    return new Run(scenario).tcu(links.tcu()).bcu(links.bcu());
  }

  private static double exchangesPerS(Run run) {
    RunResult result = Benchmark.passed(run);
    long frames =
        result.links().traffic().values().stream().mapToLong(LinkReport.Traffic::sent).sum();
    return frames / result.timing().loopWallS();
  }
}
