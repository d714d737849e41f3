package io.railhil.plant.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.vehicle.Supply;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A capacitor holds C V²/2, and its converter closes the gap in energy with a lag of 20 ms. */
class DcLinkTest {
  private static final double STEP_S = 1e-5;
  private static final Supply.Links SPEC = new Supply.Links(1, 2000, 2400, 0.01, false);

  /** Returns the energy that the converter fed in. */
  private static double run(DcLink link, double setV, boolean receptive, double timeS) {
    double fedJ = 0;
    for (int i = 0; i < Math.round(timeS / STEP_S); i++) {
      fedJ += link.step(setV, Double.MAX_VALUE, receptive ? Double.MAX_VALUE : 0, true) * STEP_S;
    }
    return fedJ;
  }

  @Test
  void chargesExponentiallyWithJustTheEnergyThatItStores() {
    DcLink link = new DcLink(SPEC, List.of(), null, 1000, STEP_S);
    double fedJ = run(link, 2000, true, 0.02);
    double squareV2 = 2000 * 2000 - (2000 * 2000 - 1000 * 1000) / Math.E;
    assertThat(link.voltageV()).isCloseTo(Math.sqrt(squareV2), withinPercentage(0.02));
    assertThat(fedJ).isCloseTo(0.01 / 2 * (squareV2 - 1000 * 1000), withinPercentage(0.05));
  }

  @Test
  void burnsWhatIsAboveTheClampAndKeepsTheRestIfTheLineTakesNothing() {
    DcLink link = new DcLink(SPEC, List.of(), null, 2600, STEP_S);
    assertThat(run(link, 2000, false, 0.5)).isZero();
    assertThat(link.voltageV()).isCloseTo(2400, within(1e-6));
    assertThat(link.lostJ()).isCloseTo(0.01 / 2 * (2600 * 2600 - 2400 * 2400), within(1e-6));
    assertThat(run(link, 2000, true, 0.5))
        .isCloseTo(-0.01 / 2 * (2400 * 2400 - 2000 * 2000), within(1e-3));
  }
}
