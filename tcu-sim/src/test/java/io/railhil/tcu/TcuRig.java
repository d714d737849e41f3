package io.railhil.tcu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.BrakeData;
import io.railhil.proto.v1.CarData;
import io.railhil.proto.v1.DriveKind;
import io.railhil.proto.v1.ForceCurve;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;
import java.util.List;

/**
 * The TCU of a car with four axles, of which the first two have a drive each. The drives follow at
 * once. The car has 100 kN and 1 MW of traction, an electric brake of 80 kN, a jerk limit worth 40
 * kN/s, and on each axle 20 kN of friction for each bar above 0.5.
 */
final class TcuRig {
  final TcuSensors in;
  final TcuCommand out;

  /** What each drive gives of its command. */
  final float[] answer = {1, 1};

  private final VehicleData vehicle;
  private final ReferenceTcu tcu = new ReferenceTcu();

  TcuRig(VehicleData.Builder builder, double speedMps) {
    vehicle = builder.build();
    reset();
    in = new TcuSensors(vehicle);
    out = new TcuCommand(vehicle);
    in.direction = speedMps < 0 ? -1 : 1;
    in.pipeBar = 5;
    in.lineVoltageV = 1500;
    Arrays.fill(in.dcLinkV, 2800);
    roll(speedMps);
  }

  static VehicleData.Builder vehicle(DriveKind kind) {
    boolean engine = kind == DriveKind.DRIVE_KIND_ENGINE;
    VehicleData.Builder vehicle =
        VehicleData.newBuilder()
            .setMaxSpeedMps(40)
            .setTrainInertiaKg(100_000)
            .setJerkLimitMps3(0.4f)
            .setFadeSpeedMps(2)
            .setEffort(ForceCurve.newBuilder().addSpeedMps(0).addForceN(100_000).setPowerW(1e6f))
            .addCars(CarData.newBuilder().setMassKg(80_000))
            .setBrake(
                BrakeData.newBuilder()
                    .setTouchBar(0.5f)
                    .setPipeBar(5)
                    .setDeadTimeS(0.22f)
                    .setLagS(0.5f));
    vehicle
        .getDriveBuilder()
        .setKind(kind)
        .addAllConverter(engine ? List.of(0, 0) : List.of(1, 2))
        .setElectricalRadPerM(40)
        .setGearEfficiency(0.95f)
        .setStatorResistanceOhm(0.04f)
        .setRotorResistanceOhm(0.06f)
        .setStatorLeakageH(0.0008f)
        .setRotorLeakageH(0.001f)
        .setMagnetisingH(0.029f)
        .setRatedFluxWb(3)
        .setMaxCurrentA(600)
        .setMaxTemperatureC(180)
        .setEngineLagS(0.5f);
    if (!engine) {
      vehicle.getElectricBrakeBuilder().addSpeedMps(0).addForceN(80_000).setPowerW(1e6f);
      vehicle
          .getSupplyBuilder()
          .setConverters(2)
          .setDcLinkV(2800)
          .setDcLinkClampV(3000)
          .setMinV(1000)
          .setFullBrakeV(1200)
          .setFullTractionV(1400)
          .setFullUpToV(1800)
          .setMaxV(2000);
    }
    for (int drive : new int[] {1, 2, 0, 0}) {
      vehicle.addAxles(
          AxleData.newBuilder()
              .setCar(1)
              .setDrive(drive)
              .setServiceForceN(60_000)
              .setServiceBar(3.5f));
    }
    return vehicle;
  }

  static TcuRig induction(double speedMps) {
    return new TcuRig(vehicle(DriveKind.DRIVE_KIND_INDUCTION), speedMps);
  }

  void reset() {
    tcu.configure(Setup.newBuilder().setPeriodUs(10_000).setVehicle(vehicle).build());
  }

  void roll(double speedMps) {
    Arrays.fill(in.wheelSpeedMps, (float) speedMps);
    Arrays.fill(in.driveSpeedMps, (float) speedMps);
  }

  void run(double seconds) {
    for (long frame = Math.round(seconds * 100); frame > 0; frame--) {
      in.timeUs += 10_000;
      tcu.step(in, out);
      for (int i = 0; i < 2; i++) {
        in.fluxCurrentA[i] = answer[i] * out.fluxCurrentA[i];
        in.torqueCurrentA[i] = answer[i] * out.torqueCurrentA[i];
        in.rimForceN[i] = answer[i] * out.rimForceN[i];
      }
    }
  }

  void power(double throttle, double seconds) {
    in.throttle = (float) throttle;
    run(seconds);
  }

  void brake(double requestN, double seconds) {
    in.brake = requestN > 0 ? 0.5f : 0;
    in.bcuBrakeRequestN = (float) requestN;
    run(seconds);
  }

  /** Allows a hundredth of the range, which covers a frame's delay on a ramp. */
  void expectTractionKn(double forceKn) {
    assertThat(out.tractionN / 1000.0).isCloseTo(forceKn, within(1.0));
  }

  void expectBrakeKn(float firstKn, float secondKn) {
    assertThat(out.electricBrakeN)
        .containsExactly(new float[] {1000 * firstKn, 1000 * secondKn}, within(500f));
  }

  /** Takes the numbers that the manual gives the codes. */
  void expectCodes(int... codes) {
    assertThat(out.diagnostics).isEqualTo(Arrays.stream(codes).map(code -> 1 << code).sum());
  }
}
