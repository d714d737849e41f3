package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.bench.LongProof;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.scenario.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The logs here are synthetic: a run of known values, with seeded noise. */
class FitTest {
  private static final String STOP =
      """
      format: railhil-scenario/1
      parameters: {%s}
      vehicle:
        based_on: iran-dmu
        cars:
          - {mass_t: 50, drives: [[3, 4]], resistance: {specific_permille: [$drag, 0, 0]}, brake: {service_kn: $force}}
        brake: {cylinders: {lag_s: $lag}}
      initial: {speed_kmh: 60}
      step_ms: 2
      duration_s: 40
      %s
      checks: [{name: slows, eventually: train.speed_kmh < 50}]
      """;
  private static final String OPEN =
      "drag: {min: 1, max: 8, default: 2}, force: {min: 30, max: 70, default: 40}, lag: {min: 0.1, max: 1, default: 0.2}";

  @TempDir Path dir;

  /** Logs a run at 20 Hz by the time of day, as a logger on the train would. */
  private Path log(String name, double lever) throws IOException {
    Run run =
        new Run(
            Scenarios.parse(
                name,
                STOP.formatted(
                    "drag: [4], force: [55], lag: [0.5]",
                    "events: [{at_s: 30, set: {driver.brake: " + lever + "}}]")));
    List<DoubleSupplier> signals =
        Stream.of("driver.brake", "train.speed_kmh", "axle.1.cylinder_bar")
            .map(run.rig()::signal)
            .toList();
    StringBuilder text =
        new StringBuilder("# Synthetic\nTime,Lever [%],Speed [m/s],axle.1.cylinder [kPa]\n");
    Random noise = new Random(1);
    run.observe(
            timeS -> {
              if (Math.round(timeS * 1000) % 50 == 0) {
                text.append(
                    String.format(
                        Locale.ROOT,
                        "10:15:%06.3f,%.1f,%.4f,%.2f%n",
                        timeS,
                        100 * signals.get(0).getAsDouble(),
                        signals.get(1).getAsDouble() / 3.6 + 0.05 * noise.nextGaussian(),
                        100 * signals.get(2).getAsDouble() + 2 * noise.nextGaussian()));
              }
            })
        .execute();
    return Files.writeString(dir.resolve(name + ".csv"), text);
  }

  private Path scenario(String name, String parameters) throws IOException {
    return Files.writeString(
        dir.resolve(name + ".yaml"),
        STOP.formatted(
            parameters, "levers: {table: '.\\" + name + ".csv', columns: {driver.brake: Lever}}"));
  }

  private static double number(Invocation fit, String after, String key) {
    assertThat(fit.code()).as("%s", fit).isZero();
    return Double.parseDouble(
        Pattern.compile(after + ".*?\"" + key + "\":([^,}]+)")
            .matcher(fit.out())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }

  @Test
  void noisyLogsGiveBackResistanceBrakeForceAndLagAsAUsableVehicle() throws IOException {
    Path out = dir.resolve("out");
    Invocation fit =
        railhil(
            "fit",
            scenario("a", OPEN),
            log("a", 0.8),
            "--hold-out",
            scenario("b", OPEN),
            log("b", 0.5),
            "--out",
            out,
            "--json");
    Map.of("drag", 4.0, "force", 55.0, "lag", 0.5)
        .forEach(
            (name, truth) -> {
              assertThat(number(fit, '"' + name + '"', "value"))
                  .as(name)
                  .isCloseTo(truth, withinPercentage(3));
              assertThat(truth)
                  .as(name)
                  .isBetween(
                      number(fit, '"' + name + '"', "low"), number(fit, '"' + name + '"', "high"));
            });
    assertThat(number(fit, "held out", "rms")).isCloseTo(0.05 * 3.6, withinPercentage(15));
    assertThat(fit.out()).doesNotContain("Warning");
    assertThat(railhil("check", out.resolve("vehicle.yaml")).code()).isZero();
    assertThat(railhil("run", out.resolve("2-b.yaml"), "--out", dir.resolve("again")).code())
        .isZero();
  }

  @Test
  @LongProof
  void whatTheDataCannotTellApartIsSaid() throws IOException {
    Path file = scenario("a", OPEN + ", slope: {min: -3, max: 3, default: 1}");
    Files.writeString(file, "track: {gradient_permille: $slope}\n", StandardOpenOption.APPEND);
    assertThat(railhil("fit", file, log("a", 0.8), "--out", dir.resolve("out")).out())
        .contains("can hardly tell drag from slope");
  }

  @Test
  @LongProof
  void twoMeasuredStopsPredictAThird() {
    String stop = "../examples/fit/stop-";
    Invocation fit =
        railhil(
            "fit",
            stop + "80.yaml",
            stop + "80.csv",
            stop + "120.yaml",
            stop + "120.csv",
            "--hold-out",
            stop + "100.yaml",
            stop + "100.csv",
            "--out",
            dir,
            "--json");
    assertThat(number(fit, "held out", "mean")).isCloseTo(0, within(0.03 * 336.75));
  }

  @Test
  void aUsersOwnFileIsNeverReplaced() throws IOException {
    Path own = Files.writeString(dir.resolve("vehicle.yaml"), "mine");
    assertThat(railhil("fit", scenario("a", OPEN), log("a", 0.8), "--out", dir).code())
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(own).hasContent("mine");
  }

  @Test
  void aLoggedRunIsDrivenAgainAndCompareFindsItsShiftAndItsSlips() throws IOException {
    Path log = log("a", 0.8);
    assertThat(
            railhil(
                    "run",
                    scenario("a", "drag: [4], force: [55], lag: [0.5]"),
                    "--out",
                    dir.resolve("out"))
                .code())
        .isZero();
    List<String> lines = new ArrayList<>(Files.readAllLines(log));
    lines.subList(2, 2 + 147).clear();
    Invocation found =
        railhil("compare", dir.resolve("out/a"), Files.write(log, lines), "--find-shift", "--json");
    assertThat(number(found, "", "shift_s")).isCloseTo(147 * 0.05, within(0.02));

    Files.writeString(log, "time_s,speed_kmh,brake.totl_kn\n0,60,500\n1,60,500\n");
    Invocation slip = railhil("compare", dir.resolve("out/a"), log, "--tolerance=1");
    assertThat(slip.code()).isEqualTo(ExitCode.FAILED);
    assertThat(slip.out())
        .contains("brake.totl_kn", "brake.total_kn")
        .doesNotContain("Every tolerance is met");
  }
}
