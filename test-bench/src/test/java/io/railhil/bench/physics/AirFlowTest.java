package io.railhil.bench.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.bench.run.loop.Ending;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pipe and the reservoirs of whole trains. */
class AirFlowTest {
  private static double timeS(Drill drill) {
    assertThat(drill.result().ending()).isEqualTo(Ending.UNTIL);
    return drill.result().simulatedS();
  }

  private static Drill wagons(int count, String body) {
    return Drill.locomotive(
        "trailing: [{type: korail-wagon, count: %d}]\nstep_ms: 10\nduration_s: 900\n%s",
        count, body);
  }

  @ParameterizedTest
  @CsvSource({"P, 3, 5, 15, 20", "G, 18, 30, 45, 60"})
  void aDistributorFillsAndReleasesInTheUsualTimes(
      String mode, double fastS, double slowS, double soonS, double lateS) {
    String start =
        "brake_mode: "
            + mode
            + "\ninitial: {speed_kmh: 150}\ntrack: {gradient_permille: -100}\nduration_s: 120\n";
    assertThat(
            timeS(
                Drill.locomotive(
                    start
                        + "events: [{at_s: 0, set: {driver.indirect_brake: 1}}]\nuntil: axle.1.cylinder_bar > 0.95 * 3.8")))
        .isBetween(fastS, slowS);
    for (String lever : List.of("indirect_brake", "emergency")) {
      Drill release =
          Drill.locomotive(
              start
                  + "events: [{at_s: 0, set: {driver.%s: 1}}, {at_s: 40, set: {driver.%s: 0}}]\nuntil: time_s > 40 and axle.1.cylinder_bar < 0.4",
              lever,
              lever);
      // An emptied pipe must first rise to where the distributor begins to release.
      assertThat(timeS(release) - 40 - (lever.equals("emergency") ? 5 : 0))
          .as(lever)
          .isBetween(soonS, lateS);
    }
  }

  @Test
  void aLongerTrainAppliesAndRechargesFarMoreSlowly() {
    String apply =
        "events: [{at_s: 0.1, set: {driver.indirect_brake: 1}}]\nuntil: brake.pipe_rear_bar < 3.6";
    String recharge =
        "initial: {indirect_brake: 1, speed_kmh: 100}\ntrack: {gradient_permille: -60}\nevents: [{at_s: 40, set: {driver.indirect_brake: 0}}]\nuntil: time_s > 40 and brake.pipe_rear_bar > 4.85";
    assertThat(timeS(wagons(50, apply))).isGreaterThan(2 * timeS(wagons(10, apply)));
    assertThat(timeS(wagons(50, recharge)) - 40)
        .isBetween(40.0, 70.0)
        .isGreaterThan(5 * (timeS(wagons(10, recharge)) - 40));
  }

  @Test
  void theCompressorRefillsTheReservoirBehindTwoHundredWagons() {
    Drill drill =
        wagons(200, "initial: {emergency: 1}\nevents: [{at_s: 5, set: {driver.emergency: 0}}]")
            .watch("brake.reservoir_bar");
    assertThat(drill.over("brake.reservoir_bar").getMin()).isGreaterThan(3);
    assertThat(drill.last("brake.reservoir_bar")).isGreaterThan(8);
  }

  @Test
  void aBurstAtTheRearBrakesFromThereWhileTheFrontIsStillFed() {
    Drill drill =
        wagons(
            50, "events: [{at_s: 0, fault: {type: pipe-rupture, at_m: 700}}]\nuntil: time_s >= 30");
    assertThat(drill.last("brake.pipe_rear_bar")).isLessThan(0.5);
    assertThat(drill.last("brake.pipe_bar")).isCloseTo(5, within(0.01));
    assertThat(drill.last("brake.friction_kn")).isGreaterThan(0.5 * 50 * 35);
  }

  @Test
  void airIsConservedThroughBrakingABurstAndALeak() {
    Drill drill =
        wagons(
                30,
                """
        initial: {speed_kmh: 60}
        events:
          - {at_s: 1, set: {driver.brake: 0.7}}
          - {at_s: 30, set: {driver.brake: 0}, fault: {type: pipe-rupture, at_m: 200}}
          - {at_s: 60, clear: {type: pipe-rupture, at_m: 200}, set: {driver.emergency: 1}}
          - {at_s: 90, set: {driver.emergency: 0}}
          - {at_s: 400, fault: {type: air-leak, l_per_min: 50000}}
        """)
            .watch("brake.air_imbalance_l");
    assertThat(drill.last("brake.air_used_l")).isGreaterThan(20_000);
    assertThat(drill.over("brake.air_imbalance_l").getMax()).isLessThan(1e-3);
    assertThat(drill.over("brake.air_imbalance_l").getMin()).isGreaterThan(-1e-3);
  }
}
