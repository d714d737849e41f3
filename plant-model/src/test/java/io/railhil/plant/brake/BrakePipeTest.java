package io.railhil.plant.brake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

/** A pipe whose ends are held at given pressures. */
class BrakePipeTest {
  private static final double STEP_S = 0.01;

  private static double hold(BrakePipe pipe, int cell, double bar) {
    double barL = (pipe.pressureBar(cell) - bar) * pipe.cellL;
    pipe.take(cell, barL);
    return barL;
  }

  @Test
  void aFallTravelsAtTheSpeedOfTheWave() {
    BrakePipe pipe = new BrakePipe(41 * 21.2, STEP_S);
    double timeS = 0;
    for (; pipe.pressureBar(40) == 5; timeS += STEP_S) {
      hold(pipe, 0, 4);
      pipe.step();
    }
    assertThat(timeS).isCloseTo(40 * 21.2 / 265, withinPercentage(1));
  }

  @Test
  void aSteadyFlowIsThatOfAnIsothermalPipe() {
    BrakePipe pipe = new BrakePipe(41 * 21.2, STEP_S);
    double flow = 0;
    for (int i = 0; i < 30_000; i++) {
      hold(pipe, 0, 5);
      flow = hold(pipe, 40, 3) / STEP_S;
      pipe.step();
    }
    // (p₁² − p₂²)/2 = L/(A c²) × (λ p q + f q²/(2 D A)), with the small first term at the mean p.
    double drop = (6.013 * 6.013 - 4.013 * 4.013) / 2 * 0.8 * 265 * 265 / (40 * 21.2);
    double linear = 0.5 * 5.08;
    double square = 0.03 / (2 * 0.032 * 0.8);
    assertThat(flow)
        .isCloseTo(
            (Math.sqrt(linear * linear + 4 * square * drop) - linear) / (2 * square),
            withinPercentage(0.5));
  }
}
