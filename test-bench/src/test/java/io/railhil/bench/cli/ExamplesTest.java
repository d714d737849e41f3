package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  private static final Path EXAMPLES = Path.of("..", "examples");

  @Test
  @LongProof
  void eachOtherKindOfDriveGivesTheSameTraceOverMqtt(@TempDir Path local, @TempDir Path remote) {
    List<String> names =
        List.of(
            "urban-maglev/maglev-motor-loss",
            "iran-dmu/dmu-engine-loss",
            "hemu-400x/hemu-motor-loss",
            "track-motor-car/track-car-motor-loss");
    List<Object> command = new ArrayList<>(List.of("run"));
    names.forEach(name -> command.add(EXAMPLES.resolve(name + ".yaml")));
    railhil(Stream.concat(command.stream(), Stream.of("--out", local)).toArray());
    command.addAll(List.of("--out", remote, "--tcu", "mqtt", "--bcu", "mqtt"));
    Invocation linked = railhil(command.toArray());
    assertThat(linked.code()).as(linked.out() + linked.err()).isZero();
    for (String name : names) {
      Path trace = Path.of(name).getFileName().resolve("trace.csv");
      assertThat(remote.resolve(trace)).hasSameBinaryContentAs(local.resolve(trace));
    }
  }

  @Test
  void everyExamplePassesAndRepeatsByteForByte(@TempDir Path first, @TempDir Path second) {
    Invocation all = railhil("run", EXAMPLES, "--out", first);
    assertThat(all.code()).as(all.out() + all.err()).isZero();
    assertThat(first.resolve("motor-loss/result.json")).content().contains("\"steps\": 45000");

    railhil("run", EXAMPLES.resolve("blended-stop.yaml"), "--out", second);
    assertThat(second.resolve("blended-stop/trace.csv"))
        .hasSameBinaryContentAs(first.resolve("blended-stop/trace.csv"))
        .content()
        .hasLineCount(3502);
  }
}
