package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.files.vehicle.VehicleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenarios that pass without testing. */
class DoubtsTest {
  private static final String MOVES = "checks: [{name: a, always: train.speed_kmh < 61}]";

  @TempDir Path folder;

  private Path scenario(String rest) throws IOException {
    return Files.writeString(
        folder.resolve("it.yaml"),
        "format: railhil-scenario/1\nvehicle: korail-8200\ninitial: {speed_kmh: 60}\nduration_s: 5\n"
            + rest.replace("MOVES", MOVES).replace(" / ", "\n"));
  }

  private Invocation run(Path file, Object... more) {
    return railhil(
        Stream.concat(
                Stream.of("run", file, "--no-trace", "--out", folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "until: train.speed_kmh == 0 / MOVES | never came true",
        "checks: [{name: a, during: 4 <= time_s <= 600, always: train.position_m < 100}] | has a window up to 600 s",
        "define: {end: 60, late: time_s < end} / checks: [{name: a, during: late, always: train.position_m < 100}] | has a window up to 60 s",
        "until: time_s >= 2 / events: [{when: time_s >= 2, fault: {type: electric-brake-loss}}] / MOVES | began too late",
        "events: [{at_s: 3, fault: {type: faded-pads}}] / checks: [{name: a, during: time_s < 2, always: train.speed_kmh < 61}] | began too late",
        "events: [{at_s: 1, fault: {type: faded-pads}}, {at_s: 1, clear: {type: faded-pads}}] / MOVES | was cleared in the step",
        "events: [{when: train.position_m > 9, set: {driver.brake: 1}}, {when: train.speed_kmh > 9, set: {driver.brake: 0}}] / MOVES | fired at 0 s, before the one on line",
        "checks: [{name: a, always: brake.total_kn >= 0.9 * brake.demand_kn}] | brake.demand_kn at zero",
        "events: [{at_s: 1, set: {driver.brake: 1}}] / checks: [{name: a, eventually: brake.total_kn - brake.demand_kn >= 0}] | brake.demand_kn at zero",
        "checks: [{name: a, always: brake.electric_kn >= brake.friction_kn}] | brake.friction_kn at zero",
        "events: [{at_s: 0, fault: {type: bcu-frozen}}] / MOVES | safe state took over",
        "checks: [{name: a, always: driver.brake + tcu.diagnostics == 0}] | reads no signal of the plant"
      })
  void aDoubtIsInEveryResultAndCountsOnlyWhenStrict(String rest, String doubt) throws IOException {
    Invocation run = run(scenario(rest));

    assertThat(run.code()).as(run.toString()).isEqualTo(ExitCode.PASSED);
    assertThat(run.out()).contains(doubt, "1 with doubts");
    for (String file : List.of("junit.xml", "it/result.json", "it/report.html")) {
      assertThat(folder.resolve("out").resolve(file)).content().contains(doubt);
    }
    assertThat(run(scenario(rest), "--strict").code()).isEqualTo(ExitCode.INCONCLUSIVE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "checks: [{name: a, always: traction.force_kn == 0 and brake.total_kn == 0}]",
        "checks: [{name: a, during: train.speed_kmh > 0, always: time_s < 600}]",
        "events: [{at_s: 0, fault: {type: bcu-frozen}}] / checks: [{name: a, eventually: train.safe_state == 1}]",
        "checks: [{name: !!str a, always: train.speed_kmh != 0}]"
      })
  void aSoundScenarioHasNone(String rest) throws IOException {
    Invocation run = run(scenario(rest), "--strict");

    assertThat(run.code()).as(run.toString()).isEqualTo(ExitCode.PASSED);
  }

  @Test
  @LongProof
  void theExamplesAndWhatInitWritesHaveNone() {
    assertThat(run(Path.of("../examples")).out()).contains("passed").doesNotContain("  doubt ");
    for (String vehicle : VehicleFiles.builtInNames()) {
      railhil("init", folder.resolve(vehicle), "--vehicle", vehicle);
      Invocation run = run(folder.resolve(vehicle), "--strict");
      assertThat(run.code()).as(run.toString()).isEqualTo(ExitCode.PASSED);
      assertThat(run.out()).containsPattern("Passed over as other kinds of input: .*vehicle.yaml");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "! (train.speed_kmh > 50)",
        "!not train.speed_kmh > 50",
        "!!binary train.speed_kmh > 50",
        "!!null train.speed_kmh > 50",
        "!<x> [1]"
      })
  void aTagThatWouldDropTextIsRefused(String condition) throws IOException {
    Invocation run = run(scenario("checks:\n  - name: a\n    always: " + condition));

    assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains("it.yaml:7:", "write \"not\"");
  }
}
