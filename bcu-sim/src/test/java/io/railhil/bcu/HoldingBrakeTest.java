package io.railhil.bcu;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.proto.BcuSensors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The holding brake is half of full service: 60 kN, or 2 bar. */
class HoldingBrakeTest {
  private final BcuRig rig = new BcuRig(BcuRig.vehicle().setHauling(true), 0);
  private final BcuSensors in = rig.in;

  private void brakeThenPower(float tractionN) {
    in.brake = 0.1f;
    rig.run(0.1);
    in.brake = 0;
    in.throttle = 0.5f;
    in.tcuTractionN = tractionN;
    rig.run(1);
  }

  @Test
  void letsGoAtTheFirstMotionOnceTractionHasSettled() {
    brakeThenPower(20_000);
    in.tcuTractionSettled = true;
    rig.roll(0.1);
    rig.run(0.01);
    assertThat(rig.out.holding).isFalse();
  }

  @Test
  void holdsTheWholeTrainFromWhenItHasBrakedToRest() {
    rig.run(0.1);
    rig.expectBar(0, 0);
    rig.roll(0.1);
    in.brake = 0.1f;
    rig.run(0.1);
    assertThat(rig.out.holding).isFalse();
    rig.roll(-0.1);
    rig.run(0.01);
    rig.expectBar(2, 2);
    rig.roll(0);
    in.brake = 0;
    in.throttle = 1;
    in.parking = true;
    in.tcuElectricAvailableN[0] = 60_000;
    rig.run(1);
    rig.expectBar(2, 2);
    assertThat(rig.out.holding).isTrue();
    assertThat(rig.out.brakeRequestN).isZero();
    assertThat(rig.out.pipeReductionBar).isEqualTo(0.75f);
  }

  @ParameterizedTest
  @CsvSource({"1", "-1"})
  void letsGoAsTractionTakesTheLoad(int direction) {
    in.direction = direction;
    brakeThenPower(20_000);
    rig.expectBar(1.5, 1.5);
    assertThat(rig.out.pipeReductionBar).isZero();
    rig.roll(direction * 0.25);
    rig.run(0.1);
    assertThat(rig.out.holding).isTrue();
    rig.roll(direction * 0.3);
    rig.run(1);
    rig.expectBar(0, 0);
  }

  @Test
  void holdsAgainIfTheDriverShutsOffOrTheTcuFallsSilent() {
    brakeThenPower(20_000);
    in.tcuAgeUs = 200_000;
    rig.run(0.01);
    rig.expectBar(2, 2);
    in.tcuAgeUs = 0;
    in.throttle = 0;
    rig.run(1);
    rig.expectBar(2, 2);
  }

  @ParameterizedTest
  @CsvSource({"2, true", "5, false"})
  void holdsAgainIfItsWheelsOnlySpunOnTheSpot(double turningS, boolean held) {
    brakeThenPower(20_000);
    rig.roll(0.4);
    rig.run(1);
    assertThat(rig.out.holding).isFalse();
    in.throttle = 0;
    in.tcuTractionN = 0;
    rig.run(turningS);
    rig.roll(0);
    rig.run(1);
    assertThat(rig.out.holding).isEqualTo(held);
  }

  @Test
  void holdsAStopThatShowsJustAfterTheLeverWasReleased() {
    in.brake = 1;
    rig.roll(0.2);
    rig.run(1);
    in.brake = 0;
    rig.run(0.3);
    rig.roll(0);
    rig.run(1);
    assertThat(rig.out.holding).isTrue();
  }

  @Test
  void holdsAgainATrainThatNeverMovedHoweverLongItWasPulled() {
    brakeThenPower(70_000);
    in.tcuTractionSettled = true;
    rig.run(20);
    rig.expectBar(0, 0);
    in.throttle = 0;
    rig.run(0.01);
    rig.expectBar(2, 2);
  }

  @Test
  void easesOffUnderLittleTractionAndStallsIfTheTrainThenRollsBack() {
    brakeThenPower(20_000);
    in.tcuTractionSettled = true;
    rig.run(4);
    rig.expectBar(0.75, 0.75);
    rig.roll(-0.1);
    rig.run(0.01);
    rig.expectBar(2.75, 2.75);
    rig.roll(0);
    in.throttle = 0.53f;
    rig.run(1);
    rig.expectCodes(2);
    assertThat(rig.out.tractionInhibit).isTrue();
    in.throttle = 0.56f;
    rig.run(0.01);
    rig.expectCodes();
  }

  @Test
  void brakesTheHauledCarsAgainIfNoTractionComes() {
    brakeThenPower(0);
    assertThat(rig.out.pipeReductionBar).isZero();
    rig.run(2.2);
    assertThat(rig.out.pipeReductionBar).isEqualTo(0.75f);
  }

  @Test
  void catchesARollbackAndStallsAfterThreeSecondsOfAllTheTraction() {
    in.throttle = 1;
    in.tcuTractionN = 1000;
    rig.run(0.1);
    rig.expectBar(0, 0);
    rig.roll(-0.1);
    rig.run(1);
    rig.expectBar(2.75, 2.75);
    in.tcuTractionSettled = true;
    rig.run(2.9);
    rig.expectCodes();
    rig.run(0.2);
    rig.expectCodes(2);
  }
}
