package io.railhil.plant.brake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Units;
import org.junit.jupiter.api.Test;

/** One thermal mass: C dT/dt = 0.9 F v − C (T − ambient) (1/1800 s + v/20 km). */
class DiscTest {
  private static final double STEP_S = 0.01;
  private static final double JOULES_PER_K = 200 * 500;
  private static final double COOLING_PER_S = 1 / 1800.0 + 20 / 20_000.0;

  private static double forceAfter(Disc disc, double nominalN, double timeS) {
    double forceN = 0;
    for (int i = 0; i < Math.round(timeS / STEP_S); i++) {
      forceN = disc.step(nominalN, -20);
    }
    return forceN;
  }

  @Test
  void heatsTowardsItsBalanceExponentiallyWithFrictionThatFallsWithSpeed() {
    Disc disc = new Disc(new AirBrake.Discs(200, 1000, 0.005), STEP_S);
    assertThat(forceAfter(disc, 2000, 600)).isCloseTo(2000 * (1 - 0.005 * 20), within(1e-9));
    double settledK = 0.9 * 1800 * 20 / JOULES_PER_K / COOLING_PER_S;
    assertThat(disc.temperatureC() - Units.AMBIENT_C)
        .isCloseTo(settledK * (1 - Math.exp(-600 * COOLING_PER_S)), withinPercentage(0.01));
  }

  @Test
  void fadesUntilHeatAndCoolingBalance() {
    Disc disc = new Disc(new AirBrake.Discs(200, 300, 0), STEP_S);
    // F = F0 (1 − 0.002 (T − 300)) and T = ambient + r F.
    double kelvinPerN = 0.9 * 20 / JOULES_PER_K / COOLING_PER_S;
    double forceN = 5000 * (1 - 0.002 * (Units.AMBIENT_C - 300)) / (1 + 5000 * 0.002 * kelvinPerN);
    assertThat(forceAfter(disc, 5000, 6000)).isCloseTo(forceN, withinPercentage(0.01));
  }
}
