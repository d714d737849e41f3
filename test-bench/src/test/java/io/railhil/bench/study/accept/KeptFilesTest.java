package io.railhil.bench.study.accept;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.view.result.Keeping;
import io.railhil.bench.view.result.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptFilesTest {
  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"korail-8200, PLAIN", "hemu-400x-service, COMPRESSED"})
  void onlyALongTrainSparesItsRecordings(String vehicle, Keeping ofTheFirst) {
    Suite suite = new Suite(vehicle, Limits.DEFAULT, 1, out);

    long bytes =
        IntStream.range(0, suite.scenarios().size())
            .mapToLong(i -> suite.keeping(i).bytes(suite.scenarios().get(i)))
            .sum();

    assertThat(suite.keeping(0)).isEqualTo(ofTheFirst);
    assertThat(bytes).isLessThan(250_000_000);
  }

  @ParameterizedTest
  @CsvSource({"time_s < 9, false", "time_s < 0, true"})
  void aSparedRecordingStaysOnlyIfTheRunDoesNotPass(String check, boolean kept) throws IOException {
    Scenario scenario =
        Scenarios.parse(
            "short.yaml",
            """
            format: railhil-scenario/1
            vehicle: track-motor-car
            duration_s: 0.1
            checks: [{ name: early, always: %s }]
            """
                .formatted(check));
    OutputFolder folder = new OutputFolder(out, List.of(scenario));
    Files.createDirectories(folder.folder(0));

    folder.record(0, new Run(scenario), Keeping.RECORDING_UNLESS_PASSED, Run::execute);

    assertThat(folder.folder(0).resolve("trace.csv")).exists();
    assertThat(Files.exists(folder.folder(0).resolve("recording.mcap"))).isEqualTo(kept);
  }
}
