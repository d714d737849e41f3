package io.railhil.plant.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.plant.vehicle.Supply;
import org.junit.jupiter.api.Test;

class BatteryTest {
  private final Battery battery = new Battery(new Supply.Battery(500, 600, 100 * 3600, 0.1));

  @Test
  void chargeIsTheIntegralOfCurrentAndVoltageIsLinearInIt() {
    battery.charge(0.9);
    for (int second = 0; second < 1800; second++) {
      battery.draw(80);
    }
    assertThat(battery.charge()).isCloseTo(0.9 - 40 / 100.0, within(1e-9));
    assertThat(battery.openCircuitV()).isCloseTo(550, within(1e-6));
  }

  @Test
  void itsTerminalsLoseCurrentTimesResistance() {
    assertThat(Supply.terminalV(550, 0.1, 530 * 200)).isCloseTo(550 - 200 * 0.1, within(1e-9));
    assertThat(Supply.terminalV(550, 0.1, -560 * 100)).isCloseTo(550 + 100 * 0.1, within(1e-9));
  }

  @Test
  void givesNothingOnceEmpty() {
    battery.draw(100 * 3600);
    assertThat(battery.charge()).isZero();
    assertThat(battery.openCircuitV()).isZero();
  }
}
