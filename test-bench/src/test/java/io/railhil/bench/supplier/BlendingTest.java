package io.railhil.bench.supplier;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bcu.ReferenceBcu;
import io.railhil.bench.LongProof;
import io.railhil.bench.api.Acceptance;
import io.railhil.bench.api.AcceptanceResult;
import io.railhil.bench.api.Result;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.tcu.ReferenceTcu;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Both schemes, a soft stop and a line that takes nothing back, with our controllers and with
 * others.
 */
@LongProof
class BlendingTest {
  private static final List<String> BLENDING =
      List.of(
          "BRAKE",
          "BRAKE-JERK",
          "ELECTRIC-FIRST",
          "HAND-OVER",
          "HAND-OVER-JERK",
          "AXLE-BRAKE",
          "FILL",
          "BUS-BRAKE");

  @TempDir Path folder;

  private Acceptance on(String vehicle, String control) throws IOException {
    String text =
        VehicleFiles.builtInText(vehicle).replaceFirst("(?m)^control:.*", "control:\n  " + control);
    return Acceptance.vehicle(Files.writeString(folder.resolve("vehicle.yaml"), text).toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"korail-8200", "urban-maglev", "track-motor-car"})
  void theReferenceControllersPassWithTheBcuLeading(String vehicle) throws IOException {
    on(vehicle, "blending: bcu-leads").run().assertPassed();
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true"})
  void controllersWrittenFromTheContractBlendWithEachOtherAndWithOurs(
      boolean ownTcu, boolean ownBcu) throws IOException {
    Acceptance acceptance =
        on("urban-maglev", "blending: bcu-leads").only(BLENDING.toArray(String[]::new));
    acceptance
        .tcu(ownTcu ? FollowingTcu::new : ReferenceTcu::new)
        .bcu(ownBcu ? LeadingBcu::new : ReferenceBcu::new);

    AcceptanceResult result = acceptance.run();

    result.assertPassed();
    assertThat(result.requirements()).containsOnlyKeys(BLENDING);
  }

  @Test
  void aTcuThatFadesAsTheContractSaysNeverPushesALocomotiveBack() throws IOException {
    on("korail-8200", "blending: bcu-leads")
        .tcu(FollowingTcu::new)
        .quick()
        .only("UNASKED", "HAND-OVER", "HAND-OVER-JERK")
        .run()
        .assertPassed();
  }

  @Test
  void aTcuThatFadesAllTheWayToRestStillBlendsWithOurBcu() throws IOException {
    on("urban-maglev", "blending: bcu-leads")
        .tcu(() -> new FollowingTcu(true))
        .quick()
        .only("BRAKE", "HAND-OVER", "HAND-OVER-JERK")
        .run()
        .assertPassed();
  }

  @Test
  void aSoftStopIsDemandedOfAVehicleThatDeclaresOne() throws IOException {
    String soft = "soft_stop: { from_kmh: 5, share: 0.5 }";

    on("track-motor-car", soft).run().assertPassed();
    assertThat(
            on("track-motor-car", soft)
                .bcu(
                    () -> TamperedController.bcu().calibrated(data -> data.clearSoftStopSpeedMps()))
                .quick()
                .run()
                .requirements())
        .containsEntry("HAND-OVER", Result.Verdict.FAIL);
  }

  @Test
  void anElectricBrakeWhosePowerHasNowhereToGoIsNotDemanded() throws IOException {
    String text =
        VehicleFiles.builtInText("urban-maglev").replace("receptive: true", "receptive: false");

    AcceptanceResult result =
        Acceptance.vehicle(Files.writeString(folder.resolve("vehicle.yaml"), text).toString())
            .run();

    result.assertPassed();
    assertThat(result.requirements()).containsKey("CHOPPER").doesNotContainKey("ELECTRIC-FIRST");
    assertThat(result.toString()).contains("its line takes no power back");
  }
}
