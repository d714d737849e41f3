package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.api.Acceptance;
import io.railhil.bench.api.AcceptanceResult;
import io.railhil.bench.api.Result;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exit code, the summary, JUnit, the JSON and the page of an acceptance all agree. */
class OneVerdictTest {
  @TempDir Path folder;

  private Object[] arguments(Object... more) {
    return Stream.concat(
            Stream.of("accept", "--vehicle", "track-motor-car", "--no-trace", "--out", folder),
            Stream.of(more))
        .toArray();
  }

  private Invocation accept(Object... more) {
    return railhil(arguments(more));
  }

  private Acceptance withBcu(TamperedController.Change<BcuSensors, BcuCommand> sensing) {
    return Acceptance.vehicle("track-motor-car")
        .bcu(() -> TamperedController.bcu().sensing(sensing))
        .out(folder);
  }

  private Acceptance withoutBrakes() {
    return withBcu(
        (in, out, data) -> {
          in.brake = 0;
          in.emergency = false;
        });
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  private void assertEveryFileSays(String verdict) throws IOException {
    Matcher totals =
        Pattern.compile("failures=\"(\\d+)\" errors=\"(\\d+)\"").matcher(read("junit.xml"));
    assertThat(totals.find()).isTrue();
    assertThat(
            !totals.group(1).equals("0")
                ? "fail"
                : !totals.group(2).equals("0") ? "inconclusive" : "pass")
        .isEqualTo(verdict);
    assertThat(read("junit.xml")).contains("name=\"verdict\" value=\"" + verdict + "\"");
    assertThat(read("acceptance.json").lines().limit(3))
        .contains("  \"verdict\": \"" + verdict + "\",");
    assertThat(read("index.html")).contains(" " + verdict.toUpperCase(Locale.ROOT) + "<");
  }

  @Test
  void aNamedRequirementThatWasNeverJudgedIsInconclusive() throws IOException {
    AcceptanceResult result =
        Acceptance.vehicle("track-motor-car").out(folder).quick().only("RESET", "UNASKED").run();

    assertThat(result.requirements())
        .isEqualTo(Map.of("RESET", Result.Verdict.INCONCLUSIVE, "UNASKED", Result.Verdict.PASS));
    assertEveryFileSays("inconclusive");
    assertThat(read("junit.xml"))
        .containsPattern("name=\"RESET\"[^>]*><error[^>]*no scenario judged it");
  }

  @Test
  void aControllerCannotEscapeARequirementByNeverReachingIt() {
    assertThat(withoutBrakes().quick().only("HAND-OVER", "UNASKED").run().verdict())
        .isNotEqualTo(Result.Verdict.PASS);
    Acceptance idle =
        Acceptance.vehicle("track-motor-car")
            .tcu(() -> TamperedController.tcu().sensing((in, out, data) -> in.throttle = 0));

    assertThat(idle.quick().run().requirements())
        .containsEntry("TRACTION-CUT", Result.Verdict.INCONCLUSIVE)
        .doesNotContainKey("RESET");
  }

  @Test
  void aScenarioInWhichNoMonitorAppliesSpoilsNothing() throws IOException {
    // This TCU never takes the train above its top speed when it runs backward.
    AcceptanceResult result =
        Acceptance.vehicle("track-motor-car")
            .tcu(
                () ->
                    TamperedController.tcu()
                        .sensing(
                            (in, out, data) -> in.throttle = in.direction < 0 ? 0 : in.throttle))
            .out(folder)
            .only("TOP-SPEED")
            .run();

    assertThat(result.verdict()).as("%s", result).isEqualTo(Result.Verdict.PASS);
    assertThat(read("junit.xml")).contains("No monitor applied in this scenario");
    assertEveryFileSays("pass");
  }

  @Test
  void theResultsOfAUsersOwnScenarioAmongTheSuitesAreKept() throws IOException {
    Path own = Files.createDirectories(folder.resolve("acceptance-scenarios")).resolve("own.yaml");
    Files.writeString(
        own,
        """
        format: railhil-scenario/1
        name: At rest
        vehicle: track-motor-car
        duration_s: 0.1
        checks:
          - {name: It stands, always: train.speed_kmh < 1}
        """);
    assertThat(railhil("run", own, "--out", folder).code()).isEqualTo(ExitCode.PASSED);
    String result = read("own/result.json");

    assertThat(accept("--quick").code()).isEqualTo(ExitCode.PASSED);

    assertThat(read("own/result.json")).isEqualTo(result);
  }

  @Test
  void aChangedLimitAndTheControllersStandInEveryReport() throws IOException {
    Invocation accept = accept("--quick", "--limit", "EMERGENCY-DISTANCE=1000");

    assertThat(accept.code()).isEqualTo(ExitCode.PASSED);
    assertEveryFileSays("pass");
    assertThat(
            List.of(accept.out(), read("junit.xml"), read("index.html"), read("hill/report.html")))
        .allSatisfy(
            report ->
                assertThat(report)
                    .contains(
                        "1000 % (default 110)", "railhil reference TCU", "railhil reference BCU"));
  }

  @Test
  void failedTakesOnlyTheSameControllersLimitsAndSeed() throws IOException {
    withoutBrakes().quick().run();
    String evidence = read("acceptance.json");
    assertEveryFileSays("fail");

    assertRefused(accept("--failed"), "the bcu was \"own\"");
    assertRefused(accept("--failed", "--limit", "BRAKE=100"), "the limit of BRAKE was \"5\"");
    assertRefused(accept("--failed", "--seed", 2), "the seed was \"1\"");
    assertThat(read("acceptance.json")).isEqualTo(evidence);

    // A file of an earlier release does not say who filled the seats, but has their names.
    Files.writeString(
        folder.resolve("acceptance.json"), evidence.replace("\"seats\"", "\"unknown\""));
    assertRefused(accept("--failed"), "the bcu was \"railhil reference BCU, made defective\"");

    Files.writeString(
        folder.resolve("acceptance.json"),
        evidence
            .replace("\"own\"", "\"reference\"")
            .replace(", made defective", "")
            .replace(Release.VERSION, "0.0.1"));
    assertThat(accept("--failed").code()).as("a new version").isEqualTo(ExitCode.PASSED);
  }

  @Test
  void failuresThatANewTryLeavesOutAreKeptForTheNext() throws IOException {
    String limit = "--limit=EMERGENCY-DISTANCE=50";
    accept("--quick", limit);
    String evidence = read("acceptance.json");

    assertRefused(accept("--failed", limit, "--only", "TOP-SPEED"), "no scenario is left");
    assertThat(read("acceptance.json")).isEqualTo(evidence);
    Invocation part = accept("--failed", limit, "--only", "UNASKED,TOP-SPEED");
    assertThat(part.code()).isEqualTo(ExitCode.PASSED);
    assertThat(part.out()).contains("Not every earlier failure was tried again");
    assertThat(accept("--failed", limit).code()).isEqualTo(ExitCode.FAILED);
  }

  private static void assertRefused(Invocation accept, String why) {
    assertThat(accept.code()).as("%s", accept).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(accept.err()).contains(why);
  }

  @Test
  void noEarlierPassOutlivesAPartialRunOrAPlainOne() throws IOException {
    accept("--quick");
    Path mine = Files.writeString(folder.resolve("hill/notes.txt"), "mine");

    accept("--quick", "--only", "TOP-SPEED");
    assertThat(folder.resolve("start")).doesNotExist();
    assertThat(folder.resolve("hill/result.json")).doesNotExist();
    assertThat(mine).exists();

    railhil(
        "run",
        folder.resolve("acceptance-scenarios/overspeed.yaml"),
        "--no-trace",
        "--out",
        folder);
    assertThat(folder.resolve("acceptance.json")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "KILL"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it sends signals")
  @LongProof
  void aSignalDuringThePlanningLeavesNoPassAndCanBeResumed(String signal, @TempDir Path logs)
      throws Exception {
    accept("--quick", "--only", "UNASKED");
    Path verdict = folder.resolve("acceptance.json");
    try (RailhilProcess bench =
        new RailhilProcess(logs, Map.of(), arguments("--only", "TOP-SPEED"))) {
      while (bench.process.isAlive()
          && (Files.exists(folder.resolve("start")) || !Files.exists(verdict))) {
        Thread.sleep(5);
      }
      bench.signal(signal);
      assertThat(bench.awaitEnd().code())
          .isEqualTo(signal.equals("INT") ? ExitCode.INCONCLUSIVE : 137);
    }
    assertThat(read("acceptance.json").lines().limit(3))
        .contains("  \"verdict\": \"inconclusive\",");

    assertThat(accept("--only", "TOP-SPEED", "--resume").code()).isEqualTo(ExitCode.PASSED);
    assertEveryFileSays("pass");
  }
}
