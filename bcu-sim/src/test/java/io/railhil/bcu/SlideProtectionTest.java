package io.railhil.bcu;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.proto.v1.VehicleData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Axle 2 runs steadily below the train's 10 m/s. Each 0.1 m/s beyond 0.5 costs it 400 N. */
class SlideProtectionTest {
  private static BcuRig sliding(int sign, double slideMps) {
    VehicleData.Builder vehicle = BcuRig.vehicle().setTrainInertiaKg(600_000);
    vehicle.getAxlesBuilderList().forEach(axle -> axle.setRotatingMassKg(500));
    // A heavy trailer asks little of the rail, so its axles give the train's speed.
    vehicle.getCarsBuilder(1).setMassKg(100_000);
    BcuRig rig = new BcuRig(vehicle, sign * 10);
    rig.in.wheelSpeedMps[1] = (float) (sign * (10 - slideMps));
    rig.in.brake = 0.5f;
    rig.in.tcuElectricAvailableN[0] = 4000;
    rig.in.tcuElectricBrakeN[0] = 4000;
    return rig;
  }

  @ParameterizedTest
  @CsvSource({"1", "-1"})
  void ventsOnlyTheSlidingAxleEndsBlendingAndSandsInAnEmergency(int sign) {
    BcuRig rig = sliding(sign, 2);
    rig.run(2);
    assertThat(rig.out.ventMask).isEqualTo(0b10);
    assertThat(rig.out.holdMask).isZero();
    assertThat(rig.out.brakeRequestN).isZero();
    assertThat(rig.out.sand).isFalse();
    rig.expectCodes(4);
    rig.in.emergency = true;
    rig.run(0.01);
    assertThat(rig.out.sand).isTrue();
    rig.in.protectionOff = true;
    rig.run(0.9);
    assertThat(rig.out.ventMask).isZero();
    rig.expectCodes(4);
    rig.run(0.2);
    rig.expectCodes();
  }

  @ParameterizedTest
  @CsvSource({"0.05, 0", "0.5, 2"})
  void leavesTheWheelsToTheTcuWhileItPowersUnlessTheAirDrags(float lever, long vented) {
    BcuRig rig = sliding(1, 2);
    rig.in.brake = lever;
    rig.in.tcuTractionN = 1000;
    rig.run(1);
    assertThat(rig.out.ventMask).isEqualTo(vented);
  }

  /** An axle counts as released below 3 kN. This one may have half the drive's force, less 2 kN. */
  @ParameterizedTest
  @CsvSource({"9000, true", "11000, false"})
  void theWatchdogCountsTheElectricBrakeAsBraking(float driveN, boolean tripped) {
    BcuRig rig = sliding(1, 1);
    rig.pressureGain[1] = 0;
    rig.in.tcuElectricBrakeN[0] = driveN;
    rig.run(11);
    assertThat((rig.out.diagnostics & 1 << 10) != 0).isEqualTo(tripped);
  }

  @Test
  void ventsASlidingAxleWhosePressureSensorIsDead() {
    BcuRig rig = sliding(1, 2);
    rig.pressureGain[1] = 0;
    long vented = 0;
    for (int frame = 0; frame < 200; frame++) {
      rig.run(0.01);
      vented |= rig.out.ventMask;
    }
    assertThat(vented).isEqualTo(0b10);
  }

  @Test
  void holdsAPressureThatIsNearlyRight() {
    BcuRig rig = sliding(1, 2);
    rig.run(2);
    rig.in.wheelSpeedMps[1] = 9.4f;
    rig.pressureGain[1] = 0.9f;
    rig.run(0.5);
    assertThat(rig.out.holdMask).isEqualTo(0b10);
    assertThat(rig.out.ventMask).isZero();
  }

  @Test
  void theWatchdogGivesAnAxleItsBrakeBackUntilTheRelease() {
    BcuRig rig = sliding(1, 6);
    rig.run(8.9);
    assertThat(rig.out.ventMask).isEqualTo(0b10);
    rig.run(1.6);
    assertThat(rig.out.ventMask).isZero();
    rig.expectCodes(10);
    rig.in.brake = 0;
    rig.run(1);
    rig.expectCodes();
  }
}
