package io.railhil.plant.supply;

import io.railhil.plant.drive.Drive;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.Supply;
import java.util.List;

/** Where the drives' energy comes from, with its accounts. */
public abstract sealed class PowerSupply permits ElectricSupply, FuelSupply {
  final double stepS;
  private double powerW;
  private double drawnJ;
  private double regeneratedJ;

  PowerSupply(double stepS) {
    this.stepS = stepS;
  }

  /** Makes a vehicle's supply. */
  public static PowerSupply of(PlantSetup setup, List<Drive> drives) {
    Supply spec = setup.vehicle().supply();
    return spec == null
        ? new FuelSupply(drives, setup.stepS())
        : new ElectricSupply(spec, drives, setup.route(), setup.initialPositionM(), setup.stepS());
  }

  /** Steps every drive, with the train's front at the given position. */
  public final void step(double positionM, double throttle, boolean tractionAllowed) {
    powerW = feed(positionM, throttle, tractionAllowed);
    if (powerW > 0) {
      drawnJ += powerW * stepS;
    } else {
      regeneratedJ -= powerW * stepS;
    }
  }

  /** Steps every drive, and returns the power taken. */
  abstract double feed(double positionM, double throttle, boolean tractionAllowed);

  public List<DcLink> links() {
    return List.of();
  }

  /** Returns whether a collector is under a dead line. */
  public boolean inNeutralSection() {
    return false;
  }

  /** Returns the voltage at the collector or the battery, if there is one. */
  public double voltageV() {
    return 0;
  }

  /** Returns the power taken, negative when regenerating. */
  public final double powerW() {
    return powerW;
  }

  public final double drawnJ() {
    return drawnJ;
  }

  public final double regeneratedJ() {
    return regeneratedJ;
  }

  /** Returns what converters, choppers and auxiliaries have used. */
  public double lostJ() {
    return 0;
  }

  /** Returns the energy in the DC links. */
  public double storedJ() {
    return 0;
  }
}
