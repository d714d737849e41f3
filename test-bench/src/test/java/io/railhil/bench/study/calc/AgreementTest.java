package io.railhil.bench.study.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.bench.LongProof;
import io.railhil.bench.cli.Invocation;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.physics.Drill;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The desk calculations beside the closed loop, on the same files. */
class AgreementTest {
  private static final String ROUTE =
      """
      format: railhil-route/1
      length_m: 9000
      gradients: [{from_m: 500, to_m: 2500, permille: 12}, {from_m: 5500, to_m: 7000, permille: -8}]
      curves: [{from_m: 3000, to_m: 3400, radius_m: 350}]
      speed_limits: [{from_m: 0, kmh: 120}, {from_m: 3000, kmh: 70}, {from_m: 3400, kmh: 100}]
      stations: [{name: A, at_m: 0}, {name: B, at_m: 4500, dwell_s: 30}, {name: C, at_m: 9000}]
      """;

  private static double figure(Object... arguments) {
    Invocation calc =
        Invocation.railhil(
            Stream.concat(
                    Stream.of("calc"),
                    Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--json")))
                .filter(it -> !"".equals(it))
                .toArray());
    assertThat(calc.code()).as(calc.out() + calc.err()).isZero();
    return Yaml.parse("json", calc.out()).get((String) arguments[0]).number(0, 1e9);
  }

  @ParameterizedTest
  @CsvSource({
    "korail-8200, 0",
    "korail-8200, 8",
    "urban-maglev, 0",
    "iran-dmu, 0",
    "hemu-400x, 0",
    "track-motor-car, 0"
  })
  @LongProof
  void runningTimeAndEnergyAgree(String vehicle, int coaches, @TempDir Path folder)
      throws IOException {
    Path route = Files.writeString(folder.resolve("line.yaml"), ROUTE);
    Drill loop =
        Drill.of(
            vehicle,
            "trailing: [%s]\ntrack: '%s'\ndriver: {mode: flat-out}\nstep_ms: 2\nduration_s: 2000\nuntil: journey.arrived == 1",
            coaches == 0 ? "" : "{type: korail-coach, count: " + coaches + "}",
            route);
    String trailing = coaches == 0 ? "" : "--trailing=korail-coach:" + coaches;
    double timeS =
        figure("running_time_s", "runtime", "--vehicle", vehicle, "--route", route, trailing);
    double drawnKwh =
        figure("energy_drawn_kwh", "runtime", "--vehicle", vehicle, "--route", route, trailing);
    double regeneratedKwh =
        figure(
            "energy_regenerated_kwh", "runtime", "--vehicle", vehicle, "--route", route, trailing);
    assertThat(timeS).isCloseTo(loop.result().simulatedS(), withinPercentage(2));
    assertThat(drawnKwh).isCloseTo(loop.last("energy.drawn_kwh"), withinPercentage(3));
    assertThat(drawnKwh - regeneratedKwh)
        .isCloseTo(
            loop.last("energy.drawn_kwh") - loop.last("energy.regenerated_kwh"),
            withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({
    "korail-8200, 0, 120",
    "korail-8200, 10, 120",
    "urban-maglev, 0, 80",
    "iran-dmu, 0, 120",
    "hemu-400x, 0, 200",
    "track-motor-car, 0, 45"
  })
  void anEmergencyStopAgrees(String vehicle, int coaches, int kmh) {
    double loopM =
        Drill.of(
                vehicle,
                "trailing: [%s]\ntrack: {gradient_permille: -5}\ninitial: {speed_kmh: %d, emergency: 1}\nduration_s: 200\nuntil: train.speed_kmh == 0",
                coaches == 0 ? "" : "{type: korail-coach, count: " + coaches + "}",
                kmh)
            .last("train.position_m");
    for (String method : List.of("mean_value_distance_m", "stepwise_distance_m")) {
      assertThat(
              figure(
                  method,
                  "stopping",
                  "--vehicle",
                  vehicle,
                  "--speed-kmh",
                  kmh,
                  "--gradient-permille=-5",
                  coaches == 0 ? "" : "--trailing=korail-coach:" + coaches))
          .isCloseTo(loopM, withinPercentage(2));
    }
  }

  @Test
  void curvesGiveThePublishedResidualAcceleration() {
    Node sheet =
        Yaml.parse(
            "json",
            Invocation.railhil(
                    "calc",
                    "curves",
                    "--vehicle=korail-8200",
                    "--trailing=korail-coach:15:40",
                    "--json")
                .out());
    assertThat(sheet.get("curves").list().get(15).get("acceleration_mps2").number(0, 1))
        .isCloseTo(0.057, withinPercentage(1));
  }

  @Test
  void theStartingLoadIsWhatDesignAdhesionLeaves() {
    Node sheet =
        Yaml.parse(
            "json",
            Invocation.railhil(
                    "calc", "haulage", "--vehicle=korail-8200", "--gradients=12", "--json")
                .out());
    double effortKgf = (0.161 + 7.5 / 44) * 88_000;
    assertThat(sheet.get("starting").list().get(0).get("load_t").number(0, 1e5))
        .isCloseTo(effortKgf / (5 + 12) - 88, withinPercentage(0.01));
  }

  @Test
  void aDescentThatTheBrakeCannotHoldExitsWithOneAndSaysSo() {
    Invocation calc =
        Invocation.railhil("calc", "stopping", "--vehicle=korail-8200", "--gradient-permille=-190");
    assertThat(calc.code()).isEqualTo(1);
    assertThat(calc.out()).contains("does not stop");
  }
}
