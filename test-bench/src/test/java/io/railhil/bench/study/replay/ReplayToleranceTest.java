package io.railhil.bench.study.replay;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.files.input.Tolerances;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.v1.VehicleData;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplayToleranceTest {
  @Test
  void aControllersOwnValuesAreNoDifference() {
    BcuCommand recorded = new BcuCommand(VehicleData.getDefaultInstance());
    BcuCommand replayed = new BcuCommand(VehicleData.getDefaultInstance());
    recorded.ownValues[3] = 7;
    replayed.sand = true;

    assertThat(
            new ReplayTolerance(new Tolerances("--tolerance", List.of()), 0)
                .breaches(recorded, replayed))
        .containsExactly("sand: recorded false, replayed true");
  }
}
