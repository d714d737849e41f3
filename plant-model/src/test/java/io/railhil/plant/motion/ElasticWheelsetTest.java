package io.railhil.plant.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.adhesion.RailHead;
import io.railhil.plant.vehicle.Torsion;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A motor and two wheels under a car whose speed is given. */
class ElasticWheelsetTest {
  private static final double MASS_KG = 2000;
  private static final double LOAD_N = 200_000;
  private static final double CAR_MPS = 10;

  private static ElasticWheelset wheelset(Torsion spec, double loadN) {
    RailHead head = new RailHead(1, Bodies.STEP_S);
    ElasticWheelset wheelset =
        new ElasticWheelset(
            spec,
            new Wheelset.Mounting(MASS_KG, LOAD_N, Bodies.LINE.cursor(), head, 0),
            CAR_MPS,
            Bodies.STEP_S);
    wheelset.loadN = loadN;
    return wheelset;
  }

  private static double[] twists(ElasticWheelset wheelset, int steps, DoubleSupplier driveN) {
    double[] twistsN = new double[steps];
    for (int i = 0; i < steps; i++) {
      wheelset.drive(driveN.getAsDouble());
      wheelset.prepare(0, 1 / Bodies.STEP_S);
      wheelset.roll(CAR_MPS);
      twistsN[i] = wheelset.twistN();
    }
    return twistsN;
  }

  /** Returns the frequency of the highest peak of the spectrum within a fifth of another. */
  private static double peakHz(double[] values, double nearHz) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double bestHz = 0;
    double best = 0;
    for (double hz = 0.8 * nearHz; hz < 1.2 * nearHz; hz += nearHz / 1000) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < values.length; i++) {
        re += (values[i] - mean) * Math.cos(2 * Math.PI * hz * i * Bodies.STEP_S);
        im += (values[i] - mean) * Math.sin(2 * Math.PI * hz * i * Bodies.STEP_S);
      }
      bestHz = Math.hypot(re, im) > best ? hz : bestHz;
      best = Math.max(best, Math.hypot(re, im));
    }
    return bestHz;
  }

  @ParameterizedTest
  @CsvSource({"4e6, 2e7, 0.6", "8e6, 3.5e7, 0.7", "1.5e7, 9e7, 0.5"})
  void ringsAtTheFrequenciesOfItsThreeMassesAndTwoSprings(
      double driveNPerM, double axleNPerM, double motorShare) {
    double motorKg = motorShare * MASS_KG;
    double wheelKg = (MASS_KG - motorKg) / 2;
    // The two twists x obey x″ = −[[a, −b], [−c, d]] x.
    double a = driveNPerM * (1 / motorKg + 1 / wheelKg);
    double d = 2 * axleNPerM / wheelKg;
    double spread = Math.sqrt((a - d) * (a - d) + 4 * driveNPerM * axleNPerM / (wheelKg * wheelKg));
    double driveHz = Math.sqrt((a + d - spread) / 2) / (2 * Math.PI);
    double axleHz = Math.sqrt((a + d + spread) / 2) / (2 * Math.PI);
    Torsion spec = new Torsion(driveHz, axleHz, 0.002, 0.002, motorShare);
    assertThat(spec.driveSpringPerS2() * MASS_KG).isCloseTo(driveNPerM, withinPercentage(1e-6));
    assertThat(spec.axleSpringPerS2() * MASS_KG).isCloseTo(axleNPerM, withinPercentage(1e-6));
    double[] twistsN = twists(wheelset(spec, 0), 3000, () -> 1000);
    assertThat(peakHz(twistsN, driveHz)).isCloseTo(driveHz, withinPercentage(0.3));
    assertThat(peakHz(twistsN, axleHz)).isCloseTo(axleHz, withinPercentage(0.3));
  }

  @Test
  void whileItGripsTheAxleCarriesTheFarWheelsHalfSteadily() {
    double[] twistsN =
        twists(wheelset(new Torsion(20, 60, 0.05, 0.01, 0.6), LOAD_N), 5000, () -> 40_000);
    assertThat(twistsN[4999]).isCloseTo(20_000, withinPercentage(0.1));
  }

  @Test
  void onTheFallingSideOfTheCurveItExcitesItselfAtTheAxlesFrequency() {
    ElasticWheelset wheelset = wheelset(new Torsion(20, 60, 0.2, 0.005, 0.6), LOAD_N);
    DoubleSupplier slipping = () -> 75_000 + 60_000 * (CAR_MPS + 1.2 - wheelset.shaftMps());
    twists(wheelset, 4000, slipping);
    double[] twistsN = twists(wheelset, 2000, slipping);
    assertThat(wheelset.peakTwistShare()).isGreaterThan(2);
    assertThat(peakHz(twistsN, 60)).isCloseTo(60, withinPercentage(2));
  }

  @Test
  void aBrakeLocksItAndTheRailThenGivesSlidingFriction() {
    ElasticWheelset wheelset = wheelset(new Torsion(20, 60, 0.05, 0.01, 0.6), LOAD_N);
    wheelset.brake(200_000);
    twists(wheelset, 5000, () -> 0);
    assertThat(wheelset.speedMps()).isZero();
    assertThat(wheelset.contactN()).isCloseTo(-0.55 * 0.4 * LOAD_N, withinPercentage(1));
  }
}
