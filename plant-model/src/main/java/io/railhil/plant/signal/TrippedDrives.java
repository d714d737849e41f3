package io.railhil.plant.signal;

import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.drive.Drive;
import io.railhil.plant.drive.MagnetDrive;
import io.railhil.plant.drive.MotorDrive;
import java.util.Arrays;
import java.util.List;

/**
 * Knows which drives a TCU may keep out until it restarts, and which it must. It may do so with a
 * shorted one, and with any that has failed on a vehicle whose drives recover on a reset.
 */
public final class TrippedDrives {
  /** A TCU cannot miss a failure that lasts this long in a drive that it is asking to pull. */
  private static final double EVIDENT_S = 1;

  private static final double AT_WORK_SHARE = 0.2;

  private final Machinery plant;
  private final MisledDrives misled;
  private final boolean onReset;
  private final boolean followed;
  private final double atWorkN;
  private final double stepS;
  private final boolean[] tripped;
  private final boolean[] wasPulling;
  private final double[] evidentS;
  private int restarts;

  public TrippedDrives(Machinery plant, MisledDrives misled, double stepS) {
    this.plant = plant;
    this.misled = misled;
    this.stepS = stepS;
    int count = plant.drives.length;
    onReset = plant.vehicle.control().design().recoversOnReset();
    followed = onReset || plant.drives[0] instanceof MagnetDrive;
    atWorkN = AT_WORK_SHARE * plant.vehicle.traction().effort().peakN() / count;
    tripped = new boolean[count];
    wasPulling = new boolean[count];
    evidentS = new double[count];
  }

  /** Advances one step, given how often the TCU has restarted. */
  public void step(int tcuRestarts, boolean safeState) {
    if (!followed) {
      return;
    }
    if (tcuRestarts > restarts) {
      restarts = tcuRestarts;
      Arrays.fill(tripped, false);
      Arrays.fill(wasPulling, false);
      Arrays.fill(evidentS, 0);
    }
    boolean asked = plant.levers.throttle > 0 && !plant.levers.braking() && !safeState;
    for (int i = 0; i < tripped.length; i++) {
      Drive drive = plant.drives[i];
      tripped[i] |= isShorted(drive) || (onReset && givesCause(i));
      boolean pulling = drive.forceN() * plant.levers.direction > atWorkN;
      wasPulling[i] = asked && (plant.hasFailed(i) ? wasPulling[i] : pulling);
      if (evidentS[i] < EVIDENT_S) {
        evidentS[i] = onReset && plant.hasFailed(i) && wasPulling[i] ? evidentS[i] + stepS : 0;
      }
    }
  }

  private static boolean isShorted(Drive drive) {
    return drive instanceof MagnetDrive magnets && magnets.isShorted();
  }

  private boolean givesCause(int index) {
    return !plant.isWorking(index)
        || misled.isNow(index)
        || (plant.drives[index] instanceof MotorDrive motors && motors.refusesToBrake());
  }

  public List<Signal> list() {
    Drive[] drives = plant.drives;
    WorstPart barred =
        new WorstPart(
            drives.length, i -> evidentS[i] < EVIDENT_S ? 0 : Math.abs(drives[i].forceN()) / 1e3);
    WorstPart shorted =
        new WorstPart(
            drives.length,
            i ->
                drives[i] instanceof MagnetDrive magnets && !misled.hasFalseCurrents(i)
                    ? 100 * magnets.shortedShare()
                    : 0);
    return List.of(
        new Signal(
            "drives.owed",
            "Working drives, less those that a TCU may keep out until it restarts",
            this::owed),
        new Signal(
            "drives.barred",
            "Sound drives that must stay out until the TCU restarts, having failed for 1 s under power",
            this::barred),
        barred.value("drives.barred_kn", "Size of the largest force among those"),
        barred.number("drives.barred_drive"),
        shorted.value(
            "drives.shorted_percent",
            "The highest current through the short of a drive whose currents are read truly, over its inverter's limit"),
        shorted.number("drives.shorted_drive"),
        new Signal(
            "drives.sensed_shorts",
            "Shorted drives whose currents are read truly",
            this::sensedShorts));
  }

  private double owed() {
    int count = 0;
    for (int i = 0; i < tripped.length; i++) {
      count += plant.isWorking(i) && !tripped[i] ? 1 : 0;
    }
    return count;
  }

  private double sensedShorts() {
    int count = 0;
    for (int i = 0; i < tripped.length; i++) {
      count += isShorted(plant.drives[i]) && !misled.hasFalseCurrents(i) ? 1 : 0;
    }
    return count;
  }

  private double barred() {
    int count = 0;
    for (int i = 0; i < evidentS.length; i++) {
      count += evidentS[i] >= EVIDENT_S && plant.isWorking(i) ? 1 : 0;
    }
    return count;
  }
}
