package io.railhil.plant.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.vehicle.Heating;
import io.railhil.plant.vehicle.LinearSpec;
import io.railhil.plant.vehicle.MotorCircuit;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values come from Duncan's circuit in the steady state, solved for the rail's current.
 */
class LinearDriveTest {
  private static final double PITCH_M = 0.2;
  private static final double ROTOR_OHM = 0.12;
  private static final double LEAKAGE_H = 0.0005;
  private static final double MAGNETISING_H = 0.003;
  private static final double LENGTH_M = 1.8;
  private static final double GAP_M = 0.011;

  @ParameterizedTest
  @CsvSource({"0, 12", "10, 12", "25, 12", "25, -10", "5, 60"})
  void thrustAndAttractionFollowTheCircuitWithItsEndEffect(double speedMps, double slipHz) {
    LinearSpec spec =
        new LinearSpec(
            new MotorCircuit(0.05, ROTOR_OHM, 0.001, LEAKAGE_H, MAGNETISING_H),
            new LinearSpec.Geometry(PITCH_M, LENGTH_M, GAP_M),
            new LinearSpec.Wiring(3, 2),
            new LinearSpec.Slip(12, 10),
            0.97,
            1000,
            0.01);
    LinearDrive drive = new LinearDrive(spec, List.of(), new Heating(1e-3, 600, 180), 0.001);
    drive.askedD = 600;
    drive.askedSlipRadPerS = 2 * Math.PI * slipHz;
    for (int i = 0; i < 3000; i++) {
      drive.advance(speedMps, 1e6, true);
    }

    double q = LENGTH_M * ROTOR_OHM / ((MAGNETISING_H + LEAKAGE_H) * speedMps);
    double f = (1 - Math.exp(-q)) / q;
    double leftH = MAGNETISING_H * (1 - f);
    double slip = 2 * Math.PI * slipHz;
    // The rail's loop: 0 = Rr ir + Rr f (is + ir) + j ω (Llr ir + Lm (is + ir)), with 300 A a
    // string.
    Complex shared = new Complex(ROTOR_OHM * f, slip * leftH);
    Complex railA =
        shared.multiply(-300).divide(shared.add(new Complex(ROTOR_OHM, slip * LEAKAGE_H)));
    double thrustN = -1.5 * Math.PI / PITCH_M * leftH * 300 * railA.getImaginary();
    double normalN =
        0.75
            * leftH
            / GAP_M
            * (Math.pow(railA.add(300).abs(), 2)
                - Math.pow(Math.PI * GAP_M / PITCH_M * railA.abs(), 2));
    assertThat(drive.forceN()).isCloseTo(6 * thrustN, withinPercentage(0.01));
    assertThat(drive.normalN()).isCloseTo(6 * normalN, withinPercentage(0.01));
  }
}
