package io.railhil.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A wheelset of 500 kg under 100 kN. At 10 m/s it should slip by 0.5 m/s, and is caught at 0.75.
 */
class AxleGripTest {
  private static final double PERIOD_S = 0.01;
  private final AxleGrip axle = new AxleGrip(500, 100_000, 0);

  private void hold(double speedMps, double appliedN, double referenceMps, int frames) {
    for (int i = 0; i < frames; i++) {
      axle.observe(speedMps, appliedN, referenceMps, 0, PERIOD_S);
      axle.decide(true, referenceMps, 0, 1, PERIOD_S);
    }
  }

  @Test
  void theRailGetsWhatDoesNotTurnTheWheelsetFaster() {
    for (int i = 0; i < 100; i++) {
      axle.observe(10 + 2 * i * PERIOD_S, 9000, 10, 0.5, PERIOD_S);
      axle.decide(true, 10 + 2 * i * PERIOD_S, 0.5, 1, PERIOD_S);
      if (i == 14) {
        assertThat(axle.limited).isZero();
      }
    }
    assertThat(axle.railN).isCloseTo(9000 - 500 * 2, within(1.0));
    assertThat(axle.adhesion()).isCloseTo(0.08, within(1e-4));
    assertThat(axle.limited).as("caught by its acceleration alone").isEqualTo(1);
    assertThat(axle.allowN(20_000, 1, axle.speedMps - 0.3 / 1.02 - axle.speedMps * 0.02 / 1.02))
        .isCloseTo(8000 + 500 * 0.5, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"1", "-1"})
  void steersTheSlipAndLetsGoASecondAfterItWasLastNeeded(int sign) {
    hold(10 + sign * 0.7, sign * 9000, 10, 100);
    assertThat(axle.allowN(20_000, sign, 10)).isEqualTo(20_000);
    hold(10 + sign * 0.8, sign * 9000, 10, 100);
    assertThat(axle.allowN(20_000, sign, 10)).isCloseTo(9000 - 500 * 8 * 0.3, within(1.0));
    assertThat(axle.allowN(20_000, -sign, 10)).isEqualTo(20_000);
    hold(10 + sign * 0.7, sign * 9000, 10, 95);
    assertThat(axle.allowN(5000, sign, 10)).isEqualTo(5000);
    assertThat(axle.limited).isEqualTo(sign);
    hold(10 + sign * 0.7, sign * 9000, 10, 10);
    assertThat(axle.limited).isZero();
  }

  /** A braked wheel must show the fall for 0.12 m longer, which is 13 ms at its 9 m/s. */
  @ParameterizedTest
  @CsvSource({"1, 0.030", "-1, 0.0433"})
  void aProbeRelievesTheAxleUntilTheRailsForceHasFallen(int sign, double confirmedS) {
    hold(10 + sign, sign * 10_000, 10, 100);
    axle.beginProbe(false);
    assertThat(axle.allowN(20_000, sign, 10)).isCloseTo(6500, within(1.0));
    hold(10 + sign, sign * 6600, 10, 100);
    assertThat(axle.probeGrips(PERIOD_S)).isFalse();
    assertThat(axle.probing()).isTrue();
    hold(10 + sign, sign * 6400, 10, 100);
    assertThat(axle.probeGrips(confirmedS - 0.001)).as("a fall as short as noise").isFalse();
    assertThat(axle.probeGrips(0.002)).isTrue();
    assertThat(axle.probing()).isFalse();
    axle.beginProbe(false);
    axle.probeGrips(2.1);
    axle.probeGrips(PERIOD_S);
    assertThat(axle.probing()).as("given up after 2 s").isFalse();
  }

  @Test
  void aDeepProbeTakesTheWholeForceAway() {
    hold(9, -10_000, 10, 200);
    axle.beginProbe(true);
    assertThat(axle.allowN(20_000, -1, 10)).isCloseTo(0, within(1.0));
  }

  @Test
  void rollsFreelyOnlyWithNoForceFromDriveOrRail() {
    for (int i = 0; i < 50; i++) {
      axle.observe(10 + 2 * i * PERIOD_S, 700, 10, 2, PERIOD_S);
    }
    assertThat(axle.rollsFreely()).isTrue();
    axle.observe(11, 700, 10, 0, PERIOD_S);
    assertThat(axle.rollsFreely()).isFalse();
    hold(11, 900, 11, 50);
    assertThat(axle.rollsFreely()).isFalse();
  }

  @Test
  void aWheelWithoutAForceRollsFreelyHoweverNoisyItsSensorIs() {
    for (int i = 0; i < 100; i++) {
      axle.observe(10 + (i % 2 == 0 ? 0.1 : -0.1), 0, 10, 0, PERIOD_S);
    }
    assertThat(axle.rollsFreely()).isTrue();
  }
}
