package io.railhil.bench.run.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Excerpts of generated walks, each of which needs one mechanism of the reference controllers. */
class HardCasesTest {
  static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/hard-cases"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theReferenceControllersKeepEveryRequirement(Path file) {
    RunResult result = new Run(Scenarios.load(file)).execute();

    assertThat(result.checks())
        .filteredOn(check -> check.verdict() == Verdict.FAIL)
        .extracting(CheckResult::name)
        .isEmpty();
    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
  }
}
