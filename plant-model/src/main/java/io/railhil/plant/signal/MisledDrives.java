package io.railhil.plant.signal;

import io.railhil.plant.assembly.Instruments;
import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.drive.Drive;
import io.railhil.plant.drive.InverterDrive;
import java.util.Arrays;

/**
 * Knows which drives have a false sensor or a rotor that is hotter than their control assumes, so
 * that a check can excuse those and still judge the others.
 */
public final class MisledDrives {
  /** A flux that its control has lost track of has died away after this time. */
  private static final double FLUX_DECAY_S = 6;

  private final Drive[] drives;
  private final Instruments sensors;
  private final int[] driveOfAxle;
  private final double[] leftS;
  private final double stepS;

  public MisledDrives(Machinery plant, Instruments sensors, double stepS) {
    drives = plant.drives;
    this.sensors = sensors;
    this.stepS = stepS;
    leftS = new double[drives.length];
    driveOfAxle = new int[plant.train.axles().size()];
    Arrays.fill(driveOfAxle, -1);
    for (int drive = 0; drive < drives.length; drive++) {
      for (int axle : plant.vehicle.driveAxles().get(drive)) {
        driveOfAxle[axle] = drive;
      }
    }
  }

  public void step() {
    for (int i = 0; i < drives.length; i++) {
      leftS[i] = isNow(i) ? FLUX_DECAY_S : Math.max(0, leftS[i] - stepS);
    }
  }

  boolean hasFalseCurrents(int drive) {
    return sensors.fluxCurrentFaults[drive].isActive()
        || sensors.torqueCurrentFaults[drive].isActive();
  }

  boolean isNow(int drive) {
    return sensors.shaftFaults[drive].isActive()
        || hasFalseCurrents(drive)
        || (drives[drive] instanceof InverterDrive inverter && inverter.hasHotRotor());
  }

  /** Returns true if a drive is misled, or so lately was that its flux may still be astray. */
  boolean has(int drive) {
    return leftS[drive] > 0;
  }

  boolean hasDriveOf(int axle) {
    return driveOfAxle[axle] >= 0 && has(driveOfAxle[axle]);
  }
}
