package io.railhil.benchmarks.defects;

import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.study.accept.Suite;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the defects that were written without sight of the suite to the locomotive's suite. */
public final class BlindHunt {
  private static final List<BlindDefect> DEFECTS =
      Stream.of(
              BlindTractionDefects.all(),
              BlindDriveDefects.all(),
              BlindBrakeDefects.all(),
              BlindSlideDefects.all(),
              BlindHoldingDefects.all())
          .flatMap(List::stream)
          .toList();

  private BlindHunt() {}

  /** Takes the seed of the suite's scenarios. */
  public static List<DefectHunt.Case> cases(long suiteSeed) {
    List<Scenario> suite =
        new Suite("korail-8200", Limits.DEFAULT, suiteSeed, Path.of("")).scenarios();
    return IntStream.range(0, DEFECTS.size())
        .parallel()
        .mapToObj(number -> examine(number, suite))
        .toList();
  }

  private static DefectHunt.Case examine(int number, List<Scenario> suite) {
    BlindDefect defect = DEFECTS.get(number);
    Optional<String> caughtBy =
        suite.stream()
            .flatMap(scenario -> DefectHunt.breach(scenario, defect.install()).stream())
            .findFirst();
    return new DefectHunt.Case(number, defect.name(), defect.harm(), caughtBy);
  }
}
