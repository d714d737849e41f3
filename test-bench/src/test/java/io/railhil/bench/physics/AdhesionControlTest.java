package io.railhil.bench.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.bench.LongProof;
import io.railhil.bench.run.scenario.Rig;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slip and slide control against the plant's truth, with no sand to help. */
class AdhesionControlTest {
  private static final int SEEDS = 20;
  private static final String WAGONS = "{type: korail-wagon, count: 22}";
  private static final String RUN =
      """
      trailing: [%s]
      track: {rail: %s}
      initial: {speed_kmh: %d, %s}
      duration_s: %d
      until: time_s > 5 and train.speed_kmh < 5 and driver.throttle == 0
      seed: %d
      events: [%s]
      checks:
        - {name: no lock above 30 km/h, always: train.speed_kmh <= 30 or wheel.locked_s == 0}
        - {name: no long lock, always: train.speed_kmh <= 5 or wheel.locked_s <= 0.4}
        - {name: no runaway, always: wheel.slip_kmh <= 15}
      """;

  private static Drill drill(
      String vehicle,
      String trailing,
      String rail,
      int kmh,
      String levers,
      int durationS,
      int seed) {
    String events = vehicle.startsWith("track") ? "" : "{at_s: 0, fault: {type: sander-failure}}";
    return Drill.of(vehicle, RUN, trailing, rail, kmh, levers, durationS, seed, events);
  }

  /** Every case asks for more than the rail can give, once its force has built up. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "korail-8200 | " + WAGONS + " | wet | 0 | throttle: 1 | adhesion.driven_ | 0.90",
        "korail-8200 | " + WAGONS + " | soap | 0 | throttle: 1 | adhesion.driven_ | 0.90",
        "korail-8200 | '' | soap | 20 | throttle: 1 | adhesion.driven_ | 0.90",
        "korail-8200 | " + WAGONS + " | wet | 90 | dynamic_brake: 1 | adhesion.driven_ | 0.85",
        "korail-8200 | '' | soap | 100 | dynamic_brake: 1 | adhesion.driven_ | 0.85",
        "korail-8200 | '' | soap | 50 | brake: 1 | adhesion. | 0.85",
        "korail-8200 | '' | soap | 50 | emergency: 1 | adhesion. | 0.85",
        "iran-dmu | '' | soap | 0 | throttle: 1 | adhesion.driven_ | 0.90",
        "iran-dmu | '' | soap | 50 | emergency: 1 | adhesion. | 0.85",
        "hemu-400x | '' | soap | 50 | emergency: 1 | adhesion. | 0.85",
        "track-motor-car | {type: track-trailer, count: 4} | soap | 0 | throttle: 1 | adhesion.driven_ | 0.90",
        "track-motor-car | '' | soap | 45 | emergency: 1 | adhesion. | 0.85"
      })
  @LongProof
  void theMeanForceIsCloseToTheAdhesionPeak(
      String vehicle,
      String trailing,
      String rail,
      int kmh,
      String levers,
      String prefix,
      double least) {
    DoubleSummaryStatistics shares =
        IntStream.rangeClosed(1, SEEDS)
            .parallel()
            .mapToDouble(
                seed -> {
                  Drill drill = drill(vehicle, trailing, rail, kmh, levers, 18, seed);
                  DoubleSupplier force = drill.run().rig().signal(prefix + "force_kn");
                  DoubleSupplier peak = drill.run().rig().signal(prefix + "peak_kn");
                  double[] sums = new double[2];
                  drill
                      .run()
                      .observe(
                          timeS -> {
                            if (timeS > 3 && Math.round(timeS * 1000) % 7 == 0) {
                              sums[0] += force.getAsDouble();
                              sums[1] += peak.getAsDouble();
                            }
                          });
                  drill.passes();
                  return sums[0] / sums[1];
                })
            .summaryStatistics();
    assertThat(shares.getAverage()).isBetween(least, 1.0);
    assertThat(shares.getMin()).isLessThan(shares.getMax());
  }

  @Test
  void withTheProtectionOffWheelsSpinAndLock() {
    assertThat(
            drill("korail-8200", WAGONS, "wet", 0, "throttle: 1, wheel_protection: 0", 10, 1)
                .failures())
        .contains("no runaway");
    assertThat(
            drill("iran-dmu", "", "soap", 100, "emergency: 1, wheel_protection: 0", 10, 1)
                .failures())
        .contains("no lock above 30 km/h");
  }

  @Test
  void sandLiftsLeavesAndStopsWhenTheSlipDoes() {
    Drill.locomotive(
            """
            trailing: [%s]
            track: {rail: leaves}
            initial: {throttle: 1, track.variation_percent: 0}
            duration_s: 30
            events: [{at_s: 20, set: {driver.throttle: 0}}]
            checks:
              - {name: lifted, during: 10 < time_s < 20, always: 0.10 < adhesion.peak_kn / (88 * 9.81) < 0.15}
              - {name: stops, during: time_s > 29, always: adhesion.sand < 0.1}
            """,
            WAGONS)
        .passes();
  }

  @Test
  void eachAxleMeetsAPatchInTurn() {
    Drill drill =
        Drill.locomotive(
            """
            track:
              route: {format: railhil-route/1, length_m: 500, rail: [{from_m: 50, condition: leaves}]}
            initial: {speed_kmh: 60, emergency: 1}
            duration_s: 12
            checks:
              - {name: first, eventually: axle.1.slip_kmh < -1}
              - {name: last, eventually: axle.4.slip_kmh < -1}
            """);
    double[] metAtM = new double[2];
    Rig rig = drill.run().rig();
    drill
        .run()
        .observe(
            timeS -> {
              for (int i = 0; i < 2; i++) {
                if (metAtM[i] == 0
                    && rig.signal("axle." + (1 + 3 * i) + ".slip_kmh").getAsDouble() < -0.2) {
                  metAtM[i] = rig.signal("train.position_m").getAsDouble();
                }
              }
            });
    drill.result();
    assertThat(metAtM[1] - metAtM[0]).isCloseTo(9.9 + 3, within(0.2));
  }

  @Test
  void theWatchdogGivesAReleasedAxleItsBrakeBack() {
    Drill.locomotive(
            """
            initial: {speed_kmh: 80, emergency: 1}
            duration_s: 20
            events: [{at_s: 4, fault: {type: wheel-diameter, axle: 1, percent: 6}}]
            checks:
              - {name: releases, eventually: wheel.released_s > 5}
              - {name: not for ever, always: wheel.released_s <= 10}
            """)
        .passes();
  }
}
