package io.railhil.plant.supply;

import io.railhil.plant.drive.Drive;
import io.railhil.plant.vehicle.Supply;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A converter, its DC link capacitor and the drives on it.
 *
 * <p>The converter passes the drives' power and pulls the link back to its set voltage. Power it
 * cannot return lifts the link until a brake resistor takes it, and beyond that to the clamp, where
 * a chopper burns it, but only briefly. The link blocks its drives when the chopper has had enough,
 * and below half voltage.
 */
public final class DcLink {
  private static final double REGULATION_S = 0.02;
  private static final double CHOPPER_LIMIT_S = 0.3;
  private static final double CHOPPER_RECOVERY_SHARE = 0.1;
  private static final double LOCKOUT_SHARE = 0.5;

  private final Supply.Links spec;
  private final Drive[] drives;
  private final double stepS;
  private final @Nullable BrakeResistor resistor;
  private final double resistorJ;
  private final double clampJ;
  private final double lockoutJ;

  private int failures;
  private double storedJ;
  private double voltageV;
  private double loadW;
  private double chopperS;
  private boolean chopping;
  private boolean chopperSpent;
  private double lostJ;

  DcLink(
      Supply.Links spec,
      List<Drive> drives,
      @Nullable BrakeResistor resistor,
      double initialV,
      double stepS) {
    this.resistor = resistor;
    this.spec = spec;
    this.drives = drives.toArray(new Drive[0]);
    this.stepS = stepS;
    resistorJ = energyJ(spec.resistorV());
    clampJ = energyJ(spec.clampV());
    lockoutJ = energyJ(LOCKOUT_SHARE * spec.voltageV());
    voltageV = initialV;
    storedJ = energyJ(initialV);
  }

  /** Begins or ends one cause of failure. A failed converter opens and discharges its link. */
  public void fail(boolean failed) {
    failures += failed ? 1 : -1;
  }

  public double voltageV() {
    return voltageV;
  }

  public boolean failed() {
    return failures > 0;
  }

  /** Returns true while the chopper burns power that the supply will not take. */
  public boolean chopping() {
    return chopping;
  }

  /**
   * Steps the drives and the link, and returns the power that the converter fed into it, from
   * −returnableW to offeredW.
   */
  double step(double setV, double offeredW, double returnableW, boolean tractionAllowed) {
    boolean connected = offeredW > 0 && failures == 0;
    if (failures > 0) {
      lostJ += storedJ;
      storedJ = 0;
    }
    double reserveJ =
        connected && loadW < offeredW ? storedJ : storedJ - (loadW - offeredW) * stepS;
    boolean allowed = tractionAllowed && reserveJ > lockoutJ && !chopperSpent;
    loadW = 0;
    for (Drive drive : drives) {
      drive.step(voltageV, allowed);
      loadW += drive.inputW();
    }
    double fedW = connected ? loadW + (energyJ(setV) - storedJ) / REGULATION_S : 0;
    if (fedW < -returnableW || fedW > offeredW) {
      fedW = fedW > 0 ? offeredW : 0 - returnableW;
    }
    storedJ += (fedW - loadW) * stepS;
    if (resistor != null) {
      double burntJ = resistor.step((storedJ - Math.max(resistorJ, energyJ(setV))) / stepS) * stepS;
      storedJ -= burntJ;
      lostJ += burntJ;
    }
    chopping = storedJ > clampJ;
    if (chopping) {
      lostJ += storedJ - clampJ;
      storedJ = clampJ;
      chopperS += stepS;
      chopperSpent |= chopperS > CHOPPER_LIMIT_S;
    } else if (chopperS > 0) {
      chopperS -= CHOPPER_RECOVERY_SHARE * stepS;
      chopperSpent &= chopperS > 0;
    }
    voltageV = storedJ > 0 ? Math.sqrt(2 * storedJ / spec.capacitanceF()) : 0;
    return fedW;
  }

  private double energyJ(double atV) {
    return spec.capacitanceF() * atV * atV / 2;
  }

  double loadW() {
    return loadW;
  }

  double storedJ() {
    return storedJ;
  }

  double lostJ() {
    return lostJ;
  }
}
