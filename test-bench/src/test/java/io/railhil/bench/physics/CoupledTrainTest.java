package io.railhil.bench.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.bench.files.input.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoupledTrainTest {
  private static final String START =
      """
      trailing: [{type: korail-wagon, count: 20, mass_t: 50}]
      couplers: %s
      step_ms: %s
      initial: {speed_kmh: 5, throttle: 0.6}
      duration_s: 60
      checks: [{name: energy, always: abs(energy.imbalance_percent) <= 0.5}]
      """;

  @ParameterizedTest
  @CsvSource({"elastic, 1", "'{slack_mm: 20}', 1", "'{slack_mm: 20}', 10"})
  void aCoupledTrainMovesAsTheRigidOneAndEachCouplerPullsWhatIsBehindIt(
      String couplers, int stepMs) {
    Drill coupled =
        Drill.locomotive(START, couplers, stepMs)
            .watch("coupler.1.force_kn", "coupler.11.force_kn")
            .passes();
    assertThat(coupled.last("train.position_m"))
        .isCloseTo(
            Drill.locomotive(START, "rigid", 1).last("train.position_m"), withinPercentage(1));
    assertThat(coupled.over("coupler.11.force_kn").getAverage())
        .isCloseTo(coupled.over("coupler.1.force_kn").getAverage() / 2, withinPercentage(2));
  }

  @Test
  void twoBodiesRingAtTheirNaturalFrequency() {
    Drill drill =
        Drill.locomotive(
            """
            trailing: [{type: korail-wagon, mass_t: 50}]
            couplers: {stiffness_mn_per_m: 2, damping_kn_s_per_m: 1}
            initial: {speed_kmh: 40, throttle: 1}
            duration_s: 12
            events:
              - {at_s: 4, fault: {type: converter-loss, converter: 1}}
              - {at_s: 4, fault: {type: converter-loss, converter: 2}}
            """);
    DoubleSupplier force = drill.run().rig().signal("coupler.1.force_kn");
    List<Double> crossingsS = new ArrayList<>();
    double[] before = {0};
    drill
        .run()
        .observe(
            timeS -> {
              if (timeS > 4 && before[0] < 0 && force.getAsDouble() >= 0) {
                crossingsS.add(timeS);
              }
              before[0] = force.getAsDouble();
            });
    drill.result();
    double reducedKg = 1 / (1 / (88e3 * 1.14) + 1 / (50e3 * 1.06));
    assertThat((crossingsS.get(5) - crossingsS.get(0)) / 5)
        .isCloseTo(2 * Math.PI * Math.sqrt(reducedKg / 2e6), withinPercentage(1));
  }

  @Test
  void thePipeFallsAtTheRearAfterItsPropagationTime() {
    Drill.locomotive(
            """
            trailing: [{type: korail-wagon, count: 100}]
            couplers: elastic
            initial: {speed_kmh: 40, emergency: 1}
            duration_s: 6
            checks:
              - {name: not before, during: time_s < 1419.6 / 280, always: brake.pipe_rear_bar == 5}
              - {name: in time, eventually: brake.pipe_rear_bar < 5, within_s: 5.7}
              - {name: runs in, eventually: coupler.compression_kn > 50}
            """)
        .passes();
  }

  @Test
  void couplersTooStiffForTheStepAreRefused() {
    assertThatThrownBy(
            () ->
                Drill.locomotive(START, "{stiffness_mn_per_m: 100, damping_kn_s_per_m: 5000}", 10))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too stiff");
  }
}
