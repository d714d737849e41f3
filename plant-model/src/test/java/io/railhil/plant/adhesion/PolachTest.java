package io.railhil.plant.adhesion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolachTest {
  private final Polach polach = new Polach(2 * 107_910);

  private double adhesion(Rail rail, double speedMps, double creep) {
    double slipMps = creep * speedMps;
    return slipMps * polach.secantSPerM(rail, rail.friction(), slipMps, speedMps);
  }

  @ParameterizedTest
  @CsvSource({
    "DRY, 5, 0.2425, 0.4094, 0.4525, 0.043, 0.4768",
    "DRY, 20, 0.2415, 0.3928, 0.3137, 0.022, 0.4191",
    "WET, 20, 0.0803, 0.1790, 0.2264, 0.059, 0.2342"
  })
  void givesTheTabulatedCurve(
      Rail rail,
      double speedMps,
      double low,
      double middle,
      double high,
      double peakAt,
      double peak) {
    assertThat(adhesion(rail, speedMps, 0.002)).isCloseTo(low, within(1e-4));
    assertThat(adhesion(rail, speedMps, 0.01)).isCloseTo(middle, within(1e-4));
    assertThat(adhesion(rail, speedMps, 0.1)).isCloseTo(high, within(1e-4));
    assertThat(adhesion(rail, speedMps, peakAt)).isCloseTo(peak, within(1e-4));
  }

  @Test
  void opposesSlipOfEitherSignEvenAtRest() {
    assertThat(adhesion(Rail.DRY, 20, -0.01)).isEqualTo(-adhesion(Rail.DRY, 20, 0.01));
    assertThat(polach.secantSPerM(Rail.DRY, 0.55, 0, 0)).isPositive().isFinite();
  }

  @Test
  void aRailOfTheUsersOwnFollowsItsParameters() {
    Map<String, Double> given =
        Map.of("friction", 0.3, "sliding_share", 0.25, "decay_s_per_m", 3.0);
    Rail sharp = Rail.own(key -> given.getOrDefault(key.name(), key.byDefault()));
    // At a creep of 10 % the contact slides whole, so the force is the friction at that slip.
    assertThat(adhesion(sharp, 5, 0.1))
        .isCloseTo(0.3 * (0.75 * Math.exp(-1.5) + 0.25), withinPercentage(1));
    double highest =
        IntStream.range(1, 20_000)
            .mapToDouble(i -> adhesion(sharp, 5, i * 1e-4))
            .max()
            .orElseThrow();
    assertThat(polach.peak(sharp, 0.3, 5)).isCloseTo(highest, withinPercentage(0.2));
  }
}
