package io.railhil.bench.run.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Runs a scenario with the reference controllers, and again with a defect. */
final class Excuses {
  private Excuses() {}

  static Supplier<Run> scenario(String vehicle, int kmh, int seconds, String rest) {
    String head =
        "format: railhil-scenario/1\nvehicle: %s\ninitial: { speed_kmh: %s }\nduration_s: %s\n"
            .formatted(vehicle, kmh, seconds);
    return () -> new Run(Scenarios.parse("excuse.yaml", head + "monitors: all\n" + rest));
  }

  static List<String> broken(Run run) {
    return run.execute().checks().stream()
        .filter(check -> check.verdict() == Verdict.FAIL)
        .map(CheckResult::name)
        .toList();
  }

  static void assertPasses(Run run) {
    assertThat(broken(run)).isEmpty();
  }

  static void assertOnlyTheDefectBreaks(
      String monitor, Supplier<Run> scenario, UnaryOperator<Run> defect) {
    assertThat(broken(scenario.get())).isEmpty();
    assertThat(broken(defect.apply(scenario.get()))).contains(monitor);
  }

  static UnaryOperator<Run> tcu(TamperedController.Change<TcuSensors, TcuCommand> sensing) {
    return run -> run.tcu(new InProcessLink<>(TamperedController.tcu().sensing(sensing)));
  }

  static UnaryOperator<Run> bcu(TamperedController.Change<BcuSensors, BcuCommand> giving) {
    return run -> run.bcu(new InProcessLink<>(TamperedController.bcu().commanding(giving)));
  }
}
