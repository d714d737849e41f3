package io.railhil.bench.run.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.bench.physics.Drill;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkFaultsTest {
  private static final String STOP =
      """
      initial: {speed_kmh: 40, brake: 0.7}
      duration_s: 20
      seed: %d
      events: [{at_s: 2, fault: {%s}}]
      checks:
        - {name: brakes, during: time_s > 4 and train.speed_kmh > 0.5, always: abs(brake.total_kn / brake.demand_kn - 1) <= 0.1}
        - {name: no safe state, always: train.safe_state == 0}
        - {name: stops, eventually: train.speed_kmh == 0}
      """;

  private static LinkReport.Traffic tcuTraffic(String fault) {
    return Drill.locomotive(STOP, 1, fault).passes().result().links().traffic().get("tcu");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "link-delay, ms: 10",
        "link-jitter, ms: 10",
        "bus-delay, ms: 40",
        "bus-outage",
        "tcu-reset",
        "bcu-reset"
      })
  void theReferenceControllersStillMakeTheStop(String fault) {
    Drill.locomotive(STOP, 1, "type: " + fault).passes();
  }

  @Test
  void lostDuplicateAndOvertakenFramesAreCounted() {
    double frames = 18 / 0.002;
    assertThat((double) tcuTraffic("type: link-loss, percent: 20, frames: commands").dropped())
        .isCloseTo(0.2 * frames, withinPercentage(8));
    assertThat(tcuTraffic("type: link-duplication, percent: 100").duplicate()).isEqualTo(9000);
    assertThat((double) tcuTraffic("type: link-reordering, percent: 10, frames: commands").stale())
        .isCloseTo(0.1 * 0.9 * frames, withinPercentage(12));
    assertThat(tcuTraffic("type: link-loss, percent: 20, link: bcu").dropped()).isZero();
  }

  @Test
  void theSeedDecidesWhichFramesAreLost() {
    DoubleUnaryOperator distanceM =
        seed ->
            Drill.locomotive(STOP, (int) seed, "type: link-loss, percent: 30")
                .last("train.position_m");
    assertThat(distanceM.applyAsDouble(1))
        .isEqualTo(distanceM.applyAsDouble(1))
        .isNotEqualTo(distanceM.applyAsDouble(2));
  }

  @Test
  void aDelayPostponesACommandByExactlyItsTime() {
    String start =
        """
        duration_s: 1
        events:
          - {at_s: 0, fault: {type: link-delay, ms: %d, frames: commands}}
          - {at_s: 0.5, set: {driver.brake: 1}}
        checks: [{name: holds, eventually: bcu.holding == 1}]
        """;
    IntToDoubleFunction atS =
        ms -> Drill.locomotive(start, ms).result().checks().get(0).metAtS().orElseThrow();
    assertThat(atS.applyAsDouble(0)).isEqualTo(0.501);
    assertThat(atS.applyAsDouble(37)).isEqualTo(0.538);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "link-outage, link: tcu",
        "link-outage, link: bcu, frames: commands",
        "tcu-frozen",
        "bcu-frozen",
        "link-delay, ms: 150"
      })
  void theLastCommandIsHeldUntilTheTimeoutAndThenTheVehicleGoesSafe(String fault) {
    Drill.locomotive(
            """
            initial: {speed_kmh: 60, throttle: 0.3}
            duration_s: 45
            events:
              - {at_s: 3, fault: {type: %1$s}}
              - {at_s: 9, clear: {type: %1$s}}
              - {at_s: 22, set: {driver.throttle: 0}}
              - {at_s: 23, set: {driver.throttle: 0.3}}
            checks:
              - {name: held, during: 2.5 < time_s < 3.08, always: traction.force_kn > 70}
              - {name: cut, during: 3.11 < time_s < 9, always: traction.force_kn == 0 and train.safe_state == 1}
              - {name: braked, during: 8 < time_s < 9, always: brake.friction_kn > 100}
              - {name: waits for the driver, during: 9.5 < time_s < 23, always: traction.force_kn < 1}
              - {name: recovers, during: time_s > 36, always: traction.force_kn > 30 and brake.friction_kn == 0}
            """,
            fault)
        .passes();
  }

  @Test
  void withoutTheBusTheTcuGivesUpTractionAndBothSaySo() {
    Drill.locomotive(
            """
            initial: {speed_kmh: 60, throttle: 0.3}
            duration_s: 5
            events: [{at_s: 3, fault: {type: bus-outage}}]
            checks:
              - {name: cut, during: time_s > 3.6, always: traction.force_kn < 0.1 and tcu.diagnostics == 16 and bcu.diagnostics == 1}
            """)
        .passes();
  }
}
