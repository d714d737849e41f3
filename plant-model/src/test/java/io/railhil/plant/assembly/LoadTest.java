package io.railhil.plant.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.Railcar;
import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.cab.Lever;
import io.railhil.plant.motion.Wheelset;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.track.Route;
import io.railhil.plant.vehicle.Units;
import org.junit.jupiter.api.Test;

/**
 * The railcar has 40 t and 4 t of rotating mass, and rolls down a gradient with a = g i m/(m + 4
 * t).
 */
class LoadTest {
  private static final double STEP_S = 0.001;

  private static Machinery loadedAt(double speedMps, double tonnes) {
    Machinery plant =
        new Machinery(
            new PlantSetup(
                Railcar.VEHICLE,
                Consist.ALONE,
                Route.uniform(-0.02, Rail.DRY),
                500,
                speedMps,
                STEP_S,
                1));
    Lever.named(plant.allLevers(), Machinery.LOAD).setter().accept(tonnes);
    for (int i = 0; i < 2000; i++) {
      plant.step(false);
    }
    return plant;
  }

  @Test
  void aLoadTakenOnAtRestIsPartOfTheMassThatRolls() {
    Machinery plant = loadedAt(0, 20);

    assertThat(plant.train.accelMps2())
        .isCloseTo(Units.GRAVITY_MPS2 * 0.02 * 60 / 64, withinPercentage(0.1));
    assertThat(plant.train.axles().stream().mapToDouble(axle -> ((Wheelset) axle).loadN()).sum())
        .isCloseTo(60e3 * Units.GRAVITY_MPS2, withinPercentage(0.01));
  }

  @Test
  void boardingAddsNoEnergyToTheAccounts() {
    Machinery laden = loadedAt(0, 20);
    double startJ = 40e3 * Units.GRAVITY_MPS2 * -0.02 * (500 - 10);

    assertThat(laden.train.kineticJ() + laden.train.potentialJ() + laden.train.lostJ())
        .isCloseTo(startJ, within(10.0));
  }

  @Test
  void aMovingTrainKeepsItsLoad() {
    assertThat(loadedAt(5, 20).train.loadKg()).isZero();
  }
}
