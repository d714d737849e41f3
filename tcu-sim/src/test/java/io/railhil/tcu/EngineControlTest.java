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

class EngineControlTest {
  /** Half of 1 kN is the 1 % of 50 kN that tells, and a lag of 0.5 s reaches it after 0.35 s. */
  @Test
  void anEngineIsMissedOnlyOnceItsLagShouldHaveShownAForce() {
    VehicleData vehicle = TcuRig.vehicle(DriveKind.DRIVE_KIND_ENGINE).build();
    EngineControl engine = new EngineControl(vehicle, 0);
    engine.command(1000, new TcuCommand(vehicle));
    for (int frame = 1; frame <= 38; frame++) {
      engine.observe(new TcuSensors(vehicle), 5, 0, 0.01);
      if (frame == 33 || frame == 38) {
        assertThat(engine.unanswered()).isEqualTo(frame == 38);
      }
    }
  }

  @Test
  void engineForceFollowsTheTableUnderThePowerAndNeverBrakes() {
    VehicleData.Builder vehicle = TcuRig.vehicle(DriveKind.DRIVE_KIND_ENGINE);
    vehicle
        .getEffortBuilder()
        .setSpeedMps(0, 2)
        .addSpeedMps(6)
        .addForceN(80_000)
        .addSpeedMps(10)
        .addForceN(40_000);
    for (double[] point : new double[][] {{1, 100}, {3, 95}, {9, 50}, {20, 40}, {32, 31.25}}) {
      TcuRig rig = new TcuRig(vehicle, point[0]);
      rig.power(1, 3);
      rig.expectTractionKn(point[1]);
      assertThat(rig.out.forceControl && rig.out.tractionSettled).isTrue();
      rig.brake(50_000, 2);
      assertThat(rig.out.rimForceN).containsExactly(new float[2], within(0f));
      rig.expectCodes();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, -10000", "0, 0"})
  void aDeadEngineIsTriedAgainOnlyUnderPower(double throttle, float probeN) {
    TcuRig rig = new TcuRig(TcuRig.vehicle(DriveKind.DRIVE_KIND_ENGINE), -5);
    rig.answer[0] = 0.3f;
    rig.power(1, 5);
    rig.expectCodes();
    assertThat(rig.out.tractionSettled).isFalse();
    rig.answer[0] = 0.2f;
    rig.run(0.1);
    rig.expectCodes(0);
    assertThat(rig.out.rimForceN[0]).isZero();
    rig.power(throttle, 2);
    assertThat(rig.out.rimForceN[0]).isCloseTo(probeN, within(1f));
  }

  @Test
  void anEngineThatLagsAsItsDataSaysIsNotBlamedAndIsLedWhenUrgent() {
    VehicleData vehicle = TcuRig.vehicle(DriveKind.DRIVE_KIND_ENGINE).build();
    EngineControl engine = new EngineControl(vehicle, 0);
    TcuSensors in = new TcuSensors(vehicle);
    engine.command(-20_000, new TcuCommand(vehicle));
    for (int frame = 1; frame < 600; frame++) {
      in.rimForceN[0] = (float) (20_000 * Math.expm1(-0.01 * frame / 0.5));
      engine.observe(in, -5, 0, 0.01);
      assertThat(engine.unanswered()).isFalse();
    }
    assertThat(engine.hastened(-22_000)).isCloseTo(-20_000 - 2000 * 0.5 / 0.1, within(5.0));
    assertThat(engine.hastened(-18_000)).isCloseTo(-20_000 + 2000 * 4, within(5.0));
  }
}
