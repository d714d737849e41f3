package io.railhil.bench.files.vehicle;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.yaml.Yaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VehicleFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mass_t: 88 | mass_t: 88000 | is it in kilograms",
        "mass_t: 88 | mass_t: -88 | from 0.1 to 400",
        "[[0, 320], [62.4, 300]] | [[0, 32], [62.4, 30]] | tonnes of force",
        "[[0, 320], [62.4, 300]] | [[0, 320000]] | or in N?",
        "[[0, 320], [62.4, 300]] | [[62.4, 320], [0, 300]] | speeds must rise",
        "gear_ratio: | gear_ration: | did you mean \"gear_ratio\"",
        "drives: [1, 2, 3, 4] | drives: [1, 2, 3, 5] | from 1 to 4",
        "railhil-vehicle/1 | railhil-vehicle/2 | railhil-vehicle/1"
      })
  void aMistakeIsReportedAtItsLine(String right, String wrong, String cause) {
    String text = VehicleFiles.builtInText("korail-8200");
    long line = text.substring(0, text.indexOf(right) + 1).lines().count();
    assertThatThrownBy(() -> VehicleFiles.read(Yaml.parse("v.yaml", text.replace(right, wrong))))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("v.yaml:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aTrainBeyondTheLimitIsRefused() {
    Node list =
        Yaml.parse("s.yaml", "trailing: [{type: korail-wagon, count: 2000000}]").get("trailing");
    assertThatThrownBy(() -> Trailing.read(list)).hasMessageContaining("from 1 to 400");
    Node two = Yaml.parse("s.yaml", "[{type: korail-wagon, count: 400}, {type: korail-coach}]");
    assertThatThrownBy(() -> Trailing.read(two)).hasMessageContaining("the limit is 400");
  }
}
