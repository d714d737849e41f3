package io.railhil.plant.brake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.plant.vehicle.DistributorTiming;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A distributor on a pipe whose pressure is given. */
class DistributorTest {
  private static final double STEP_S = 0.001;

  private final BrakePipe pipe = new BrakePipe(0, STEP_S);

  private double shareAfter(Distributor distributor, double fromBar, double toBar, double timeS) {
    double share = 0;
    long steps = Math.round(timeS / STEP_S);
    for (int i = 1; i <= steps; i++) {
      pipe.preset(fromBar + (toBar - fromBar) * i / steps);
      share = distributor.step(pipe);
    }
    return share;
  }

  @ParameterizedTest
  @CsvSource({"4, 17", "24, 52"})
  void fillsTo95PercentAndReleasesToATenthInItsTimes(double fillS, double releaseS) {
    Distributor distributor = new Distributor(new DistributorTiming(fillS, releaseS), 0, STEP_S);
    assertThat(shareAfter(distributor, 3.5, 3.5, fillS)).isCloseTo(0.95, within(1e-6));
    assertThat(shareAfter(distributor, 3.5, 3.5, fillS)).isEqualTo(1);
    assertThat(shareAfter(distributor, 5, 5, releaseS)).isCloseTo(0.1, within(1e-6));
  }

  @Test
  void graduatesInProportionToTheFallBothWays() {
    Distributor distributor = new Distributor(DistributorTiming.MODE_P, 0, STEP_S);
    assertThat(shareAfter(distributor, 3.8, 3.8, 20)).isCloseTo(1.2 / 1.5, within(1e-9));
    assertThat(shareAfter(distributor, 4.4, 4.4, 20)).isCloseTo(0.6 / 1.5, within(1e-9));
  }

  @Test
  void answersAFallOf06BarIn6SButNot03BarIn60() {
    assertThat(shareAfter(new Distributor(DistributorTiming.MODE_P, 0, STEP_S), 5, 4.4, 6))
        .isGreaterThan(0.3);
    assertThat(shareAfter(new Distributor(DistributorTiming.MODE_P, 0, STEP_S), 5, 4.7, 60))
        .isZero();
  }
}
