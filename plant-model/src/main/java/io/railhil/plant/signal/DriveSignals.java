package io.railhil.plant.signal;

import io.railhil.plant.drive.Drive;
import io.railhil.plant.drive.Engine;
import io.railhil.plant.drive.InverterDrive;
import io.railhil.plant.drive.LinearDrive;
import io.railhil.plant.drive.MotorDrive;
import io.railhil.plant.drive.Rotating;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Names the true values of the drives. Each kind of drive has its own. */
final class DriveSignals {
  private final List<Signal> signals = new ArrayList<>();

  private DriveSignals() {}

  static List<Signal> of(Drive[] drives) {
    DriveSignals catalogue = new DriveSignals();
    int number = 0;
    for (Drive drive : drives) {
      for (int i = 0; i < drive.motors(); i++) {
        catalogue.addMotor("motor." + ++number, drive, i);
      }
    }
    return catalogue.signals;
  }

  private void addMotor(String name, Drive drive, int index) {

    add(
        name + ".force_kn",
        "Force at the rim, forward positive",
        () -> drive.motorForceN(index) / 1e3);
    if (drive instanceof MotorDrive motors) {
      add(name + ".current_a", "RMS current", () -> motors.motorCurrentA(index));
    }
    if (drive instanceof InverterDrive inverter) {
      add(
          name + ".slip_hz",
          "Slip frequency, positive when it pushes forward",
          () -> inverter.slipHz(index));
    }
    if (drive instanceof Rotating rotary) {
      add(
          name + ".torque_nm",
          "Torque at the shaft, forward positive",
          () -> rotary.torqueNm(index));
      add(
          name + ".speed_rpm",
          "Shaft speed, forward positive",
          () -> rotary.shaftRadPerS(index) * 30 / Math.PI);
    } else if (drive instanceof LinearDrive linear) {
      add(
          name + ".normal_kn",
          "Pull towards the reaction rail",
          () -> linear.normalN() / drive.motors() / 1e3);
    } else if (drive instanceof Engine engine) {
      add(name + ".power_kw", "Engine power into the transmission", () -> engine.powerW() / 1e3);
    }
    add(name + ".temperature_c", "Winding or transmission oil temperature", drive::temperatureC);
  }

  private void add(String name, String meaning, DoubleSupplier value) {
    signals.add(new Signal(name, meaning, value));
  }
}
