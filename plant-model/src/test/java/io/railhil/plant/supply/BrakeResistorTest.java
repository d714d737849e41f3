package io.railhil.plant.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.plant.vehicle.Supply;
import org.junit.jupiter.api.Test;

/** τ dT/dt = ambient + rise × P − T, where the continuous power settles 50 K under the limit. */
class BrakeResistorTest {
  private static final double STEP_S = 0.01;

  private final BrakeResistor resistor =
      new BrakeResistor(new Supply.Resistor(1e6, 4e5, 60, 600), 1, STEP_S);

  @Test
  void warmsExponentiallyAndTakesNoMoreThanItsPower() {
    for (int i = 0; i < 6000; i++) {
      resistor.step(4e5);
    }
    assertThat(resistor.temperatureC()).isCloseTo(20 + 530 * (1 - 1 / Math.E), within(1e-6));
    assertThat(resistor.step(2e6)).isEqualTo(1e6);
  }

  @Test
  void atFullPowerItIsSwitchedOffWhenItReachesItsLimit() {
    double timeS = 0;
    while (resistor.step(1e6) > 0) {
      timeS += STEP_S;
    }
    assertThat(timeS).isCloseTo(-60 * Math.log(1 - 580 / (530 * 2.5)), within(2 * STEP_S));
  }
}
