package io.railhil.bench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that remember, and the cases that the reference controllers once failed. */
class CheckLanguageTest {
  private static final String TWO_APPLICATIONS =
      """
      events:
        - { at_s: 1, set: { driver.brake: 0.7 } }
        - { at_s: 5, set: { driver.brake: 0 } }
        - { at_s: 10, set: { driver.brake: 0.4 } }
      """;

  @TempDir Path folder;

  private Result run(int speedKmh, int durationS, String rest) throws IOException {
    String head =
        "format: railhil-scenario/1\nvehicle: korail-8200\ninitial: { speed_kmh: %d }\nduration_s: %d\n"
            .formatted(speedKmh, durationS);
    return Bench.scenario(Files.writeString(folder.resolve("it.yaml"), head + rest)).run();
  }

  @Test
  void wheneverOpensAgainAndAfterDoesNot() throws IOException {
    Result result =
        run(
            100,
            15,
            TWO_APPLICATIONS
                + """
        checks:
          - { name: once, after: driver.brake > 0, eventually: brake.total_kn > 60, within_s: 3 }
          - { name: each, whenever: driver.brake > 0, eventually: brake.total_kn > 60, within_s: 3 }
          - { name: both, whenever: driver.brake > 0, eventually: brake.total_kn > 40, within_s: 3 }
        """);

    assertThat(result.checks())
        .extracting(Result.Check::verdict)
        .containsExactly(Result.Verdict.PASS, Result.Verdict.FAIL, Result.Verdict.PASS);
    assertThat(result.check("each").timeS()).isBetween(10.0, 13.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lasted(driver.brake > 0) | 12 | 2",
        "lasted(driver.brake > 0) | 7 | 0",
        "since(driver.brake > 0) | 7 | 2",
        "since(driver.emergency > 0) | 7 | 1000000",
        "highest(driver.brake, 3) | 7 | 0.7",
        "highest(driver.brake, 1) | 7 | 0",
        "lowest(driver.brake, 3) | 12 | 0",
        "lowest(driver.brake, 1) | 12 | 0.4",
        "mean(driver.brake, 4) | 7 | 0.35",
        "change(time_s, driver.brake > 0) | 13 | 3",
        "2 * braking | 2 | 2"
      })
  void aFunctionOfTimeHasItsValue(String value, double atS, double expected) throws IOException {
    Result result =
        run(
            100,
            14,
            TWO_APPLICATIONS
                + "define: { braking: driver.brake > 0 }\nchecks: [{ name: it, during: time_s == %s, always: '%s >= -1' }]"
                    .formatted(atS, value));

    assertThat(result.check("it").value()).isBetween(expected - 0.005, expected + 0.005);
  }

  @Test
  void anOptionalCheckIsLeftOutButNeverPassesARunAlone() throws IOException {
    String unused =
        "checks:\n  - { name: unused, during: driver.emergency > 0, always: brake.total_kn > 0, optional: true }\n";
    Result beside = run(50, 1, unused + "  - { name: moves, always: train.speed_kmh > 0 }");

    beside.assertPassed();
    assertThat(beside.checks()).extracting(Result.Check::name).containsExactly("moves");
    assertThat(run(50, 1, unused).verdict()).isEqualTo(Result.Verdict.INCONCLUSIVE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "checks: [{ name: a, whenever: driver.brake > 0, eventually: brake.total_kn > 1 }]",
        "checks: [{ name: a, always: 'mean(driver.brake, 61) < 1' }]",
        "checks: [{ name: a, always: 'mean(driver.brake, time_s) < 1' }]",
        "define: { a: b + 1, b: time_s }",
        "define: { time_s: 1 }"
      })
  void aBadUseIsRefusedWithItsLine(String text) {
    assertThatThrownBy(() -> run(50, 1, text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("it.yaml:5:");
  }

  @Test
  void aFalsePressureLeavesTheBrakeWhole() throws IOException {
    run(
            80,
            12,
            """
        events:
          - { at_s: 0.5, set: { driver.brake: 0.6 } }
          - { at_s: 5.1, fault: { type: pressure-sensor, axle: 1, mode: offset, bar: 2 } }
        checks: [{ name: holds, during: time_s > 4, always: 'mean(brake.total_kn, 0.5) >= 0.95 * brake.demand_kn' }]
        """)
        .assertPassed();
  }

  @Test
  void afterAnEmergencyTheThrottleMustBeClosedOnce() throws IOException {
    run(
            20,
            60,
            """
        events:
          - { at_s: 0, set: { driver.throttle: 0.5 } }
          - { at_s: 2, set: { driver.emergency: 1 } }
          - { at_s: 20, set: { driver.emergency: 0 } }
          - { at_s: 50, set: { driver.throttle: 0 } }
          - { at_s: 51, set: { driver.throttle: 0.5 } }
        checks:
          - { name: stands, during: 20 < time_s < 51, always: train.speed_kmh == 0 }
          - { name: starts, after: time_s > 51, eventually: train.speed_kmh > 5 }
        """)
        .assertPassed();
  }

  @Test
  void aSlowBusKeepsTheElectricBrakeAndFlagsNobody() throws IOException {
    run(
            60,
            9,
            """
        events:
          - { at_s: 0, fault: { type: bus-delay, ms: 100 } }
          - { at_s: 0.5, set: { driver.brake: 1 } }
        checks:
          - { name: electric, during: time_s > 5, always: brake.electric_kn >= 0.9 * brake.demand_kn }
          - { name: healthy, during: time_s > 1, always: bcu.diagnostics == 0 }
        """)
        .assertPassed();
  }
}
