package io.railhil.plant.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.plant.motion.SteadyAxles;
import io.railhil.plant.vehicle.Heating;
import io.railhil.plant.vehicle.InductionSpec;
import io.railhil.plant.vehicle.MotorCircuit;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.v1.VehicleData;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values come from two steady T circuits under one voltage, worked in phasors. */
class ParallelDriveTest {
  private static final double RAD_PER_M = 20;
  private static final double SPEED_MPS = 15;
  private static final double SLIP_RAD_PER_S = 4;
  private static final double MEAN_A = 400;
  private static final double STATOR_RAD_PER_S = RAD_PER_M * SPEED_MPS + SLIP_RAD_PER_S;

  private static Complex airGap(double slipRadPerS) {
    Complex rotor = new Complex(0.025 * STATOR_RAD_PER_S / slipRadPerS, STATOR_RAD_PER_S * 0.0008);
    return rotor
        .reciprocal()
        .add(new Complex(0, STATOR_RAD_PER_S * 0.03).reciprocal())
        .reciprocal();
  }

  private static Complex admittance(double slipRadPerS) {
    return airGap(slipRadPerS).add(new Complex(0.03, STATOR_RAD_PER_S * 0.0006)).reciprocal();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.3})
  void theMotorOnTheFasterWheelLeavesItsLoadToTheOther(double aheadMps) {
    MotorCircuit circuit = new MotorCircuit(0.03, 0.025, 0.0006, 0.0008, 0.03);
    ParallelDrive drive =
        new ParallelDrive(
            new InductionSpec(circuit, 2, RAD_PER_M, 1, 1, 3, 1000, 0.01, 2),
            SteadyAxles.at(SPEED_MPS + aheadMps, SPEED_MPS - aheadMps),
            new Heating(1e-4, 600, 120),
            0.001);
    VehicleData.Builder vehicle = VehicleData.newBuilder();
    vehicle.getDriveBuilder().addConverter(0);
    TcuCommand command = new TcuCommand(vehicle.build());
    command.enableMask = 1;
    command.fluxCurrentA[0] = (float) (2 * MEAN_A);
    command.slipHz[0] = (float) (SLIP_RAD_PER_S / (2 * Math.PI));
    drive.command(command, 0);

    for (int i = 0; i < 30_000; i++) {
      drive.step(1e6, true);
    }

    double[] slips = {SLIP_RAD_PER_S - RAD_PER_M * aheadMps, SLIP_RAD_PER_S + RAD_PER_M * aheadMps};
    double voltageV = 2 * MEAN_A / admittance(slips[0]).add(admittance(slips[1])).abs();
    for (int i = 0; i < 2; i++) {
      double currentA = voltageV * admittance(slips[i]).abs();
      double gapW = 1.5 * currentA * currentA * airGap(slips[i]).getReal();
      assertThat(drive.motorForceN(i))
          .isCloseTo(gapW / STATOR_RAD_PER_S * RAD_PER_M, withinPercentage(0.1));
    }
  }
}
