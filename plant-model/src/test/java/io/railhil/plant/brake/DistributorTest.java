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
  private static final double RESERVOIR_L = 100;

  private final BrakePipe pipe = new BrakePipe(20, STEP_S);

  private Distributor distributor(DistributorTiming timing) {
    return new Distributor(timing, pipe, 0, 20, RESERVOIR_L, STEP_S);
  }

  private double shareAfter(Distributor distributor, double fromBar, double toBar, double timeS) {
    long steps = Math.round(timeS / STEP_S);
    for (int i = 1; i <= steps; i++) {
      pipe.preset(fromBar + (toBar - fromBar) * i / steps);
      distributor.draw(distributor.step(false));
    }
    return distributor.share();
  }

  @ParameterizedTest
  @CsvSource({"4, 17", "24, 52"})
  void fillsTo95PercentAndReleasesToATenthInItsTimes(double fillS, double releaseS) {
    Distributor distributor = distributor(new DistributorTiming(fillS, releaseS));
    assertThat(shareAfter(distributor, 3.5, 3.5, fillS)).isCloseTo(0.95, within(1e-6));
    assertThat(shareAfter(distributor, 3.5, 3.5, fillS)).isEqualTo(1);
    assertThat(shareAfter(distributor, 5, 5, releaseS)).isCloseTo(0.1, within(1e-6));
  }

  @Test
  void graduatesInProportionToTheFallBothWays() {
    Distributor distributor = distributor(DistributorTiming.MODE_P);
    assertThat(shareAfter(distributor, 3.8, 3.8, 20)).isCloseTo(1.2 / 1.5, within(1e-9));
    assertThat(shareAfter(distributor, 4.4, 4.4, 20)).isCloseTo(0.6 / 1.5, within(1e-9));
  }

  @Test
  void answersAFallOf06BarIn6SButNot03BarIn60() {
    assertThat(shareAfter(distributor(DistributorTiming.MODE_P), 5, 4.4, 6)).isGreaterThan(0.3);
    assertThat(shareAfter(distributor(DistributorTiming.MODE_P), 5, 4.7, 60)).isZero();
  }

  @Test
  void itsReservoirRefillsQuicklyUntilItHoldsAFullApplicationAndThenSlowly() {
    Distributor distributor = distributor(DistributorTiming.MODE_P);
    distributor.draw(RESERVOIR_L);
    shareAfter(distributor, 5, 5, 15 * Math.log(2));
    assertThat(distributor.reservoirBar()).isCloseTo(4.5, within(1e-4));
    shareAfter(distributor, 5, 5, 90);
    assertThat(distributor.reservoirBar()).isCloseTo(5 - 0.5 / Math.E, within(1e-4));
  }

  @Test
  void repeatedApplicationsWithoutAFullReleaseExhaustIt() {
    Distributor distributor = distributor(DistributorTiming.MODE_P);
    assertThat(shareAfter(distributor, 3.5, 3.5, 5)).isEqualTo(1);
    for (int i = 0; i < 10; i++) {
      shareAfter(distributor, 4.1, 4.1, 7);
      shareAfter(distributor, 3.5, 3.5, 3);
    }
    assertThat(distributor.share())
        .isCloseTo(distributor.reservoirBar() / 3.8, within(1e-3))
        .isLessThan(0.96);
  }
}
