package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptTest {
  @TempDir Path folder;

  private Node requirement(String id) {
    return Yaml.read(folder.resolve("acceptance.json"))
        .requireFormat("railhil-acceptance/1")
        .get("requirements")
        .list()
        .stream()
        .filter(row -> row.get("id").text().equals(id))
        .findFirst()
        .orElseThrow();
  }

  @Test
  @LongProof
  void aTighterLimitFailsInEveryOutputAndInARerun() throws IOException {
    Path scenarios = Files.createDirectories(folder.resolve("acceptance-scenarios"));
    Path mine = Files.writeString(scenarios.resolve("mine.yaml"), "# my own");
    Path stale =
        Files.writeString(
            scenarios.resolve("old.yaml"),
            "# Written by railhil accept, which replaces it. Edit a copy.\n");
    Invocation accept =
        railhil(
            "accept",
            "--vehicle",
            "track-motor-car",
            "--no-trace",
            "--out",
            folder,
            "--limit",
            "EMERGENCY-DISTANCE=50");
    assertThat(accept.code()).as(accept.toString()).isEqualTo(ExitCode.FAILED);
    assertThat(accept.out())
        .containsPattern("EMERGENCY-DISTANCE +BCU +FAIL +<= 50 %")
        .contains("1 failed", "it has one drive");
    Node failed = requirement("EMERGENCY-DISTANCE");
    assertThat(failed.get("margin").number(-100, 0) + failed.get("value").number(0, 200))
        .isBetween(49.999, 50.001);
    assertThat(requirement("OVERLOAD").get("verdict").text()).isEqualTo("not-applicable");
    assertThat(folder.resolve("junit.xml"))
        .content()
        .containsPattern("EMERGENCY-DISTANCE[^>]*><failure");
    assertThat(mine).exists();
    assertThat(stale).doesNotExist();
    assertThat(
            railhil(
                    "run",
                    scenarios.resolve("emergency-stop.yaml"),
                    "--out",
                    folder.resolve("again"))
                .code())
        .isEqualTo(ExitCode.FAILED);
  }

  @Test
  void aControllerThatNeverComesLeavesEveryRequirementInconclusive() {
    Invocation accept =
        railhil(
            "accept",
            "--vehicle",
            "track-motor-car",
            "--out",
            folder,
            "--tcu",
            "tcp",
            "--listen",
            "127.0.0.1:0",
            "--connect-timeout",
            0.05);
    assertThat(accept.code()).isEqualTo(ExitCode.INCONCLUSIVE);
    assertThat(accept.out()).contains("0 requirements passed, 0 failed");
    assertThat(requirement("EFFORT").get("verdict").text()).isEqualTo("inconclusive");
  }

  @Test
  @LongProof
  void aLimitThatLetsADefectThroughFailsTheSelfCheck() {
    Invocation check =
        railhil(
            "accept", "--self-check", "--vehicle", "track-motor-car", "--limit", "ROLLBACK=100");
    assertThat(check.code()).isEqualTo(ExitCode.FAILED);
    assertThat(check.out()).containsPattern("rolls back.*ESCAPED").contains(" 1 escaped");
  }

  @Test
  void anOptionOverridesTheFileWhichOverridesTheDefault() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("limits.yaml"),
            "format: railhil-limits/1\nlimits: {EFFORT: 3, BRAKE: 4}");
    assertThat(railhil("accept", "--list", "--limits", file, "--limit", "brake=2").out())
        .containsPattern("  EFFORT +<= 3 %")
        .containsPattern("  BRAKE +<= 2 %")
        .containsPattern("  LOAD +<= 5 %");
    Files.writeString(file, "format: railhil-limits/1\nlimits:\n  EFORT: 3");
    assertThat(railhil("accept", "--list", "--limits", file).err())
        .contains("limits.yaml:3:", "did you mean \"EFFORT\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--limit=EFFORT | must be ID=VALUE",
        "--limit=EFORT=1 | did you mean \"EFFORT\"",
        "--limit=EFFORT=NaN | a number from 0 to 1000",
        "--limit=FILL=31 | a number from 0 to 30",
        "--vehicle=korail | unknown vehicle",
        "--no-trace | --vehicle: it is needed",
        "--resume | to resume, give the same command",
        "--self-check | --out: --self-check runs its own controllers"
      })
  void badUsageIsRefusedAndWritesNothing(String argument, String message) {
    Invocation accept = railhil("accept", argument, "--out", folder);
    assertThat(accept.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(accept.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  private Invocation accept(Object... more) {
    return railhil(
        Stream.concat(
                Stream.of("accept", "--vehicle", "track-motor-car", "--no-trace", "--out", folder),
                Stream.of(more))
            .toArray());
  }

  @Test
  void aPartialRunSaysSoEverywhereAndFailedRepeatsOnlyWhatFailed() {
    Invocation quick = accept("--quick", "--seed", 5, "--limit", "EMERGENCY-DISTANCE=50");
    Invocation again = accept("--failed", "--limit", "EMERGENCY-DISTANCE=50");

    assertThat(quick.code()).isEqualTo(ExitCode.FAILED);
    assertThat(quick.out()).contains("PARTIAL FAIL", "This is no acceptance");
    assertThat(again.code()).as(again.toString()).isEqualTo(ExitCode.FAILED);
    assertThat(again.out()).contains("PARTIAL FAIL", "emergency-stop").doesNotContain("hot-drive");
    assertThat(folder.resolve("acceptance.json"))
        .content()
        .containsPattern("\"partial\" ?: true")
        .containsPattern("\"seed\" ?: 5");
    assertThat(folder.resolve("junit.xml")).content().contains("Partial acceptance");
    assertThat(folder.resolve("index.html")).content().contains("This is no acceptance");
    assertThat(requirement("HOT-DRIVE").get("verdict").text()).isEqualTo("not-run");
    assertThat(accept("--quick").out()).contains("PARTIAL PASS");
    assertThat(accept("--failed").err()).contains("every scenario of the last run passed");
  }

  @Test
  @LongProof
  void onlyRunsTheScenariosThatJudgeItsRequirements() {
    Invocation only = accept("--only", "hot-drive,TOP-SPEED", "--limit", "EMERGENCY-DISTANCE=50");

    assertThat(only.code()).as(only.toString()).isEqualTo(ExitCode.PASSED);
    assertThat(only.out())
        .contains("PARTIAL PASS", "2 requirements passed", "overspeed")
        .doesNotContain("service-stop");
  }

  @Test
  void aWaiverPassesAndEveryReportGivesItsReason() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("limits.yaml"),
            "format: railhil-limits/1\nlimits: {EMERGENCY-DISTANCE: 50}\nwaive: {EMERGENCY-DISTANCE: 'agreed: <depot> only'}");

    Invocation waived = accept("--quick", "--limits", file);

    assertThat(waived.code()).as(waived.toString()).isEqualTo(ExitCode.PASSED);
    assertThat(waived.out()).contains("agreed: <depot> only", "1 waived");
    assertThat(requirement("EMERGENCY-DISTANCE").get("verdict").text()).isEqualTo("waived");
    assertThat(folder.resolve("junit.xml"))
        .content()
        .containsPattern("EMERGENCY-DISTANCE[^>]*><skipped");
    for (String report : List.of("index.html", "junit.xml", "hill/report.html")) {
      assertThat(folder.resolve(report))
          .content()
          .contains("EMERGENCY-DISTANCE is waived: agreed: &lt;depot");
    }
    Files.writeString(file, "format: railhil-limits/1\nwaive:\n  EFFORT: ' '");
    assertThat(accept("--limits", file).err()).contains("limits.yaml:3:", "EFFORT is");
  }
}
