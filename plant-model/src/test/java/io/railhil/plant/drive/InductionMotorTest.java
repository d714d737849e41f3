package io.railhil.plant.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.vehicle.MotorCircuit;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values come from the steady T circuit, worked in phasors. */
class InductionMotorTest {
  private static final MotorCircuit CIRCUIT = new MotorCircuit(0.03, 0.025, 0.0006, 0.0008, 0.03);
  private static final double STEP_S = 0.001;
  private static final double ROTOR_RAD_PER_S = 300;

  private static InductionMotor settled(double peakA, double slipRadPerS, double maxV) {
    InductionMotor motor = new InductionMotor(CIRCUIT, STEP_S);
    for (int i = 0; i < 30_000; i++) {
      motor.feed(peakA, 0, ROTOR_RAD_PER_S, slipRadPerS, maxV);
    }
    return motor;
  }

  private static Complex rotorBranch(double slipRadPerS) {
    double stator = ROTOR_RAD_PER_S + slipRadPerS;
    return new Complex(0.025 * stator / slipRadPerS, stator * 0.0008);
  }

  private static Complex airGap(double slipRadPerS) {
    Complex magnetising = new Complex(0, (ROTOR_RAD_PER_S + slipRadPerS) * 0.03);
    return magnetising
        .multiply(rotorBranch(slipRadPerS))
        .divide(magnetising.add(rotorBranch(slipRadPerS)));
  }

  private static Complex terminals(double slipRadPerS) {
    return airGap(slipRadPerS).add(new Complex(0.03, (ROTOR_RAD_PER_S + slipRadPerS) * 0.0006));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 4, 20, -4})
  void torqueIsTheAirGapsPowerOverTheStatorsFrequency(double slipRadPerS) {
    InductionMotor motor = settled(400, slipRadPerS, 1e6);
    double gapW = 1.5 * 400 * 400 * airGap(slipRadPerS).getReal();
    assertThat(motor.torqueNm)
        .isCloseTo(gapW / (ROTOR_RAD_PER_S + slipRadPerS), withinPercentage(0.01));
    assertThat(motor.inputW)
        .isCloseTo(1.5 * 400 * 400 * terminals(slipRadPerS).getReal(), withinPercentage(0.01));
    assertThat(motor.lossW)
        .isCloseTo(motor.inputW - motor.torqueNm * ROTOR_RAD_PER_S, withinPercentage(0.01));
  }

  @Test
  void shortOfVoltageTheCurrentIsThatVoltageOverTheImpedance() {
    assertThat(settled(400, 4, 300).rmsA())
        .isCloseTo(300 / terminals(4).abs() / Math.sqrt(2), withinPercentage(0.01));
  }

  @Test
  void fluxBuildsWithTheRotorsTimeConstant() {
    InductionMotor motor = new InductionMotor(CIRCUIT, STEP_S);
    for (int i = 0; i < 1000; i++) {
      motor.feed(100, 0, 0, 0, 1e6);
    }
    assertThat(motor.fluxD)
        .isCloseTo(0.03 * 100 * (1 - Math.exp(-0.025 / 0.0308)), withinPercentage(0.01));
  }
}
