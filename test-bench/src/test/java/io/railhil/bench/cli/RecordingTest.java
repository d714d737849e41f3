package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.bench.LongProof;
import io.railhil.bench.NeedsPrograms;
import io.railhil.bench.Programs;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.recording.Recording;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
  private static final Path READER = Path.of("../.ci/mcap");

  @TempDir Path dir;

  /** Writes a scenario of braking from 60 km/h, with a further event if one is given. */
  static Path scenario(Path dir, String name, int durationS, String event) throws IOException {
    return Files.writeString(
        dir.resolve(name + ".yaml"),
        """
        format: railhil-scenario/1
        name: 제동 <stop>
        vehicle: korail-8200
        initial: {speed_kmh: 60}
        duration_s: %d
        events: [{at_s: 0.5, set: {driver.brake: 0.7}}, %s]
        checks: [{name: never faster, always: train.speed_kmh < 61}]
        """
            .formatted(durationS, event));
  }

  /** Runs such a scenario and returns its folder. */
  static Path run(Path dir, String name, int durationS, String event) throws IOException {
    Invocation run = railhil("run", scenario(dir, name, durationS, event), "--out", dir);
    assertThat(run.code()).as(run.toString()).isZero();
    return dir.resolve(name);
  }

  private static List<String> readIndependently(String mode, Path file) throws Exception {
    if (!Files.isDirectory(READER.resolve("node_modules"))) {
      Programs.missing("the independent MCAP reader is missing; run \"npm ci\" in .ci/mcap");
    }
    Process node =
        new ProcessBuilder(
                Programs.find("node").toString(),
                READER.resolve("read.js").toString(),
                mode,
                file.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(node.waitFor()).as(said).isZero();
    return said.lines().toList();
  }

  @Test
  @NeedsPrograms
  void anIndependentReaderFindsEveryFrameAndSignalByIndexAndInOrder() throws Exception {
    Path folder = run(dir, "stop", 15, "{at_s: 2, fault: {type: bcu-reset}}");
    List<String> indexed = readIndependently("indexed", folder.resolve("recording.mcap"));
    String[] expected = {
      "metadata format railhil-recording/1",
      "metadata scenario 제동 <stop>",
      "count /tcu/setup 1",
      "count /tcu/sensors 7500",
      "count /tcu/command 7500",
      "count /bcu/setup 2",
      "count /bcu/sensors 1500",
      "count /bcu/command 1500",
      "count /signals 1501",
      "last /tcu/command step 14998"
    };
    assertThat(indexed)
        .contains(expected)
        .contains("statistics 19504 15000000000", "signals from 1 to 2 s 101");
    assertThat(readIndependently("stream", folder.resolve("recording.mcap")))
        .contains(expected)
        .contains("whole true");

    List<String> trace = Files.readAllLines(folder.resolve("trace.csv"));
    String[] names = trace.get(0).replace('.', '_').split(",", -1);
    String[] values = trace.get(trace.size() - 1).split(",", -1);
    for (int i = 1; i < names.length; i++) {
      String prefix = "last /signals " + names[i] + " ";
      // A proto3 reader may leave out a field that is zero.
      double recorded =
          indexed.stream()
              .filter(line -> line.startsWith(prefix))
              .mapToDouble(line -> Double.parseDouble(line.substring(prefix.length())))
              .sum();
      assertThat(recorded).as(names[i]).isCloseTo(Double.parseDouble(values[i]), within(1e-6));
    }
  }

  @Test
  @NeedsPrograms
  void aKilledRunLeavesARecordingThatReadsAndReplays() throws Exception {
    Path file = dir.resolve("long/recording.mcap");
    try (RailhilProcess bench =
        new RailhilProcess(dir, Map.of(), "run", scenario(dir, "long", 3600, ""), "--out", dir)) {
      Awaitility.await()
          .pollInterval(5, TimeUnit.MILLISECONDS)
          .atMost(2, TimeUnit.MINUTES)
          .until(() -> file.toFile().length() > 1 << 20);
      assertThat(bench.process.isAlive()).isTrue();
    }
    Invocation replay = railhil("replay", file);
    assertThat(replay.code()).isEqualTo(3);
    assertThat(replay.out()).contains("is truncated").doesNotContain("was compared");
    assertThat(readIndependently("stream", file))
        .contains("whole false")
        .anyMatch(line -> line.matches("count /tcu/command \\d{3,}"));
  }

  @Test
  void aFullDiskMakesTheRunInconclusive() throws IOException {
    Path full = Path.of("/dev/full");
    Assumptions.assumeTrue(Files.exists(full));
    Path file = Files.createSymbolicLink(dir.resolve("recording.mcap"), full);
    Scenario scenario = Scenarios.load(scenario(dir, "stop", 1, ""));
    RunResult result = new Run(scenario).recordTo(new Recording(file, scenario)).execute();
    assertThat(result.ending()).isEqualTo(Ending.WRITE_FAILURE);
    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.problems())
        .singleElement()
        .asString()
        .contains("recording.mcap cannot be written");
  }

  @Test
  void noTraceLeavesNoRecordingNotEvenAnEarlierOne() throws IOException {
    Path folder = run(dir, "stop", 1, "");
    assertThat(folder)
        .isDirectoryContaining("glob:**.mcap")
        .isDirectoryNotContaining("glob:**.index");
    railhil("run", dir.resolve("stop.yaml"), "--out", dir, "--no-trace");
    assertThat(folder.resolve("recording.mcap")).doesNotExist();
  }

  @Test
  @NeedsPrograms
  @LongProof
  void aCompressedRecordingHoldsTheSameInLessRoomAndReplays() throws Exception {
    Path plain =
        run(dir, "stop", 15, "{at_s: 2, fault: {type: bcu-reset}}").resolve("recording.mcap");
    railhil("run", dir.resolve("stop.yaml"), "--compress", "--out", dir.resolve("small"));
    Path small = dir.resolve("small/stop/recording.mcap");

    assertThat(Files.size(small)).isLessThan(Files.size(plain) / 3);
    for (String mode : List.of("indexed", "stream")) {
      assertThat(readIndependently(mode, small))
          .containsAll(
              readIndependently(mode, plain).stream()
                  .filter(line -> !line.contains("run_id"))
                  .toList());
    }
    assertThat(railhil("replay", small.getParent()).code()).isZero();
  }

  @Test
  void aRunThatWouldWriteOverHalfAGigabyteIsWarnedOfBeforeItBegins() throws IOException {
    Path hour = scenario(dir, "hour", 3600, "{at_s: 1, set: {driver.brake: 1}}");
    Files.writeString(hour, "until: time_s > 1\n", StandardOpenOption.APPEND);

    assertThat(railhil("run", hour, "--out", dir).err()).containsPattern("may write about \\d+ MB");
    assertThat(railhil("run", hour, "--no-trace", "--out", dir).err()).doesNotContain("MB");
  }
}
