package io.railhil.bench.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.setup.Consist;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.track.Route;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The plant beside its equations, written out again here and integrated adaptively: a locomotive on
 * wet rail, whose motors get fixed currents at a wrong slip frequency while the air brake fills.
 */
class AdaptiveReferenceTest {
  private static final double START_MPS = 5;
  private static final double GRADIENT = 0.01;
  private static final double MASS_KG = 88_000;
  private static final double WHEELSET_KG = 0.14 * MASS_KG / 4;
  private static final double WHEEL_N = MASS_KG * 9.80665 / 8;
  private static final double RAD_PER_M = 2 * 6.294 / 0.625;
  private static final double ROTOR_H = 0.0305;
  private static final Complex CURRENT_A = new Complex(140, 400);
  private static final double SLIP_HZ = 0.4;
  private static final double CYLINDER_BAR = 1.5;

  /** State: position, speed, rim speed, flux d and q, cylinder pressure. */
  private static final class Equations implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return 6;
    }

    @Override
    public void computeDerivatives(double timeS, double[] y, double[] rate) {
      Complex flux = new Complex(y[3], y[4]);
      Complex fluxRate =
          CURRENT_A
              .multiply(0.030)
              .subtract(flux)
              .multiply(0.020 / ROTOR_H)
              .subtract(flux.multiply(new Complex(0, 2 * Math.PI * SLIP_HZ)));
      double cross = flux.conjugate().multiply(CURRENT_A).getImaginary();
      double driveN = 0.981 * 1.5 * RAD_PER_M * 0.030 / ROTOR_H * cross;
      double brakeN = Math.max(0, y[5] - 0.3) / 3.1 * 106_700 / 4;
      double contactN = 2 * creepForceN(y[2] - y[1], y[1]);
      double kmh = y[1] * 3.6;
      double resistanceN = 9.80665 * (88 * (1.3 + 0.03 * kmh) + 29 + 0.024 * kmh * kmh);
      rate[0] = y[1];
      rate[1] = (4 * contactN - resistanceN) / MASS_KG - 9.80665 * GRADIENT;
      rate[2] = (driveN - brakeN - contactN) / WHEELSET_KG;
      rate[3] = fluxRate.getReal();
      rate[4] = fluxRate.getImaginary();
      rate[5] = ((timeS >= 0.12 ? CYLINDER_BAR : 0) - y[5]) / 0.3;
    }

    private static double creepForceN(double slipMps, double speedMps) {
      double mu = 0.30 * (0.6 * Math.exp(-0.2 * Math.abs(slipMps)) + 0.4);
      double epsilon =
          82e9 * Math.PI * 6.3e-3 * 12.6e-3 * 3.62 * (slipMps / speedMps) / (4 * WHEEL_N * mu);
      double adhesion = 0.3 * epsilon;
      return 2
          * WHEEL_N
          * mu
          / Math.PI
          * (adhesion / (1 + adhesion * adhesion) + Math.atan(0.1 * epsilon));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 8})
  void theFixedStepAgreesWithDormandPrince(double endS, @TempDir Path folder) throws IOException {
    double[] y = {0, START_MPS, START_MPS, 0, 0, 0};
    new DormandPrince853Integrator(1e-9, 0.01, 1e-10, 1e-10)
        .integrate(new Equations(), 0, y, endS, y);

    // With every height at rail level, no load moves and the four axles are alike.
    String flat =
        Drill.changed(
            folder,
            "korail-8200",
            "height_m: 0.3",
            "height_m: 0",
            "height_m: 0.88",
            "height_m: 0",
            "height_m: 1.6",
            "height_m: 0");
    Rig rig =
        new Rig(
            new PlantSetup(
                VehicleFiles.load(flat).vehicle(),
                Consist.ALONE,
                Route.uniform(GRADIENT, Rail.WET),
                START_MPS,
                1e-3,
                1));
    rig.plant().levers().stream()
        .filter(lever -> lever.name().equals("track.variation_percent"))
        .forEach(lever -> lever.setter().accept(0));
    rig.tcu().enableMask = 0b1111;
    Arrays.fill(rig.tcu().fluxCurrentA, (float) CURRENT_A.getReal());
    Arrays.fill(rig.tcu().torqueCurrentA, (float) CURRENT_A.getImaginary());
    Arrays.fill(rig.tcu().slipHz, (float) SLIP_HZ);
    Arrays.fill(rig.bcu().cylinderBar, (float) CYLINDER_BAR);
    for (int step = 0; step < endS * 1000; step++) {
      rig.plant().apply(rig.tcu());
      rig.plant().apply(rig.bcu());
      rig.plant().step();
    }

    assertThat(rig.signal("train.position_m").getAsDouble())
        .isCloseTo(y[0], withinPercentage(0.05));
    assertThat(rig.signal("train.speed_kmh").getAsDouble() / 3.6 - START_MPS)
        .isCloseTo(y[1] - START_MPS, withinPercentage(0.2));
    assertThat(rig.signal("axle.1.slip_kmh").getAsDouble() / 3.6)
        .isCloseTo(y[2] - y[1], withinPercentage(1));
    assertThat(rig.signal("axle.1.cylinder_bar").getAsDouble())
        .isCloseTo(y[5], withinPercentage(0.1));
  }
}
