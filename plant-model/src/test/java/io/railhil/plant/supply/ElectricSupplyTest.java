package io.railhil.plant.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.track.Route;
import io.railhil.plant.vehicle.Supply;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A source behind a resistance R gives a power P at the voltage V for which V (V₀ − V) = P R. */
class ElectricSupplyTest {
  private static final double AUXILIARY_W = 140e3;

  private static ElectricSupply afterTenSeconds(Supply.Source source) {
    ElectricSupply supply =
        new ElectricSupply(
            new Supply(
                source,
                new Supply.Limits(900, 1000, 1100, 1800, 1900),
                new Supply.Links(1, 2000, 2400, 0.01, false),
                0.9,
                AUXILIARY_W,
                null),
            List.of(),
            Route.uniform(0, Rail.DRY),
            0,
            0.001);
    for (int i = 0; i < 10_000; i++) {
      supply.step(0, 0, true);
    }
    return supply;
  }

  @Test
  void theAuxiliariesPullTheLineDownAndAllThatTheyDrawIsLost() {
    ElectricSupply supply = afterTenSeconds(new Supply.Line(1500, 1, 1e6));

    assertThat(supply.voltageV()).isCloseTo(1400, within(1e-9));
    assertThat(supply.drawnJ()).isCloseTo(10 * AUXILIARY_W, within(1e-3));
    assertThat(supply.lostJ()).isCloseTo(10 * AUXILIARY_W, within(1e-3));
    assertThat(supply.sinkW()).isEqualTo(1e6);
  }

  @Test
  void aBatteryLosesTheChargeOfTheCurrentAtItsTerminals() {
    double capacityAs = 1e7;
    ElectricSupply supply = afterTenSeconds(new Supply.Battery(1200, 1500, capacityAs, 1));
    double startCharge = 0.95;
    double openV = 1200 + 300 * startCharge;
    double currentA = (openV - Math.sqrt(openV * openV - 4 * AUXILIARY_W)) / 2;

    assertThat(startCharge - supply.battery().orElseThrow().charge())
        .isCloseTo(10 * currentA / capacityAs, withinPercentage(0.01));
  }
}
