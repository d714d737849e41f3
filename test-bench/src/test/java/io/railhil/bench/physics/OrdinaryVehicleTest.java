package io.railhil.bench.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.proto.v1.VehicleData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shared bogies, two sizes of wheel, hydraulics, long trains, and what a file cannot promise. */
class OrdinaryVehicleTest {
  private static final String TRAM = "generic-tram";

  @TempDir Path folder;

  private static String[] loads() {
    return IntStream.rangeClosed(1, 8)
        .mapToObj(i -> "axle." + i + ".load_kn")
        .toArray(String[]::new);
  }

  @Test
  void aSharedBogieEvensOutTheLoadOfItsTwoCars() {
    Drill standing = Drill.of(TRAM, "duration_s: 0.1").watch(loads());
    double sharedKn = 9.81 * (15.5 / 3 + 9.5 / 2) / 2;

    assertThat(VehicleFiles.builtIn(TRAM).vehicle().bogieAxles())
        .containsExactly(List.of(0, 1), List.of(2, 3), List.of(4, 5), List.of(6, 7));
    assertThat(standing.last("axle.2.load_kn")).isCloseTo(9.81 * 15.5 / 3, withinPercentage(0.1));
    assertThat(standing.last("axle.3.load_kn")).isCloseTo(sharedKn, withinPercentage(0.1));
    assertThat(standing.last("axle.4.load_kn")).isCloseTo(sharedKn, withinPercentage(0.1));
  }

  @Test
  void aStopMovesLoadForwardOnASharedBogieAndLosesNone() {
    Drill stop =
        Drill.of(TRAM, "initial: {speed_kmh: 60, emergency: 1}\nduration_s: 3").watch(loads());

    assertThat(stop.last("axle.3.load_kn")).isGreaterThan(stop.last("axle.4.load_kn") + 1);
    assertThat(List.of(loads()).stream().mapToDouble(stop::last).sum())
        .isCloseTo(9.81 * 40.5, withinPercentage(0.1));
  }

  @Test
  void aSmallerWheelGivesItsPulsesSooner() {
    VehicleData told = Drill.of(TRAM, "duration_s: 1").run().rig().nominalData();

    assertThat(told.getAxles(0).getSpeedPulseM()).isZero();
    assertThat((double) told.getAxles(2).getSpeedPulseM())
        .isCloseTo(Math.PI * 0.59 / 80, withinPercentage(1e-4));
  }

  @Test
  void aHydraulicBrakeGivesItsServiceForceAtItsOwnPressure() {
    Drill held =
        Drill.of(TRAM, "initial: {brake: 1}\nduration_s: 5")
            .watch("axle.1.cylinder_bar", "brake.friction_kn");

    assertThat(held.last("axle.1.cylinder_bar")).isCloseTo(85, withinPercentage(0.1));
    assertThat(held.last("brake.friction_kn")).isCloseTo(19 + 11 + 19, withinPercentage(0.1));
  }

  /** UIC 540 gives 70 s for a goods train of 750 m, as recalled. */
  @Test
  void aGoodsTrainOf750MetresReleasesWithin70Seconds() {
    Drill.locomotive(
            """
            trailing: [{ type: korail-wagon, count: 37, length_m: 20 }]
            step_ms: 2
            duration_s: 135
            events:
              - { at_s: 1, set: { driver.indirect_brake: 1 } }
              - { at_s: 61, set: { driver.indirect_brake: 0 } }
            checks:
              - { name: applied, during: 55 < time_s < 61, always: brake.friction_kn > 1300 }
              - { name: released, during: time_s > 131, always: brake.friction_kn < 1 }
            """)
        .passes();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generic-tram | axles: 2 | axles: 4 | such a car has 3 axles",
        "korail-8200 | axles: 4 | axles: 5 | such a car has 3 axles",
        "generic-tram | hydraulic: true | hydraulic: false | needs brake.hydraulic: true",
        "generic-tram | speed_rpm: 2000 | speed_rpm: 1900 | must be a synchronous speed",
        "generic-tram | max_current_a: 330 | in_parallel: 2 | an inverter of its own",
        "generic-tram | emergency_electric: kept | emergency_electric: keep | kept"
      })
  void anImpossibleVehicleIsRefusedWithItsCause(String base, String from, String to, String cause)
      throws IOException {
    String file = Drill.changed(folder, base, from, to);

    assertThatThrownBy(() -> VehicleFiles.load(file)).hasMessageContainingAll(file, cause);
  }

  @Test
  void onlyTheHighSpeedUnitsAreBuiltInWithAWarning() {
    assertThat(VehicleFiles.builtInNames())
        .filteredOn(name -> !VehicleFiles.builtIn(name).warnings().isEmpty())
        .containsExactly("hemu-400x", "hemu-400x-service");
  }

  @Test
  void nullTakesAKeyOfTheBaseAway() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("plain.yaml"),
            "format: railhil-vehicle/1\nbased_on: generic-tram\nname: plain\nbrake: { track_brake: null }\n");

    assertThat(VehicleFiles.load(file.toString()).vehicle().brake().trackBrake()).isNull();
  }

  @Test
  void aTopSpeedThatTheResistanceForbidsIsNamed() throws IOException {
    String file =
        Drill.changed(folder, TRAM, "[3.5, 0.02, 0]", "[0, 0, 0]", "[0, 0, 0.1]", "[0, 0, 4]");

    // Three cars meet 12 V² N, which is 440 kW at V = ∛(440,000 × 3.6 / 12) = 50.9 km/h.
    assertThat(VehicleFiles.load(file).warnings())
        .singleElement()
        .asString()
        .contains("cannot reach its top speed of 70 km/h", "under 51 km/h");
  }

  @Test
  void aCompressorThatCannotRechargeTheTrainIsNamed() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("weak.yaml"),
            """
            format: railhil-vehicle/1
            based_on: korail-8200
            name: weak
            brake: { air: { reservoir_l: 200, compressor_l_per_min: 200 } }
            """);

    assertThat(VehicleFiles.load(file.toString()).warnings())
        .singleElement()
        .asString()
        .contains("compressor and main reservoir are too small");
  }
}
