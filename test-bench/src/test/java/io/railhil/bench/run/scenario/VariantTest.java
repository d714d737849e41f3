package io.railhil.bench.run.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariantTest {
  @TempDir Path dir;

  private static Node from(double fromS) {
    return variant(fromS, 2, 1);
  }

  private static Node variant(double fromS, double durationS, double stepMs) {
    return Yaml.parse(
        "a.yaml",
        """
        format: railhil-scenario/1
        vehicle: track-motor-car
        duration_s: %s
        step_ms: %s
        levers: { table: levers.csv, from_s: %s }
        """
            .formatted(durationS, stepMs, fromS));
  }

  @Test
  void theLeversTableIsReadAgainOnlyOnOtherTerms() throws IOException {
    Path table = Files.writeString(dir.resolve("levers.csv"), "time_s,driver.brake\n0,0\n1,0.5\n");
    Scenario first = Scenarios.read(from(0), dir);
    for (Node other : List.of(from(1), variant(0, 0.5, 1), variant(0, 4, 2))) {
      assertThat(Scenarios.variant(first, other).inputsHash())
          .isEqualTo(Scenarios.read(other, dir).inputsHash());
    }

    Files.delete(table);

    assertThat(Scenarios.variant(first, from(0)).inputsHash()).isEqualTo(first.inputsHash());
  }
}
