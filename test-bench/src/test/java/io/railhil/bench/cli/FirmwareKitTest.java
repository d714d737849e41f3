package io.railhil.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.NeedsPrograms;
import io.railhil.bench.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example controllers as their README says, and runs shipped scenarios against them. */
@NeedsPrograms
class FirmwareKitTest {
  private static final Path START = Path.of("..", "examples", "iran-dmu", "dmu-start.yaml");
  private static final Path STOP = START.resolveSibling("dmu-service-stop.yaml");

  @TempDir Path dir;

  @Test
  void thePythonTcuIsLintFreeAndStartsAndStopsTheDieselUnit() throws Exception {
    String python = Kit.python("flake8, google.protobuf, paho.mqtt");
    Kit.make("python", dir, "PYTHON=" + python, "all", "lint");

    passes("--tcu=mqtt", "kit-python-tcu", python, Kit.TCU);
  }

  @Test
  void theCBcuCompilesStrictlyUsesNoHeapAndStartsAndStopsTheDieselUnit() throws Exception {
    Kit.makeC(dir);
    assertThat(Kit.output(Programs.find("nm").toString(), "-u", dir.resolve("bcu").toString()))
        .contains("connect")
        .doesNotContain("malloc", "calloc");

    passes("--bcu=tcp", "kit-c-bcu", dir.resolve("bcu").toString());
  }

  private void passes(String seat, String name, String... program) throws Exception {
    Path out = dir.resolve("out");
    String own = seat.substring(2, 5) + ".own.reference_kmh";
    try (Background bench =
        new Background(
            "run",
            START,
            STOP,
            "--out",
            out,
            seat,
            "--listen=127.0.0.1:0",
            "--reply-timeout=60",
            "--record=" + own)) {
      List<String> command = new ArrayList<>(List.of(program));
      command.addAll(
          List.of("127.0.0.1", bench.awaitStatus("(?<=://127\\.0\\.0\\.1:)\\d+(?=\\s)")));
      Path log = dir.resolve("controller.log");
      Process controller = Kit.start(command, dir, log);
      try {
        Invocation run = bench.awaitEnd();
        assertThat(run.code()).as("%s%n%s", run, Files.readString(log)).isEqualTo(ExitCode.PASSED);
      } finally {
        controller.destroyForcibly().waitFor();
      }
    }
    List<String> trace = Files.readAllLines(out.resolve("dmu-start/trace.csv"));
    List<String> columns = List.of(trace.get(0).split(","));
    List<Double> last =
        Stream.of(trace.get(trace.size() - 1).split(",")).map(Double::valueOf).toList();
    assertThat(last.get(columns.indexOf(own)) / last.get(columns.indexOf("train.speed_kmh")))
        .isBetween(0.95, 1.05);
    assertThat(out.resolve("dmu-start/result.json")).content().contains(name);
    assertThat(out.resolve("dmu-service-stop/result.json")).content().contains(name);
  }
}
