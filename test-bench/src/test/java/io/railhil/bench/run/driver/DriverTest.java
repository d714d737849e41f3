package io.railhil.bench.run.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.railhil.bench.LongProof;
import io.railhil.bench.physics.Drill;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenarios;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriverTest {
  private static final Path EXAMPLES = Path.of("..", "examples", "routes");

  private static final String HILL =
      """
      step_ms: 2
      duration_s: 900
      until: journey.arrived == 1
      track:
        route:
          format: railhil-route/1
          length_m: 2400
          gradients: [{from_m: 300, permille: 10}, {from_m: 1000, permille: -15}]
          speed_limits:
            - {from_m: 0, kmh: 60}
            - {from_m: 1400, kmh: 30}
            - {from_m: 1500, kmh: 60}
          stations: [{name: a, at_m: 900, dwell_s: 15}, {name: b, at_m: 2400}]
      checks:
        - {name: limits, always: train.speed_kmh <= track.speed_limit_kmh}
        - {name: slow, during: 1400 <= train.position_m <= 1505, always: train.speed_kmh <= 30}
        - name: first mark
          during: journey.stops == 1 and train.speed_kmh == 0 and train.position_m < 1000
          always: abs(train.position_m - 900) <= 0.5
        - name: last mark
          eventually: train.speed_kmh == 0 and abs(train.position_m - 2400) <= 0.5
        - {name: forward, always: train.speed_kmh > -0.2}
      """;

  static Stream<Arguments> trains() {
    return Stream.of(
        Arguments.of("korail-8200", ""),
        Arguments.of("korail-8200", "{type: korail-coach, count: 15}"),
        Arguments.of("korail-8200", "{type: korail-wagon, count: 22}"),
        Arguments.of("urban-maglev", ""),
        Arguments.of("urban-maglev", "{type: track-trailer, count: 1}"),
        Arguments.of("iran-dmu", ""),
        Arguments.of("iran-dmu", "{type: korail-coach, count: 2}"),
        Arguments.of("hemu-400x", ""),
        Arguments.of("hemu-400x", "{type: korail-coach, count: 3}"),
        Arguments.of("track-motor-car", ""),
        Arguments.of("track-motor-car", "{type: track-trailer, count: 1}"));
  }

  @ParameterizedTest
  @MethodSource("trains")
  @LongProof
  void keepsLimitsAndStopsAtEachMark(String vehicle, String cars) {
    Drill drill =
        Drill.of(vehicle, HILL + "trailing: [%s]%ndriver: {mode: flat-out}", cars).passes();
    assertThat(drill.last("journey.stops")).isEqualTo(2);
    assertThat(drill.last("journey.stop_error_m")).isEqualTo(drill.last("train.position_m") - 2400);
    assertThat(drill.result().notes()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("trains")
  void holdsSpeedWithSteadyThrottle(String vehicle, String cars) {
    String body =
        """
        trailing: [%s]
        track: {gradient_permille: 10}
        initial: {speed_kmh: 20}
        driver: {mode: hold, speed_kmh: 25}
        duration_s: 60
        checks: [{name: held, during: time_s > 40, always: abs(train.speed_kmh - 25) < 0.1}]
        """;
    Drill drill = Drill.of(vehicle, body, cars);
    DoubleSupplier throttle = drill.run().rig().signal("driver.throttle");
    DoubleSummaryStatistics late = new DoubleSummaryStatistics();
    drill
        .run()
        .observe(
            timeS -> {
              if (timeS > 40) {
                late.accept(throttle.getAsDouble());
              }
            });
    drill.passes();
    assertThat(late.getMax() - late.getMin()).isLessThan(0.02 * late.getAverage());
  }

  @Test
  void standsForTheDwell() {
    Drill drill = Drill.locomotive(HILL + "driver: {mode: flat-out}");
    DoubleSupplier position = drill.run().rig().signal("train.position_m");
    DoubleSupplier brake = drill.run().rig().signal("driver.brake");
    DoubleSupplier speed = drill.run().rig().signal("train.speed_kmh");
    DoubleSummaryStatistics standing = new DoubleSummaryStatistics();
    drill
        .run()
        .observe(
            timeS -> {
              boolean atMark = Math.abs(position.getAsDouble() - 900) < 1;
              if (atMark && brake.getAsDouble() > 0 && speed.getAsDouble() == 0) {
                standing.accept(timeS);
              }
            });
    drill.passes();
    assertThat(standing.getMax() - standing.getMin()).isBetween(14.9, 15.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "iran-dmu | korail-coach, count: 4 | -20",
        "korail-8200 | korail-wagon, count: 30, mass_t: 80 | -20",
        "track-motor-car | track-trailer, count: 2 | -25"
      })
  void keepsToALowLimitAndStopsOnADescentWithHauledCars(String vehicle, String cars, int permille) {
    Drill drill =
        Drill.of(
                vehicle,
                """
        trailing: [{type: %s}]
        track: {route: {format: railhil-route/1, length_m: 1900, gradients: [{from_m: 0, permille: %d}], speed_limits: [{from_m: 0, kmh: 40}, {from_m: 1000, kmh: 20}]}}
        driver: {mode: flat-out}
        step_ms: 5
        duration_s: 600
        until: journey.arrived == 1
        checks: [{name: limits, always: train.speed_kmh <= track.speed_limit_kmh}]
        """,
                cars,
                permille)
            .passes();
    assertThat(drill.last("train.position_m")).isBetween(1899.5, 1900.5);
  }

  @Test
  void coastsOverAHumpToTimeAndSaysSoIfItCannot() {
    String hump =
        """
        track: {route: {format: railhil-route/1, length_m: 4000, gradients: [{from_m: 0, permille: 15}, {from_m: 2000, permille: -15}]}}
        driver: {mode: coast, time_s: %d}
        step_ms: 5
        duration_s: 1100
        until: journey.arrived == 1
        """;
    assertThat(Drill.of("iran-dmu", hump, 1000).result().simulatedS()).isBetween(997.0, 1003.0);
    assertThat(Drill.of("iran-dmu", hump, 100).result().notes())
        .singleElement()
        .asString()
        .matches("The driver arrived \\d+ s late.");
  }

  @ParameterizedTest
  @ValueSource(ints = {280, 700})
  void meetsTheTimeHoweverMuchIsSpare(int timeS) {
    Drill drill = Drill.locomotive(HILL + "driver: {mode: coast, time_s: %d}", timeS).passes();
    assertThat(drill.result().steps() * 0.002).isBetween(timeS - 3.0, timeS + 3.0);
  }

  @Test
  @LongProof
  void coastingTakesOneTenthLongerAndSavesEnergy() {
    Run flatOut = new Run(Scenarios.load(EXAMPLES.resolve("maglev-flat-out.yaml")));
    Run coasting = new Run(Scenarios.load(EXAMPLES.resolve("maglev-coasting.yaml")));
    RunResult quick = flatOut.execute();
    RunResult slow = coasting.execute();
    assertThat(List.of(quick.verdict(), slow.verdict())).containsOnly(Verdict.PASS);
    assertThat((double) slow.steps() / quick.steps()).isBetween(1.09, 1.11);
    assertThat(coasting.rig().signal("energy.drawn_kwh").getAsDouble())
        .isLessThan(0.9 * flatOut.rig().signal("energy.drawn_kwh").getAsDouble());
  }

  @Test
  void stopInsideNeutralSectionStrandsTheTrainAndSaysSo() {
    Drill drill =
        Drill.locomotive(
            """
            track:
              route:
                format: railhil-route/1
                length_m: 2000
                neutral_sections: [{from_m: 500, to_m: 700}]
                stations: [{name: a, at_m: 600, dwell_s: 5}, {name: b, at_m: 2000}]
            driver: {mode: flat-out}
            duration_s: 150
            checks: [{name: arrives, eventually: journey.arrived == 1}]
            """);
    assertThat(drill.failures()).containsExactly("arrives");
    assertThat(drill.result().ending()).isEqualTo(Ending.DURATION);
    assertThat(drill.last("driver.throttle")).isPositive();
    assertThat(drill.result().notes())
        .containsExactly("The train is stranded in a neutral section at 600 m.");
  }

  @Test
  void startsElsewhereAndCallsOnlyAtStationsAhead() {
    Drill drill =
        Drill.locomotive(
                HILL.replaceAll("(?s)checks:.*", "")
                    + "driver: {mode: flat-out}%ninitial: {position_m: 1100}")
            .watch("train.position_m", "track.gradient_permille", "energy.imbalance_percent");
    assertThat(drill.over("train.position_m").getMin()).isEqualTo(1100);
    assertThat(drill.over("track.gradient_permille").getMax()).isBetween(-15.001, -14.999);
    assertThat(drill.last("journey.stops")).isEqualTo(1);
    assertThat(drill.last("train.position_m")).isBetween(2399.5, 2400.5);
    assertThat(drill.last("energy.imbalance_percent")).isBetween(-0.5, 0.5);
  }

  @Test
  void allocatesNothingPerStep() {
    Drill drill = Drill.locomotive(HILL + "driver: {mode: coast, time_s: 280}");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[2];
    drill
        .run()
        .observe(timeS -> bytes[timeS < 130 ? 0 : 1] = threads.getCurrentThreadAllocatedBytes());
    drill.passes();
    assertThat(bytes[1] - bytes[0]).as("bytes in 1,500 decisions").isLessThan(10_000);
  }
}
