package io.railhil.benchmarks.defects;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.monitor.VehicleFigures;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded samples of the two benchmarks that prove the acceptance suite. */
@Tag("proof")
class ProofTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"korail-8200", "urban-maglev", "iran-dmu", "hemu-400x", "track-motor-car"})
  void theReferencePassesWithAFifthMoreMassAndValvesHalfAsSlowAgain(String vehicle)
      throws IOException {
    String changed = FalseAlarms.changedCopy(vehicle, folder).toString();
    VehicleFigures copy = new VehicleFigures(VehicleFiles.load(changed).vehicle());
    VehicleFigures original = new VehicleFigures(VehicleFiles.load(vehicle).vehicle());

    assertThat(copy.massT / original.massT).isBetween(1.199, 1.201);
    assertThat(copy.valveS / original.valveS).isBetween(1.499, 1.501);
    assertThat(FalseAlarms.of(changed, 2, "")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("io.railhil.benchmarks.defects.FalseAlarms#variations")
  void aSoundVariationPasses(String variation) {
    assertThat(FalseAlarms.of("track-motor-car", 3, variation)).isEmpty();
  }

  @Test
  void nineteenInTwentyOfASampleOfHarmfulDefectsAreCaught() {
    List<DefectHunt.Case> cases = new DefectHunt("korail-8200", 1).harmful(40, 1, true);

    assertThat(cases)
        .hasSize(40)
        .filteredOn(each -> each.caughtBy().isEmpty())
        .hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void harmIsFoundInALostBrakeAndNotInTheReference() {
    VehicleFigures size = new VehicleFigures(VehicleFiles.load("track-motor-car").vehicle());
    Harm descent = new Harm(HarmScenarios.of("track-motor-car", size).get(1), size);

    assertThat(descent.doneBy(run -> {})).isEmpty();
    assertThat(
            descent.doneBy(
                run ->
                    run.bcu(
                        new InProcessLink<>(
                            TamperedController.bcu().sensing((in, out, data) -> in.brake = 0)))))
        .hasValueSatisfying(harm -> assertThat(harm).contains("brake.total_kn is 0.0"));
  }
}
