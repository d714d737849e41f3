package io.railhil.bcu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.VehicleData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceBcuTest {
  private final BcuRig rig = new BcuRig(10);
  private final BcuSensors in = rig.in;
  private final BcuCommand out = rig.out;

  private void blend(float brake, float offeredN, float achievedN, double seconds) {
    in.brake = brake;
    in.tcuElectricAvailableN[0] = offeredN;
    in.tcuElectricBrakeN[0] = achievedN;
    rig.run(seconds);
  }

  @Test
  void appliesAndReleasesAtTheJerkLimit() {
    rig.run(0.1);
    rig.expectBar(0, 0);
    assertThat(out.tractionInhibit).isFalse();
    blend(1, 0, 0, 1);
    rig.expectBar(2, 2);
    rig.run(1.5);
    rig.expectBar(3.5, 3.5);
    rig.expectCodes();
    assertThat(out.tractionInhibit).isTrue();
    assertThat(out.indirectCutOut).isTrue();
    assertThat(out.holding).isFalse();
    assertThat(out.pipeReductionBar).isZero();
    blend(0, 0, 0, 0.5);
    assertThat(out.brakeRequestN).isCloseTo(90_000, within(1f));
  }

  @ParameterizedTest
  @CsvSource({"70000, 0, 0", "40000, 0, 1.5", "20000, 1, 2"})
  void airMakesUpTheRestOnTrailersFirst(float electricN, double motorCarBar, double trailerBar) {
    blend(0.5f, electricN, Math.min(electricN, 60_000), 2);
    rig.expectBar(motorCarBar, trailerBar);
    rig.expectCodes();
  }

  @Test
  void distrustsAnElectricBrakeThatFallsShortUntilTheRelease() {
    blend(0.5f, 60_000, 49_000, 2);
    rig.expectCodes();
    blend(0.5f, 60_000, 48_000, 0.28);
    rig.expectBar(0, 0);
    rig.run(0.05);
    rig.expectBar(0, 1.1);
    blend(0.5f, 60_000, 60_000, 1);
    rig.expectCodes(1);
    blend(0, 60_000, 0, 1.1);
    rig.expectCodes();
  }

  @Test
  void brakesOnAirAloneWhenTheTcuIsSilent() {
    in.tcuAgeUs = 200_000;
    blend(0.5f, 60_000, 60_000, 2);
    rig.expectBar(2, 2);
    rig.expectCodes(0);
  }

  @Test
  void prefillsAndThenTakesOverAFadingBrake() {
    in.tcuFadeSoon = true;
    rig.run(0.1);
    rig.expectBar(0, 0);
    blend(0.5f, 90_000, 60_000, 2);
    rig.expectBar(0.5, 0.5);
    in.tcuFading = true;
    blend(0.5f, 90_000, 0, 0.15);
    rig.expectBar(0.5, 1.5);
    rig.run(0.3);
    rig.expectBar(2, 2);
    rig.expectCodes();
  }

  @Test
  void anEmergencyIsAllAirAtOnce() {
    in.emergency = true;
    in.pipeBar = 0;
    blend(0, 90_000, 0, 0.01);
    rig.expectBar(4.1, 4.1);
    assertThat(out.brakeRequestN).isEqualTo(120_000);
    assertThat(out.tractionInhibit).isTrue();
    rig.run(1);
    rig.expectCodes();
    assertThat(out.sand).isFalse();
  }

  @Test
  void aFallingPipeIsAnEmergencyAndARechargingOneIsNot() {
    in.pipeBar = 3;
    rig.run(0.1);
    rig.expectCodes();
    in.pipeBar = 2.8f;
    rig.run(0.1);
    rig.expectBar(4.1, 4.1);
    rig.expectCodes(9);
    in.pipeBar = 2.9f;
    rig.run(0.01);
    rig.expectCodes();
  }

  @Test
  void lowAirForbidsTractionAndLetsTheDistributorsAct() {
    in.reservoirBar = 5.5f;
    rig.run(0.01);
    rig.expectCodes();
    in.reservoirBar = 5.4f;
    rig.run(0.01);
    rig.expectCodes(8);
    assertThat(out.tractionInhibit).isTrue();
    assertThat(out.indirectCutOut).isFalse();
  }

  @Test
  void fillsAtOnceAfterAGap() {
    rig.run(0.01);
    in.timeUs += 100_000;
    blend(1, 60_000, 0, 0.01);
    rig.expectBar(3.5, 3.5);
    rig.expectCodes(1, 3);
  }

  @Test
  void followsTheLoadAndKeepsTheLastPlausibleWeighing() {
    in.carMassKg[0] = 0;
    in.carMassKg[1] = 45_000;
    blend(1, 0, 0, 3);
    rig.expectBar(3.5, 5);
    in.carMassKg[0] = 30_000;
    in.carMassKg[1] = 70_000;
    rig.run(1);
    rig.expectBar(3.5, 5);
    rig.expectCodes(7);
    in.carMassKg[1] = 30_000;
    rig.run(2);
    rig.expectBar(3.5, 3.5 + 1.5 / Math.E);
    rig.expectCodes();
  }

  @Test
  void makesUpForPadsThatLoseFrictionWithSpeedAndBrakesHauledCars() {
    VehicleData.Builder vehicle = BcuRig.vehicle().setHauling(true);
    vehicle.getBrakeBuilder().setPadLossPerMps(0.01f);
    BcuRig fast = new BcuRig(vehicle, -25);
    fast.in.brake = 0.5f;
    fast.run(2);
    fast.expectBar(0.5 + 1.5 / 0.75, 0.5 + 1.5 / 0.75);
    assertThat(fast.out.pipeReductionBar).isEqualTo(0.75f);
    fast.in.emergency = true;
    fast.run(0.01);
    fast.expectBar(4.1, 4.1);
  }

  @Test
  void theOtherAxlesMakeUpForAWeakCylinder() {
    blend(0.5f, 0, 0, 2);
    rig.pressureGain[0] = 0;
    rig.run(0.65);
    rig.expectCodes();
    rig.run(0.1);
    rig.expectCodes(6);
    rig.expectBar(2.5, 2.5);
    blend(0, 0, 0, 5);
    rig.expectCodes(6);
    rig.pressureGain[0] = 1;
    blend(0.5f, 0, 0, 4);
    rig.expectCodes();
    rig.expectBar(2, 2);
  }

  /** At a pressure p, 3 (p − 0.5) + (p / 2 − 0.5) bar must give 60 kN. */
  @Test
  void aCylinderWithHalfItsPressureStillCountsForThat() {
    rig.pressureGain[0] = 0.5f;
    blend(0.5f, 0, 0, 4);
    rig.expectBar(8 / 3.5, 8 / 3.5);
  }

  @Test
  void asksTheTcuAtOnceForWhatAFalsePressureWouldTakeOff() {
    blend(0.5f, 60_000, 60_000, 2);
    float beforeN = out.brakeRequestN;
    rig.pressureOffsetBar = 1;
    blend(0.5f, 60_000, 60_000, 0.05);

    rig.expectCodes();
    assertThat(out.brakeRequestN).isGreaterThan(beforeN + 5_000);
  }

  @Test
  void crossesItsRangeInASecondHoweverHighTheJerkLimit() {
    BcuRig brisk = new BcuRig(BcuRig.vehicle().setJerkLimitMps3(9), 10);
    brisk.in.brake = 1;
    brisk.run(0.01);
    brisk.expectBar(0.53, 0.53);
    brisk.run(0.49);
    brisk.expectBar(2, 2);
  }

  /** The last axle has 1.5 bar and reads 2.25, which at 10 kN a bar is 7.5 kN too much. */
  @Test
  void aPressureThatReadsHighIsReportedAndBlendingGoesOn() {
    rig.pressureGain[3] = 1.5f;
    blend(0.5f, 40_000, 40_000, 3);

    rig.expectCodes(6);
    rig.expectBar(0, 1.5);
    assertThat(out.brakeRequestN).isBetween(67_400f, 67_600f);
  }

  /** A BCU without hauled cars leaves the pipe full, so a fall of over 0.2 bar is not its own. */
  @ParameterizedTest
  @CsvSource({"4.85, 64", "4.75, 0"})
  void doesNotBlameACylinderThatTheDistributorFills(float pipeBar, int diagnostics) {
    in.pipeBar = pipeBar;
    rig.pressureGain[3] = 1.5f;
    blend(0.5f, 0, 0, 3);
    assertThat(out.diagnostics).isEqualTo(diagnostics);
  }
}
