package io.railhil.bench.run.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariantTest {
  @TempDir Path dir;

  private static Node from(double fromS) {
    return Yaml.parse(
        "a.yaml",
        """
        format: railhil-scenario/1
        vehicle: track-motor-car
        duration_s: 2
        levers: { table: levers.csv, from_s: %s }
        """
            .formatted(fromS));
  }

  @Test
  void theLeversTableIsReadAgainOnlyOnOtherTerms() throws IOException {
    Path table = Files.writeString(dir.resolve("levers.csv"), "time_s,driver.brake\n0,0\n1,0.5\n");
    Scenario first = Scenarios.read(from(0), dir);
    assertThat(Scenarios.variant(first, from(1)).inputsHash())
        .isEqualTo(Scenarios.read(from(1), dir).inputsHash());

    Files.delete(table);

    assertThat(Scenarios.variant(first, from(0)).inputsHash()).isEqualTo(first.inputsHash());
  }
}
