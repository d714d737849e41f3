package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.awaitility.Awaitility.await;

import io.railhil.bench.api.Bench;
import io.railhil.bench.view.result.FolderLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two writers on one output folder. */
class SharedFolderTest {
  private static final String REFUSAL = "another bench is writing there";

  @TempDir Path dir;
  private Path file;
  private Path out;

  @BeforeEach
  void writeScenario() throws IOException {
    out = dir.resolve("out");
    file =
        Files.writeString(
            dir.resolve("a.yaml"),
            """
            format: railhil-scenario/1
            parameters: {throttle: {min: 0, max: 1, default: 0.5}}
            vehicle: track-motor-car
            initial: {throttle: $throttle}
            duration_s: 0.1
            checks: [{name: any, always: driver.throttle <= 1}]
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run FILE",
        "run FILE --tcu=tcp --listen=127.0.0.1:0",
        "accept --vehicle=track-motor-car",
        "console --vehicle=track-motor-car",
        "search FILE --budget=2",
        "search FILE --boundary=throttle",
        "sweep FILE --runs=2 --tcu=tcp --listen=127.0.0.1:0"
      })
  void aCommandIsRefusedBeforeItWritesOrListens(String command) throws Exception {
    Stream<Object> words =
        Stream.of(command.split(" ")).map(word -> word.equals("FILE") ? file : word);
    FolderLock first = new FolderLock(out);
    try (first;
        Background second =
            new Background(Stream.concat(words, Stream.of("--out", out)).toArray())) {
      Invocation refused = second.awaitEnd();
      assertThat(refused.code()).isEqualTo(ExitCode.BAD_INPUT);
      assertThat(refused.err()).contains(REFUSAL).hasLineCount(1);
    }
    assertThat(out.toFile().list()).containsExactly(".lock");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "search"})
  void aCommandHoldsItsFolderAgainstThisProcessAndOthersUntilItEnds(String command)
      throws Exception {
    try (Background first = new Background(waitingForAController(command))) {
      first.awaitStatus("waiting for");
      await().atMost(Duration.ofSeconds(60)).until(() -> Files.exists(out.resolve(".lock")));
      Path alias = out.resolve("../out");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Bench.scenario(file).out(alias).run())
          .withMessageContaining(REFUSAL);
      // Refusing a writer of its own process must not have cost the first its lock.
      try (RailhilProcess other = new RailhilProcess(dir, Map.of(), "run", file, "--out", out)) {
        Invocation refused = other.awaitEnd();
        assertThat(refused.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(refused.out()).contains(REFUSAL);
      }
    }
    assertThat(railhil("run", file, "--out", out).code()).isZero();
  }

  @Test
  void aKilledBenchLeavesItsFolderFree() throws Exception {
    try (RailhilProcess first = new RailhilProcess(dir, Map.of(), waitingForAController("run"))) {
      await().atMost(Duration.ofSeconds(60)).until(() -> Files.exists(out.resolve("junit.xml")));
      assertThat(railhil("run", file, "--out", out).err()).contains(REFUSAL);
      assertThat(first.process.isAlive()).isTrue();
    }
    assertThat(railhil("run", file, "--out", out).code()).isZero();
  }

  private Object[] waitingForAController(String command) {
    return new Object[] {
      command, file, "--out", out, "--tcu=tcp", "--listen=127.0.0.1:0", "--connect-timeout=600"
    };
  }
}
