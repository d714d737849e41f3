package io.railhil.bench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bench.LongProof;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Controller;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcceptanceTest {
  @TempDir Path folder;

  /** Gives half the brake once the train has been reversed while the brake held it. */
  private static Controller<BcuSensors, BcuCommand> weakAfterReversal() {
    int[] last = {0};
    boolean[] weak = {false};
    return TamperedController.bcu()
        .sensing(
            (in, out, data) -> {
              weak[0] |= in.direction * last[0] < 0 && in.brake > 0.5;
              last[0] = in.direction;
              in.brake /= weak[0] ? 2 : 1;
            });
  }

  @Test
  @LongProof
  void aFailureOfTheLongDutyIsCutToAShortScenarioThatRepeatsIt() {
    AcceptanceResult result =
        Acceptance.vehicle("track-motor-car")
            .bcu(AcceptanceTest::weakAfterReversal)
            .only("HOLD-FORCE")
            .out(folder)
            .run();
    Path excerpt = folder.resolve("acceptance-failures/hold-force.yaml");

    assertThat(result.requirements()).containsExactly(Map.entry("HOLD-FORCE", Result.Verdict.FAIL));
    assertThatThrownBy(result::assertPassed)
        .hasMessageContainingAll(
            "The reference controllers pass there.", "A short scenario repeats it");
    assertThat(Yaml.read(excerpt).get("duration_s").number(0, 1000)).isLessThan(160);
    assertThat(Bench.scenario(excerpt).bcu(weakAfterReversal()).run().verdict())
        .isEqualTo(Result.Verdict.FAIL);
    Bench.scenario(excerpt).run().assertPassed();
  }

  @Test
  @LongProof
  void itExploresWithoutTracesAndGivesTheFailedScenariosAsFiles() throws IOException {
    Supplier<Controller<BcuSensors, BcuCommand>> tiring =
        () ->
            TamperedController.bcu()
                .sensing((in, out, data) -> in.brake /= in.timeUs > 45_000_000 ? 2 : 1);
    Acceptance quick = Acceptance.vehicle("track-motor-car").bcu(tiring).quick().only("BRAKE");
    quick.run().assertPassed();

    AcceptanceResult result = quick.explore(0.3).noTraces().out(folder.resolve("out")).run();

    assertThat(result.verdict()).isEqualTo(Result.Verdict.FAIL);
    try (Stream<Path> written = Files.walk(folder)) {
      assertThat(written.map(file -> file.getFileName().toString()))
          .contains("result.json")
          .noneMatch(name -> name.startsWith("trace") || name.endsWith(".mcap"));
    }
    assertThat(result.writeFailedScenarios(folder.resolve("failed")))
        .isNotEmpty()
        .allMatch(
            file -> Bench.scenario(file).bcu(tiring.get()).run().verdict() == Result.Verdict.FAIL);
    assertThatThrownBy(() -> quick.explore(-1).run()).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aLimitThatTheReferenceBreaksTooIsSaidToBeSo() throws IOException {
    Path limits =
        Files.writeString(
            folder.resolve("limits.yaml"),
            "format: railhil-limits/1\nlimits: {EMERGENCY-DISTANCE: 50}");

    AcceptanceResult result =
        Acceptance.vehicle("track-motor-car")
            .bcu(TamperedController::bcu)
            .limits(limits)
            .quick()
            .run();

    assertThat(result.partial()).isTrue();
    assertThat(result.verdict()).isEqualTo(Result.Verdict.FAIL);
    assertThat(result.toString()).contains("fail there too");
  }

  @Test
  void aControllerThatThrowsIsInconclusiveAndABadNameIsRefused() {
    AcceptanceResult result =
        Acceptance.vehicle("track-motor-car")
            .quick()
            .tcu(
                () ->
                    TamperedController.tcu()
                        .sensing(
                            (in, out, data) -> {
                              throw new IllegalStateException("broken");
                            }))
            .run();

    assertThat(result.verdict()).isEqualTo(Result.Verdict.INCONCLUSIVE);
    assertThatThrownBy(() -> Acceptance.vehicle("korail").run())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("unknown vehicle");
  }
}
