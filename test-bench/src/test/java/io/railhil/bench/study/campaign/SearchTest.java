package io.railhil.bench.study.campaign;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.cli.Invocation;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.files.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
  /** The parking brake gives 59.7 kN, and starting resistance 5 ‰. */
  private static final String PARKED =
      """
      format: railhil-scenario/1
      parameters:
        gradient: {min: 0, max: %s, default: 10}
        load: {min: 0, max: 10, default: 0}
      vehicle: {based_on: own.yaml, name: parked}
      load_t: $load
      track: {gradient_permille: $gradient}
      initial: {parking: 1}
      step_ms: 5
      duration_s: 9
      events:
        - {at_s: 0.5, fault: {type: compressor-failure}}
        - {at_s: 1, fault: {type: faded-pads, percent: 50}}
        - {at_s: 8, clear: {type: compressor-failure}}
      checks:
        - {name: holds, always: train.speed_kmh >= 0}
        - {name: air, always: brake.reservoir_bar > 1}
      """;

  @TempDir Path dir;

  private Invocation search(double steepest, Object... more) throws IOException {
    Files.writeString(dir.resolve("own.yaml"), VehicleFiles.builtInText("korail-8200"));
    Path file = Files.writeString(dir.resolve("s.yaml"), PARKED.formatted(steepest));
    return railhil(
        Stream.concat(Stream.of("search", file, "--out", dir.resolve("out")), Arrays.stream(more))
            .toArray());
  }

  @Test
  void aFailureIsShrunkToAPlainScenarioThatFailsTheSameCheck() throws IOException {
    assertThat(search(50).code()).isEqualTo(1);
    Node small = Yaml.read(dir.resolve("out/failure.yaml"));
    assertThat(small.has("parameters")).isFalse();
    assertThat(small.get("events").list())
        .singleElement()
        .extracting(event -> event.get("fault").get("type").text())
        .isEqualTo("faded-pads");
    assertThat(small.get("duration_s").text()).isEqualTo("3");
    assertThat(small.get("track").get("gradient_permille").text()).hasSizeLessThan(3);
    Invocation again =
        railhil("run", dir.resolve("out/failure.yaml"), "--out", dir.resolve("again"));
    assertThat(again.code()).isEqualTo(1);
    assertThat(again.out()).contains("FAIL  holds").doesNotContain("air");
  }

  @Test
  void aSearchThatFindsNothingSpendsItsBudgetAndRemovesAnEarlierFailure() throws IOException {
    search(50);
    Invocation search = search(30, "--budget=40");
    assertThat(search.code()).isZero();
    assertThat(search.out()).contains("no failure in 40 runs");
    assertThat(dir.resolve("out").toFile().list()).containsOnly("search.json", ".lock");
  }

  @Test
  @LongProof
  void aBoundaryBracketsTheClosedForm() throws IOException {
    assertThat(search(50, "--boundary=gradient").code()).isEqualTo(1);
    Node found = Yaml.read(dir.resolve("out/search.json"));
    double permille = 59_700 / 2.0 / (88 * 9.80665) + 5;
    assertThat(found.get("holds_to").number(0, 50)).isBetween(permille - 0.02, permille);
    assertThat(found.get("fails_at").number(0, 50)).isBetween(permille, permille + 0.02);
  }
}
