package io.railhil.tcu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.DriveKind;
import io.railhil.proto.v1.VehicleData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TractionTest {
  private final TcuRig rig = TcuRig.induction(5);
  private final TcuSensors in = rig.in;
  private final TcuCommand out = rig.out;

  @Test
  void magnetisesAndThenFollowsTheThrottleAtTheJerkLimit() {
    rig.power(1, 0.1);
    rig.expectTractionKn(0);
    rig.power(0, 3);
    assertThat(out.tractionSettled).isFalse();
    rig.power(0.6, 1);
    rig.expectTractionKn(40);
    assertThat(out.tractionSettled).isFalse();
    rig.run(1);
    rig.expectTractionKn(60);
    assertThat(out.tractionSettled).isTrue();
    assertThat(out.enableMask).isEqualTo(0b11);
    assertThat(out.isolatedMask).isZero();
    assertThat(out.electricAvailableN).containsOnly(0);
    assertThat(out.sand || out.fading || out.fadeSoon).isFalse();
    rig.expectCodes();
    rig.power(0, 1);
    rig.expectTractionKn(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"brake", "dynamic", "parking", "landed", "pipe", "inhibit", "silent", "emergency"})
  void anyBrakeTakesTractionAwayInASecondAndAnEmergencyInAFifth(String cause) {
    rig.power(1, 3);
    in.brake = cause.equals("brake") ? 0.1f : 0;
    in.dynamicBrake = cause.equals("dynamic") ? 0.1f : 0;
    in.parking = cause.equals("parking");
    in.landed = cause.equals("landed");
    in.pipeBar = cause.equals("pipe") ? 4.5f : 4.7f;
    in.bcuTractionInhibit = cause.equals("inhibit");
    in.bcuAgeUs = cause.equals("silent") ? 200_000 : 0;
    in.emergency = cause.equals("emergency");
    rig.run(0.11);
    rig.expectTractionKn(in.emergency ? 50 : 90);
    assertThat(out.diagnostics).isEqualTo(in.landed ? 1 << 9 : in.bcuAgeUs > 0 ? 1 << 4 : 0);
  }

  @Test
  void aReverserThrownAgainstTheMotionOnlyCutsTraction() {
    rig.power(0.4, 2);
    in.direction = -1;
    rig.run(0.2);
    assertThat(out.torqueCurrentA[0]).isPositive();
    rig.run(2);
    rig.expectTractionKn(0);
  }

  @Test
  void atWalkingPaceItReversesThroughZeroForce() {
    TcuRig slow = TcuRig.induction(1);
    slow.power(0.4, 2);
    slow.in.direction = -1;
    slow.run(0.2);
    assertThat(slow.out.torqueCurrentA[0]).isPositive();
    slow.run(2);
    assertThat(slow.out.torqueCurrentA[0]).isNegative();
    slow.expectTractionKn(40);
  }

  @ParameterizedTest
  @CsvSource({"1500, 50", "1300, 37.5", "1900, 25"})
  void deratesPowerForTheLinesVoltage(float lineV, double forceKn) {
    rig.roll(20);
    rig.run(0.1);
    in.lineVoltageV = lineV;
    rig.power(1, 3);
    rig.expectTractionKn(forceKn);
    assertThat(out.diagnostics).isEqualTo(forceKn < 50 ? 1 << 2 : 0);
  }

  @Test
  void deratesAHotDriveOverTheLastFifteenKelvin() {
    in.driveTemperatureC[1] = 174;
    rig.power(1, 3);
    rig.expectTractionKn(50 + 50 * 6 / 15.0);
    rig.expectCodes(5);
  }

  @Test
  void startsAgainFromNoForceAfterAGapOrAReset() {
    rig.power(1, 3);
    in.timeUs += 100_000;
    rig.run(0.5);
    rig.expectTractionKn(20);
    rig.expectCodes(6);
    rig.run(2);
    rig.reset();
    rig.run(0.01);
    rig.expectTractionKn(100);
    rig.run(0.5);
    rig.expectTractionKn(20);
  }

  @Test
  void isolatesADeadDriveAndTriesItAgainExceptWhileBraking() {
    rig.power(0.4, 2);
    rig.answer[1] = 0;
    rig.run(0.04);
    rig.expectCodes();
    rig.run(0.02);
    rig.expectCodes(0);
    rig.answer[1] = 1;
    rig.run(1.9);
    assertThat(out.enableMask).isEqualTo(0b01);
    assertThat(out.isolatedMask).isEqualTo(0b10);
    assertThat(out.fluxCurrentA[1]).isZero();
    rig.expectTractionKn(40);
    in.brake = 0.1f;
    rig.run(1);
    assertThat(out.enableMask).isEqualTo(0b01);
    in.brake = 0;
    rig.run(0.15);
    assertThat(out.fluxCurrentA[1]).isPositive();
    rig.expectCodes(0);
    rig.run(0.1);
    rig.expectCodes();
  }

  /** At about 320 A, a tenth of the inverter's 600 A is 19 % of the current. */
  @ParameterizedTest
  @CsvSource({"0.87, 0", "0.7, 2"})
  void isolatesADriveWhoseCurrentStaysWrong(float answer, long isolatedMask) {
    rig.power(1, 3);
    rig.answer[1] = answer;
    rig.run(0.2);
    rig.expectCodes();
    rig.run(0.1);
    assertThat(out.isolatedMask).isEqualTo(isolatedMask);
  }

  @Test
  void blocksTheDrivesOfALostConverter() {
    rig.power(1, 3);
    in.dcLinkV[0] = 1500;
    rig.run(0.02);
    rig.expectCodes(1);
    rig.expectTractionKn(50);
    assertThat(out.enableMask).isEqualTo(0b10);
  }

  /** A shaft may differ from its axle by 0.4 m/s and 0.5 %. */
  @Test
  void blocksADriveWhileItsShaftSensorDisagreesWithTheAxles() {
    in.driveSpeedMps[1] = 5.41f;
    rig.run(1);
    rig.roll(5);
    rig.run(0.1);
    in.driveSpeedMps[1] = 5.44f;
    rig.run(0.09);
    rig.expectCodes();
    rig.run(0.5);
    rig.expectCodes(8);
    assertThat(out.enableMask).isEqualTo(0b01);
    rig.roll(5);
    rig.run(2.3);
    rig.expectCodes(8);
    rig.run(0.2);
    rig.expectCodes();
  }

  /** Of 600 A, 2 % is enough to tell, and a quarter of what was asked is an answer. */
  @ParameterizedTest
  @CsvSource({"40, 9, true", "40, 11, false", "11, 0, false", "13, 0, true"})
  void evenASmallCurrentMustBeAnswered(double askedA, double measuredA, boolean unanswered) {
    CurrentWatch watch = new CurrentWatch(600);
    watch.step(0, askedA, 0, measuredA, 0.01);
    assertThat(watch.unanswered).isEqualTo(unanswered);
  }

  @Test
  void takesTwoSecondsToFullForceHoweverHighTheJerkLimit() {
    TcuRig brisk = new TcuRig(TcuRig.vehicle(DriveKind.DRIVE_KIND_ENGINE).setJerkLimitMps3(9), 5);
    brisk.power(1, 1);
    brisk.expectTractionKn(50);
  }

  /** A lag of 50 ms is half way after 35 ms. */
  @Test
  void ridesThroughABriefSag() {
    rig.run(0.1);
    in.lineVoltageV = 1300;
    rig.run(0.03);
    rig.expectCodes();
    rig.run(0.01);
    rig.expectCodes(2);
  }

  @Test
  void reportsATrailersDeadSensorAndPowersOn() {
    in.wheelSpeedMps[3] = 0;
    rig.power(1, 3);
    rig.expectTractionKn(100);
    rig.expectCodes(8);
  }

  @Test
  void keepsTheDriveWhenItIsTheAxlesSensorThatDisagrees() {
    in.wheelSpeedMps[1] = 0;
    rig.power(1, 3);
    rig.expectTractionKn(100);
  }

  @ParameterizedTest
  @CsvSource({"1", "-1"})
  void relievesOnlyTheSlippingDriveAndSands(int sign) {
    VehicleData.Builder vehicle = TcuRig.vehicle(DriveKind.DRIVE_KIND_INDUCTION);
    vehicle.getAxlesBuilderList().forEach(axle -> axle.setRotatingMassKg(500));
    TcuRig slipping = new TcuRig(vehicle, sign * 5);
    slipping.power(0.4, 5);
    slipping.in.wheelSpeedMps[0] = sign * 5.7f;
    slipping.in.driveSpeedMps[0] = sign * 5.7f;
    slipping.run(0.45);
    slipping.expectCodes(7);
    assertThat(slipping.out.sand).isFalse();
    slipping.run(0.1);
    float[] currentA = slipping.out.torqueCurrentA;
    assertThat(currentA[0] / currentA[1]).isBetween(0f, 0.5f);
    assertThat(sign * currentA[1])
        .isCloseTo(20_000 / (0.95f * 1.5f * 40 * 0.029f / 0.03f * 3), within(1f));
    slipping.roll(sign * 5);
    slipping.run(5);
    slipping.expectTractionKn(40);
    slipping.expectCodes();
    assertThat(slipping.out.sand).isTrue();
    slipping.run(2);
    assertThat(slipping.out.sand).isFalse();
  }
}
