package io.railhil.tcu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.proto.v1.DriveKind;
import io.railhil.proto.v1.VehicleData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Puts the commanded current and slip frequency into the motor's steady equivalent circuit. */
class MotorControlTest {
  /** 96 % of the fundamental of a square wave from the 2800 V link. */
  private static final double PLANNED_V = 0.96 * 2800 * 2 / Math.PI;

  private record Steady(double forceN, double voltageV, double currentA) {}

  /** Duncan's factor takes from the magnetising inductance, and puts a resistance in its branch. */
  private static Steady solve(TcuRig rig, int strings, double duncan) {
    double stator = Math.hypot(rig.out.fluxCurrentA[0], rig.out.torqueCurrentA[0]) / strings;
    double slip = 2 * Math.PI * rig.out.slipHz[0];
    double mutualH = 0.029 * (1 - duncan);
    double branchOhm = 0.06 * duncan;
    double loopOhm = 0.06 + branchOhm;
    double loopX = slip * (mutualH + 0.001);
    double scale = -stator / (loopOhm * loopOhm + loopX * loopX);
    double rotorRe = scale * (branchOhm * loopOhm + slip * mutualH * loopX);
    double rotorIm = scale * (slip * mutualH * loopOhm - branchOhm * loopX);
    double supply = 40 * rig.in.driveSpeedMps[0] + slip;
    double voltageV =
        Math.hypot(
            0.04 * stator + branchOhm * (stator + rotorRe) - supply * mutualH * rotorIm,
            branchOhm * rotorIm + supply * (0.0008 * stator + mutualH * (stator + rotorRe)));
    return new Steady(-1.5 * 40 * mutualH * stator * rotorIm, voltageV, stator);
  }

  private static TcuRig drive(VehicleData.Builder vehicle, double speedMps, double eachN) {
    TcuRig rig = new TcuRig(vehicle, speedMps);
    rig.in.throttle = eachN > 0 ? 1 : 0;
    rig.brake(Math.max(0, -2 * eachN), 6);
    return rig;
  }

  private static VehicleData.Builder unlimited(DriveKind kind) {
    VehicleData.Builder vehicle = TcuRig.vehicle(kind).setJerkLimitMps3(9);
    vehicle.getEffortBuilder().setForceN(0, 1e6f).setPowerW(1e9f);
    vehicle.getElectricBrakeBuilder().setForceN(0, 1e6f).setPowerW(1e9f);
    return vehicle;
  }

  private static VehicleData.Builder linear(VehicleData.Builder vehicle) {
    vehicle
        .getDriveBuilder()
        .setMotorsInSeries(3)
        .setMotorsInParallel(2)
        .setPrimaryLengthM(20)
        .setPoweringSlipHz(2)
        .setBrakingSlipHz(3);
    return vehicle;
  }

  /**
   * The end effect's Q is the primary's 20 m over the travel in the rotor's 0.5 s time constant.
   */
  private static Steady solveLinear(TcuRig rig) {
    double q = 20 / (0.5 * Math.abs(rig.in.driveSpeedMps[0]));
    return solve(rig, 2, (1 - Math.exp(-q)) / q);
  }

  /** From 40.6 to 41.4 m/s, the force is taken away for overspeed. */
  @ParameterizedTest
  @CsvSource({
    "0, 50000",
    "5, 50000",
    "-5, 50000",
    "25, 20000",
    "41, 6098",
    "5, -30000",
    "-25, -15000"
  })
  void anInductionMotorGivesItsForceWithinTheVoltage(double speedMps, double forceN) {
    TcuRig rig = drive(TcuRig.vehicle(DriveKind.DRIVE_KIND_INDUCTION), speedMps, forceN);
    Steady motor = solve(rig, 1, 0);
    double rimN = motor.forceN * (forceN > 0 ? 0.95 : 1 / 0.95) * rig.in.direction;
    assertThat(rimN).isCloseTo(forceN, withinPercentage(0.5));
    if (Math.abs(speedMps) < 10) {
      assertThat(rig.out.fluxCurrentA[0]).isCloseTo(3 / 0.029f, withinPercentage(0.5));
    } else {
      assertThat(motor.voltageV).isCloseTo(PLANNED_V, withinPercentage(1));
    }
  }

  @Test
  void anInductionMotorIsHeldToItsCurrentAndThenToPullOut() {
    TcuRig slow = drive(unlimited(DriveKind.DRIVE_KIND_INDUCTION), 2, 1);
    assertThat(solve(slow, 1, 0).currentA).isCloseTo(600, within(1.0));
    slow.expectTractionKn(
        2
            * 0.95
            * 1.5
            * 40
            * 0.029
            / 0.03
            * 3
            * Math.sqrt(600 * 600 - Math.pow(3 / 0.029, 2))
            / 1000);
    TcuRig fast = drive(unlimited(DriveKind.DRIVE_KIND_INDUCTION), 35, 1);
    assertThat(solve(fast, 1, 0).voltageV).isCloseTo(PLANNED_V, withinPercentage(1));
    // At pull-out the slip is Rr / (σ Lr).
    double sigma = 1 - 0.029 * 0.029 / (0.0298 * 0.03);
    assertThat(2 * Math.PI * fast.out.slipHz[0])
        .isCloseTo(0.06 / (sigma * 0.03), withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"0, 50000, 2", "3, 50000, 2", "-3, 50000, -2", "4, -30000, -3", "-4, -30000, 3"})
  void linearMotorsGiveTheirForceAtAFixedSlip(double speedMps, double forceN, float slipHz) {
    TcuRig rig = drive(linear(TcuRig.vehicle(DriveKind.DRIVE_KIND_LINEAR)), speedMps, forceN);
    assertThat(6 * solveLinear(rig).forceN * rig.in.direction)
        .isCloseTo(forceN, withinPercentage(0.1));
    assertThat(rig.out.slipHz[0]).isCloseTo(slipHz, within(1e-4f));
    rig.expectTractionKn(Math.max(0, forceN / 500));
    assertThat(rig.out.tractionSettled).isEqualTo(forceN > 0);
  }

  @ParameterizedTest
  @CsvSource({"20, 1", "-20, 1", "20, -1e6"})
  void linearMotorsAreHeldToTheVoltageAndOfferNoMore(double speedMps, double forceN) {
    TcuRig rig = drive(linear(unlimited(DriveKind.DRIVE_KIND_LINEAR)), speedMps, forceN);
    Steady motor = solveLinear(rig);
    assertThat(3 * motor.voltageV).isCloseTo(PLANNED_V, withinPercentage(0.01));
    assertThat((double) rig.out.electricAvailableN[0])
        .isCloseTo(forceN > 0 ? 0 : -6 * motor.forceN, within(10.0));
  }

  @Test
  void deadLinearMotorsAreBlockedAndThenProbedWithoutThrust() {
    TcuRig rig = drive(linear(TcuRig.vehicle(DriveKind.DRIVE_KIND_LINEAR)), 3, 1);
    rig.answer[0] = 0;
    rig.run(0.1);
    rig.expectCodes(0);
    assertThat(rig.out.fluxCurrentA[0]).isZero();
    rig.run(1.99);
    assertThat(rig.out.fluxCurrentA[0]).isEqualTo(0.05f * 600);
    assertThat(rig.out.slipHz[0]).isZero();
    rig.run(0.5);
    rig.expectCodes(0);
  }
}
