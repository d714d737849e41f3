package io.railhil.benchmarks.vehicles;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.benchmarks.defects.FalseAlarms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VehicleGeneratorTest {
  @TempDir Path folder;

  private String text(long seed, int number) throws IOException {
    return Files.readString(new VehicleGenerator(seed).write(number, folder));
  }

  @Test
  void aVehicleFollowsFromItsSeedAndNumber() throws IOException {
    assertThat(text(1, 3)).isEqualTo(text(1, 3)).isNotEqualTo(text(2, 3));
  }

  @Test
  void aSampleHasEveryKindOfEquipment() throws IOException {
    StringBuilder all = new StringBuilder();
    for (int number = 0; number < 45; number++) {
      all.append(text(1, number));
    }

    assertThat(all)
        .contains("axles: 3", "trailing_diameter_mm", "hydraulic", "torsion", "track_brake")
        .contains("permanent_magnet_motor", "in_parallel", "engine:", "generator:", "battery:")
        .contains("urban-maglev", "bcu-leads", "on-reset", "kept", "soft_stop");
  }

  @Tag("proof")
  @ParameterizedTest
  @ValueSource(ints = {0, 7})
  void theReferenceControllersPassOnASample(int number) throws IOException {
    Path file = new VehicleGenerator(1).write(number, folder);

    assertThat(FalseAlarms.of(file.toString(), 1, "")).isEmpty();
  }
}
