package io.railhil.bcu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.BrakeData;
import io.railhil.proto.v1.CarData;
import io.railhil.proto.v1.DriveData;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/**
 * The BCU of a two-car train whose cylinders follow at once. Car 1 has one drive on both axles. An
 * axle gives 10 kN for each bar above 0.5: 30 kN in full service and 36 kN in an emergency.
 */
final class BcuRig {
  final BcuSensors in;
  final BcuCommand out;

  /** What each pressure sensor reads of the commanded pressure. */
  final float[] pressureGain = {1, 1, 1, 1};

  float pressureOffsetBar;

  private final ReferenceBcu bcu = new ReferenceBcu();

  BcuRig(double speedMps) {
    this(vehicle(), speedMps);
  }

  BcuRig(VehicleData.Builder builder, double speedMps) {
    VehicleData vehicle = builder.build();
    bcu.configure(Setup.newBuilder().setPeriodUs(10_000).setVehicle(vehicle).build());
    in = new BcuSensors(vehicle);
    out = new BcuCommand(vehicle);
    in.direction = 1;
    in.pipeBar = 5;
    in.reservoirBar = 9;
    for (int car = 0; car < 2; car++) {
      in.carMassKg[car] = vehicle.getCars(car).getMassKg();
    }
    roll(speedMps);
  }

  static VehicleData.Builder vehicle() {
    VehicleData.Builder vehicle =
        VehicleData.newBuilder()
            .setTrainInertiaKg(60_000)
            .setJerkLimitMps3(1)
            .setDrive(DriveData.newBuilder().addConverter(1))
            .setBrake(
                BrakeData.newBuilder()
                    .setTouchBar(0.5f)
                    .setMaxBar(6)
                    .setDeadTimeS(0.02f)
                    .setLagS(0.08f)
                    .setHoldingShare(0.5f)
                    .setLoadWeighing(true)
                    .setPipeBar(5)
                    .setFullServiceReductionBar(1.5f));
    for (int car = 1; car <= 2; car++) {
      AxleData.Builder axle =
          AxleData.newBuilder()
              .setCar(car)
              .setDrive(2 - car)
              .setServiceForceN(30_000)
              .setServiceBar(3.5f)
              .setEmergencyBar(4.1f);
      vehicle.addCars(CarData.newBuilder().setMassKg(30_000)).addAxles(axle).addAxles(axle);
    }
    return vehicle;
  }

  void roll(double speedMps) {
    Arrays.fill(in.wheelSpeedMps, (float) speedMps);
  }

  void run(double seconds) {
    for (long frame = Math.round(seconds * 100); frame > 0; frame--) {
      in.timeUs += 10_000;
      bcu.step(in, out);
      for (int i = 0; i < 4; i++) {
        in.cylinderBar[i] = pressureGain[i] * out.cylinderBar[i] + pressureOffsetBar;
      }
    }
  }

  void expectBar(double motorCarBar, double trailerBar) {
    float motor = (float) motorCarBar;
    float trailer = (float) trailerBar;
    assertThat(out.cylinderBar)
        .containsExactly(new float[] {motor, motor, trailer, trailer}, within(0.01f));
  }

  /** Takes the numbers that the manual gives the codes. */
  void expectCodes(int... codes) {
    assertThat(out.diagnostics).isEqualTo(Arrays.stream(codes).map(code -> 1 << code).sum());
  }
}
