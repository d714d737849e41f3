package io.railhil.plant.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.adhesion.RailHead;
import org.junit.jupiter.api.Test;

/** A wheelset under a car whose speed is given: m du/dt = drive − contact − brake. */
class WheelsetTest {
  private static final double MASS_KG = 2000;
  private static final double LOAD_N = 200_000;

  private static Wheelset rolled(double loadN, double driveN, double brakeN, double timeS) {
    Wheelset wheelset =
        new Wheelset(
            new Wheelset.Mounting(
                MASS_KG, LOAD_N, Bodies.LINE.cursor(), new RailHead(1, Bodies.STEP_S), 0),
            20);
    wheelset.loadN = loadN;
    wheelset.drive(driveN);
    wheelset.brake(brakeN);
    for (int i = 0; i < Math.round(timeS / Bodies.STEP_S); i++) {
      wheelset.prepare(0, 1 / Bodies.STEP_S);
      wheelset.roll(20);
    }
    return wheelset;
  }

  @Test
  void offTheRailItGainsForceOverMass() {
    assertThat(rolled(0, 10_000, 4000, 1).speedMps()).isCloseTo(20 + 6000 / MASS_KG, within(1e-9));
  }

  @Test
  void aSmallForceIsPassedOnAtKalkersLinearCreep() {
    // Polach's law starts with the slope (kA + kS) G a b C11 / 2 for each of two wheels.
    double semiAxesM2 = 6.3e-3 * 12.6e-3 * Math.pow(LOAD_N / 2 / 107_910, 2.0 / 3);
    double slopeN = (1.0 + 0.4) * 82e9 * semiAxesM2 * 3.62;
    Wheelset wheelset = rolled(LOAD_N, 1000, 0, 1);
    assertThat(wheelset.contactN()).isCloseTo(1000, within(1e-6));
    assertThat(wheelset.slipMps()).isCloseTo(20 * 1000 / slopeN, withinPercentage(0.1));
  }

  @Test
  void aBrakeLocksItButNeverTurnsItAndTheRailThenGivesSlidingFriction() {
    Wheelset wheelset = rolled(LOAD_N, 0, 150_000, 5);
    assertThat(wheelset.speedMps()).isZero();
    assertThat(wheelset.contactN()).isCloseTo(-0.55 * 0.4 * LOAD_N, withinPercentage(0.2));
  }
}
