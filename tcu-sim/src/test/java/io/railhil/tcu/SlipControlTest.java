package io.railhil.tcu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.DriveKind;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlipControlTest {
  private static void observe(
      SlipControl slip,
      VehicleData vehicle,
      TcuSensors in,
      FrictionEstimate friction,
      double driveN) {
    DriveChannel[] channels = new DriveChannel[in.driveSpeedMps.length];
    Arrays.setAll(channels, i -> new DriveChannel(vehicle, i, 0.01));
    channels[0].forceN = driveN;
    for (int frame = 0; frame < 600; frame++) {
      friction.step(in, 10, false, 0.002);
      slip.observe(in, channels, friction, 0.01);
    }
  }

  /**
   * Each axle has 10 kN from the drive. The first has 10 kN of friction too, and slides 0.3 m/s
   * more than is wanted, which costs 500 kg × 8/s × 0.3 m/s.
   */
  @ParameterizedTest
  @CsvSource({"1", "-1"})
  void aDriveOnTwoAxlesGetsWhatTheWorseCanTakeBesideItsFriction(int sign) {
    VehicleData.Builder builder = TcuRig.vehicle(DriveKind.DRIVE_KIND_INDUCTION);
    builder.getDriveBuilder().clearConverter().addConverter(1);
    builder.getAxlesBuilder(1).setDrive(1);
    builder.getAxlesBuilderList().forEach(axle -> axle.setRotatingMassKg(500));
    VehicleData vehicle = builder.build();
    TcuSensors in = new TcuSensors(vehicle);
    Arrays.fill(in.wheelSpeedMps, sign * 10);
    in.wheelSpeedMps[0] = sign * 9.2f;
    in.driveSpeedMps[0] = sign * 9.2f;
    in.cylinderBar[0] = 1;
    SlipControl slip = new SlipControl(vehicle);
    FrictionEstimate friction = new FrictionEstimate(vehicle);
    observe(slip, vehicle, in, friction, -sign * 20_000);
    assertThat(slip.shaftFailed(0)).isFalse();
    assertThat(slip.allowN(0, -sign * 17_000, friction)).isEqualTo(-sign * 17_000);
    assertThat(slip.allowN(0, -sign * 20_000, friction))
        .isCloseTo(-sign * 2 * (10_000 - 1200), within(10.0));
    in.cylinderBar[0] = 0;
    friction.step(in, 10, false, 0.002);
    assertThat(friction.axleN).containsOnly(0);
  }

  @Test
  void findsADeadShaftSensorAtWalkingPaceAndKeepsDistrustingIt() {
    TcuRig rig = TcuRig.induction(0.2);
    rig.in.driveSpeedMps[0] = 0;
    rig.power(0.5, 0.5);
    assertThat(rig.out.enableMask).isEqualTo(0b10);
    rig.power(0, 5);
    assertThat(rig.out.enableMask).isEqualTo(0b10);
    rig.roll(0.2);
    rig.run(3);
    assertThat(rig.out.enableMask).isEqualTo(0b11);
  }

  @Test
  void prefersTheShaftSensorOfADriveWithOneAxle() {
    VehicleData vehicle = TcuRig.vehicle(DriveKind.DRIVE_KIND_INDUCTION).build();
    TcuSensors in = new TcuSensors(vehicle);
    Arrays.fill(in.wheelSpeedMps, 10);
    Arrays.fill(in.driveSpeedMps, 9.875f);
    SlipControl slip = new SlipControl(vehicle);
    observe(slip, vehicle, in, new FrictionEstimate(vehicle), 20_000);
    assertThat(slip.speedMps()).isEqualTo(9.875);
  }
}
