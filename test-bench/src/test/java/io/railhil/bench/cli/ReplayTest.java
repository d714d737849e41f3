package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bcu.ReferenceBcu;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.recording.Recording;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.v1.Setup;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
  @TempDir Path dir;

  /** Records a BCU that is the reference one until step 1500, and then has its commands altered. */
  private Path recordAltered(Consumer<BcuCommand> alteration) throws IOException {
    Controller<BcuSensors, BcuCommand> altered =
        new Controller<>() {
          private final ReferenceBcu inner = new ReferenceBcu();

          @Override
          public Identity identity() {
            return inner.identity();
          }

          @Override
          public void configure(Setup setup) {
            inner.configure(setup);
          }

          @Override
          public void step(BcuSensors sensors, BcuCommand command) {
            inner.step(sensors, command);
            if (sensors.step == 1500) {
              alteration.accept(command);
            }
          }
        };
    Scenario scenario = Scenarios.load(RecordingTest.scenario(dir, "stop", 2, ""));
    Path file = dir.resolve("altered.mcap");
    new Run(scenario)
        .bcu(new InProcessLink<>(altered))
        .recordTo(new Recording(file, scenario))
        .execute();
    return file;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tcu-reset",
        "link-jitter, ms: 10",
        "link-loss, percent: 20",
        "link-duplication, percent: 20",
        "link-reordering, percent: 20"
      })
  void theSameControllersAgreeExactlyWhateverTheLinkDid(String fault) throws IOException {
    Invocation replay =
        railhil(
            "replay", RecordingTest.run(dir, "stop", 2, "{at_s: 1, fault: {type: " + fault + "}}"));
    assertThat(replay.out()).startsWith("PASS").contains("to 2 s");
    assertThat(replay.code()).isZero();
  }

  @Test
  void replaysToAControllerInAnotherProcess() throws IOException {
    Path folder = RecordingTest.run(dir, "stop", 2, "{at_s: 1, fault: {type: bcu-reset}}");
    Invocation replay = railhil("replay", folder, "--bcu", "tcp", "--only", "bcu");
    assertThat(replay.out()).contains("200 commands compared").doesNotContain("tcu (");
    assertThat(replay.code()).isZero();
    assertThat(railhil("replay", folder, "--bcu", "tcp", "--only", "tcu").code()).isEqualTo(2);
  }

  @Test
  void reportsTheFirstCommandBeyondTheTolerance() throws IOException {
    Path file = recordAltered(command -> command.cylinderBar[2] += 0.25f);
    Invocation replay = railhil("replay", file, "--tolerance", "0.24");
    assertThat(replay.code()).isEqualTo(1);
    assertThat(replay.out())
        .contains("bcu command for step 1500, at 1.5 s", "cylinder_bar, entry 3");
    assertThat(railhil("replay", file, "--tolerance", "cylinder_bar=0.26").code()).isZero();
    assertThat(railhil("replay", file, "--tolerance", "slip_hz=9").code()).isEqualTo(1);
    assertThat(railhil("replay", file, "--tolerance-percent", "100").code()).isZero();
    assertThat(railhil("replay", file, "--tolerance", "cylinder=1").code()).isEqualTo(2);
  }

  @Test
  void noToleranceCoversAFlagOrAValueThatIsNotANumber() throws IOException {
    Invocation mask = railhil("replay", recordAltered(it -> it.ventMask = 5), "--tolerance", "1e9");
    assertThat(mask.out()).contains("FAIL", "vent_mask: recorded 0x5, replayed 0x0");
    Path nan = recordAltered(command -> command.brakeRequestN = Float.NaN);
    assertThat(railhil("replay", nan, "--tolerance", "1e9").out()).contains("FAIL", "recorded NaN");
  }

  @Test
  void aRecordingCutAnywhereNeverPasses() throws IOException {
    byte[] whole = Files.readAllBytes(recordAltered(command -> {}));
    for (int length : new int[] {8, 20, 3000, whole.length / 2, whole.length - 1}) {
      Invocation replay =
          railhil("replay", Files.write(dir.resolve("cut"), Arrays.copyOf(whole, length)));
      assertThat(replay.code()).isEqualTo(3);
      assertThat(replay.out()).contains("is truncated");
    }
  }

  @Test
  void aWholeRecordingWithoutCommandsNeverPasses() throws IOException {
    Path file = dir.resolve("empty.mcap");
    Recording recording =
        new Recording(file, Scenarios.load(RecordingTest.scenario(dir, "a", 1, "")));
    recording.start(List.of());
    recording.finish();
    Invocation replay = railhil("replay", file);
    assertThat(replay.code()).isEqualTo(3);
    assertThat(replay.out()).contains("No tcu command was compared").doesNotContain("truncated");
  }

  @Test
  void refusesDamageANewerFormatAndOtherFiles() throws IOException {
    Path file = recordAltered(command -> {});
    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
    int inChunk = bytes.indexOf("/bcu/command") + 400;
    Map<String, String> cases =
        Map.of(
            "checksum",
            bytes.substring(0, inChunk) + "damage" + bytes.substring(inChunk + 6),
            "railhil-recording/2",
            bytes.replace("railhil-recording/1", "railhil-recording/2"),
            "not one that railhil recorded",
            bytes.replace("railhil-recording/1", "another-recording/1"),
            "more follows",
            bytes + bytes,
            "not an MCAP file",
            "time_s,x\n");
    for (Map.Entry<String, String> each : cases.entrySet()) {
      Invocation replay =
          railhil("replay", Files.writeString(file, each.getValue(), StandardCharsets.ISO_8859_1));
      assertThat(replay.err()).contains(each.getKey());
      assertThat(replay.code()).isEqualTo(2);
    }
  }
}
