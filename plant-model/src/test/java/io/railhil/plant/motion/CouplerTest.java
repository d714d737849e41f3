package io.railhil.plant.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.vehicle.CouplerSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two cars of 40 t and 60 t on a coupler are one damped oscillator with a mass of 24 t. */
class CouplerTest {
  private static final double REDUCED_KG = 24_000;
  private static final double STIFFNESS = 2e6;

  private final Body ahead = Bodies.free(40_000, 10.5);
  private final Body behind = Bodies.free(60_000, 10);

  private double forceAt(Coupler coupler, int steps) {
    for (int i = 0; i < steps; i++) {
      double forceN = coupler.step();
      ahead.step(-forceN);
      behind.step(forceN);
    }
    return coupler.forceN();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 500, 1500})
  void ringsAtItsDampedFrequencyAndKeepsMomentum(int steps) {
    double damping = 20_000;
    forceAt(
        new Coupler(new CouplerSpec(STIFFNESS, damping, 0), ahead, behind, Bodies.STEP_S), steps);
    double decay = damping / (2 * REDUCED_KG);
    double radPerS = Math.sqrt(STIFFNESS / REDUCED_KG - decay * decay);
    double timeS = steps * Bodies.STEP_S;
    double stretchM = 0.5 / radPerS * Math.exp(-decay * timeS) * Math.sin(radPerS * timeS);
    assertThat(ahead.frontM - behind.frontM).isCloseTo(stretchM, within(0.005 * 0.5 / radPerS));
    assertThat(0.4 * ahead.speedMps + 0.6 * behind.speedMps).isCloseTo(10.2, within(1e-9));
  }

  @Test
  void carriesNothingUntilHalfItsSlackIsTakenUpAndThenPeaksAtTheImpactForce() {
    Coupler coupler = new Coupler(new CouplerSpec(STIFFNESS, 1, 0.1), ahead, behind, Bodies.STEP_S);
    assertThat(forceAt(coupler, 99)).isZero();
    int quarterPeriod =
        (int) Math.round(Math.PI / 2 * Math.sqrt(REDUCED_KG / STIFFNESS) / Bodies.STEP_S);
    assertThat(forceAt(coupler, 1 + quarterPeriod))
        .isCloseTo(0.5 * Math.sqrt(STIFFNESS * REDUCED_KG), withinPercentage(0.1));
  }
}
