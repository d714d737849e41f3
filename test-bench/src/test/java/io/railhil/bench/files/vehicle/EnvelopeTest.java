package io.railhil.bench.files.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bench.files.yaml.Yaml;
import io.railhil.plant.vehicle.HauledCars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvelopeTest {
  private static VehicleFile read(String envelope) {
    return VehicleFiles.read(
        Yaml.parse(
            "own.yaml", "format: railhil-vehicle/1\nbased_on: korail-8200\nenvelope: " + envelope));
  }

  private static Envelope of(String envelope) {
    return read(envelope).envelope();
  }

  @Test
  void aTrainThatCannotBeHeldOrStartedIsWarnedOf() {
    // 88 t and 25 wagons of 50 t are pulled with 0.04 × 9.80665 × 1338 t.
    VehicleFile steep =
        read(
            "{ max_load_t: 0, ruling_gradient_permille: 40, heaviest_train: [{ type: korail-wagon, count: 25, brake_kn_per_t: 0.2 }] }");

    assertThat(steep.envelope().shortfalls(steep.vehicle()))
        .containsExactly(
            "The vehicle cannot hold its envelope's 1338 t on 40 per mille. That takes 524.9 kN, and its holding brake gives 249.7 kN.",
            "The vehicle cannot start its envelope's 1338 t on 40 per mille. That takes 538.0 kN, and its effort on a dry rail gives 258.9 kN.");
    assertThat(VehicleFiles.builtInNames())
        .map(VehicleFiles::builtIn)
        .allMatch(file -> file.envelope().shortfalls(file.vehicle()).isEmpty());
  }

  @Test
  void theFilesValuesCount() {
    Envelope given =
        of(
            "{ max_load_t: 3, ruling_gradient_permille: 12, heaviest_train: [{ type: korail-wagon, count: 25 }] }");

    assertThat(given.maxLoadKg()).isEqualTo(3000);
    assertThat(given.rulingPermille()).isEqualTo(12);
    assertThat(given.heaviestTrain()).singleElement().extracting(HauledCars::count).isEqualTo(25);
  }

  @Test
  void aTypicalTrainTakesSixTenthsOfTheGripOnTheRulingGradient() {
    // 0.6 × 0.3 × 88 t can start 633 t on 20 + 5 ‰, which is the locomotive and 13 coaches.
    assertThat(of("{ max_load_t: 0 }").heaviestTrainYaml())
        .isEqualTo("[{ type: korail-coach, count: 13 }]");
    assertThat(VehicleFiles.builtIn("generic-metro").envelope().heaviestTrain()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ max_load_t: 4000 }|max_load_t",
        "{ ruling_gradient: 5 }|ruling_gradient_permille",
        "{ heaviest_train: [{ type: tank }] }|korail-wagon"
      })
  void badInputIsRefusedAtItsLine(String envelope, String cause) {
    assertThatThrownBy(() -> of(envelope))
        .hasMessageStartingWith("own.yaml:3:")
        .hasMessageContaining(cause);
  }
}
