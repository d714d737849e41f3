package io.railhil.plant.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.motion.SteadyAxles;
import io.railhil.plant.vehicle.Heating;
import io.railhil.plant.vehicle.MagnetMotor;
import io.railhil.plant.vehicle.MagnetSpec;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.v1.VehicleData;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values come from the motor's phasor equation. */
class MagnetDriveTest {
  private static final double RAD_PER_M = 50;
  private static final double OHM = 0.02;
  private static final double HENRY = 0.001;
  private static final double FLUX_WB = 0.5;
  private static final double MAX_A = 400;
  private static final double PHASE_V = 450;
  private static final MagnetMotor MOTOR = new MagnetMotor(OHM, HENRY, FLUX_WB, MAX_A);

  private static MagnetDrive stepped(double speedMps, boolean shorted, Consumer<TcuCommand> order) {
    MagnetDrive drive =
        new MagnetDrive(
            new MagnetSpec(MOTOR, 3, RAD_PER_M, 1, 1, 0.01),
            SteadyAxles.at(speedMps),
            new Heating(1e-4, 600, 120),
            0.001);
    VehicleData.Builder vehicle = VehicleData.newBuilder();
    vehicle.getDriveBuilder().addConverter(0);
    TcuCommand command = new TcuCommand(vehicle.build());
    order.accept(command);
    drive.command(command, 0);
    if (shorted) {
      drive.shortCircuit(true);
    }
    drive.step(PHASE_V * Math.PI / 2, true);
    return drive;
  }

  private static Complex current(MagnetDrive drive) {
    return new Complex(drive.currentD(), drive.currentQ());
  }

  private static Complex voltage(MagnetDrive drive) {
    double radPerS = drive.speedMps() * RAD_PER_M;
    return current(drive)
        .multiply(new Complex(OHM, radPerS * HENRY))
        .add(new Complex(0, radPerS * FLUX_WB));
  }

  private static Consumer<TcuCommand> asking(float forceN) {
    return command -> {
      command.enableMask = 1;
      command.forceControl = true;
      command.rimForceN[0] = forceN;
    };
  }

  @Test
  void aShortBrakesHardestWhereReactanceEqualsResistance() {
    double peakMps = OHM / HENRY / RAD_PER_M;
    double peakN = 1.5 * RAD_PER_M * FLUX_WB * FLUX_WB / (2 * HENRY);

    assertThat(stepped(peakMps, true, asking(5000)).forceN())
        .isCloseTo(-peakN, withinPercentage(1e-6));
    assertThat(stepped(-peakMps, true, asking(0)).forceN())
        .isCloseTo(peakN, withinPercentage(1e-6));
    assertThat(stepped(30, true, asking(0)).currentD())
        .isCloseTo(-FLUX_WB / HENRY, withinPercentage(0.1));
  }

  @Test
  void onlyTheContactorEndsAShort() {
    assertThat(stepped(1, true, blocked -> {}).forceN()).isNegative();
    assertThat(stepped(1, true, command -> command.isolatedMask = 1).forceN()).isZero();
  }

  @Test
  void aBlockedInverterBrakesOnlyOnceTheMagnetsOutrunTheLink() {
    double fromMps = PHASE_V / FLUX_WB / RAD_PER_M;
    MagnetDrive fast = stepped(1.5 * fromMps, false, blocked -> {});

    assertThat(stepped(0.99 * fromMps, false, blocked -> {}).forceN()).isZero();
    assertThat(voltage(fast).abs()).isCloseTo(PHASE_V, withinPercentage(1e-6));
    assertThat(fast.inputW())
        .isCloseTo(-1.5 * PHASE_V * current(fast).abs(), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 20, 30, -30})
  void itGivesTheForceAskedWithinItsVoltageAndTakesThePowerForIt(double speedMps) {
    MagnetDrive drive = stepped(speedMps, false, asking(6000));

    assertThat(drive.forceN()).isCloseTo(6000, withinPercentage(1e-6));
    assertThat(voltage(drive).abs()).isLessThan(PHASE_V);
    assertThat(drive.inputW())
        .isCloseTo(
            1.5 * voltage(drive).multiply(current(drive).conjugate()).getReal(),
            withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.3, 0.5, 0.9})
  void theMostTorqueCurrentIsWhatASearchOfBothLimitsFinds(double statorWb) {
    double bestA = 0;
    for (double currentD = -MAX_A; currentD <= 0; currentD += 0.01) {
      double roomWb2 = statorWb * statorWb - Math.pow(FLUX_WB + HENRY * currentD, 2);
      double byVoltageA = Math.sqrt(Math.max(0, roomWb2)) / HENRY;
      bestA = Math.max(bestA, Math.min(byVoltageA, Math.sqrt(MAX_A * MAX_A - currentD * currentD)));
    }

    assertThat(MOTOR.mostQ(statorWb)).isCloseTo(bestA, withinPercentage(0.1));
  }

  @Test
  void aNameplatesMotorTakesItsVoltageAndGivesItsPower() {
    MagnetMotor motor = MagnetMotor.rated(120e3, 440, 185, 100, 500);
    double radPerS = 2 * Math.PI * 100;
    double peakA = 185 * Math.sqrt(2);
    double peakV =
        Math.hypot(
            radPerS * motor.inductanceH() * peakA,
            motor.statorOhm() * peakA + radPerS * motor.fluxWb());

    assertThat(peakV).isCloseTo(440 * Math.sqrt(2.0 / 3), withinPercentage(1e-6));
    assertThat(1.5 * radPerS * motor.fluxWb() * peakA).isCloseTo(120e3, withinPercentage(1e-6));
  }
}
