package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bench.api.Bench;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.view.result.OutputFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "it needs /dev/full")
class FullDiskTest {
  @TempDir Path dir;
  private Path out;

  @BeforeEach
  void nameTheFolder() {
    out = dir.resolve("out");
  }

  @AfterEach
  void noDraftOrPlaceholderIsLeft() throws IOException {
    try (Stream<Path> files = Files.walk(out)) {
      assertThat(files.filter(Files::isRegularFile))
          .allSatisfy(
              file -> {
                assertThat(file.toString()).doesNotEndWith(".part");
                assertThat(file)
                    .content(StandardCharsets.ISO_8859_1)
                    .doesNotContain("has not finished");
              });
    }
  }

  @Test
  void theScenarioThatFillsTheDiskAndTheNextSayWhy() throws Exception {
    Path first = RecordingTest.scenario(dir, "first", 5, "");
    Path next = RecordingTest.scenario(dir, "next", 5, "");
    try (RailhilProcess bench =
        RailhilProcess.withFileLimit(48, dir, "run", first, next, "--out", out)) {
      assertThat(bench.awaitEnd().code()).isEqualTo(ExitCode.INCONCLUSIVE);
    }
    for (String stem : List.of("first", "next")) {
      assertWriteFailure(Yaml.read(out.resolve(stem + "/result.json")), "report.html");
      assertThat(out.resolve(stem + "/report.html")).doesNotExist();
      assertThat(out.resolve(stem + "/trace.csv")).content().startsWith("time_s,").endsWith("\n");
      assertThat(out.resolve("junit.xml"))
          .content()
          .contains("write_failure: " + out.resolve(stem));
    }
  }

  @Test
  void verdictsTakeTheirPlaceholdersRoomWhenThereIsNoOther() throws IOException {
    Scenario scenario = Scenarios.load(RecordingTest.scenario(dir, "stop", 1, ""));
    OutputFolder folder = new OutputFolder(out, List.of(scenario));
    folder.begin();
    Path result = out.resolve("stop/result.json");
    Path junit = out.resolve("junit.xml");
    Path resultBlocks = Files.createLink(dir.resolve("result blocks"), result);
    Path junitBlocks = Files.createLink(dir.resolve("junit blocks"), junit);
    long resultRoom = Files.size(result);
    long junitRoom = Files.size(junit);
    noRoomFor("stop/report.html", "stop/result.json", "junit.xml");

    RunResult stored = folder.store(0, new Run(scenario).execute(), null);
    folder.conclude(List.of(stored));

    assertThat(stored.ending()).isEqualTo(Ending.WRITE_FAILURE);
    assertWriteFailure(Yaml.read(result), "report.html");
    assertThat(junit).content().contains("write_failure: ").endsWith("</testsuites>\n");
    assertThat(Files.isSameFile(result, resultBlocks)).isTrue();
    assertThat(Files.isSameFile(junit, junitBlocks)).isTrue();
    assertThat(Files.size(result)).isLessThan(resultRoom / 2);
    assertThat(Files.size(junit)).isLessThan(junitRoom / 2);
  }

  @Test
  void aDiskThatIsFullFromTheStartLeavesNoEarlierAcceptance() throws IOException {
    noRoomFor("junit.xml", "acceptance.json");
    Files.writeString(out.resolve("acceptance.json"), "{\"verdict\": \"pass\"}");
    Invocation accept = railhil("accept", "--vehicle=track-motor-car", "--quick", "--out", out);
    assertThat(accept.code()).isEqualTo(ExitCode.INCONCLUSIVE);
    assertThat(accept.err()).contains("junit.xml cannot be written");
    Node acceptance = Yaml.read(out.resolve("acceptance.json"));
    assertThat(acceptance.get("verdict").text()).isEqualTo("inconclusive");
    assertThat(acceptance.get("scenarios").list())
        .isNotEmpty()
        .allSatisfy(
            each -> {
              assertWriteFailure(each, "junit.xml");
              Path result = out.resolve(each.get("id").text()).resolve("result.json");
              assertWriteFailure(Yaml.read(result), "junit.xml");
            });
  }

  @Test
  void theJavaApiThrowsAndItsFilesSayWhy() throws IOException {
    Bench bench = Bench.scenario(RecordingTest.scenario(dir, "stop", 1, "")).out(out);
    bench.run().assertPassed();
    noRoomFor("stop/report.html");
    assertThatThrownBy(bench::run)
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("report.html cannot be written");
    assertWriteFailure(Yaml.read(out.resolve("stop/result.json")), "report.html");
    assertThat(out.resolve("junit.xml")).content().contains("write_failure: ");
  }

  /** Sends each file's next draft to a device that is always full. */
  private void noRoomFor(String... files) throws IOException {
    for (String name : files) {
      Path file = out.resolve(name);
      Files.createDirectories(file.getParent());
      Files.createSymbolicLink(
          file.resolveSibling("." + file.getFileName() + ".part"), Path.of("/dev/full"));
    }
  }

  private static void assertWriteFailure(Node result, String file) {
    assertThat(result.get("verdict").text()).isEqualTo("inconclusive");
    assertThat(result.get("ending").text()).isEqualTo("write_failure");
    assertThat(result.get("problems").list().get(0).text()).contains(" cannot be written: ");
    assertThat(result.get("problems").list())
        .extracting(Node::text)
        .anyMatch(problem -> problem.contains(file));
  }
}
