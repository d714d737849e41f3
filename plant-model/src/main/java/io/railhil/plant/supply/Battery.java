package io.railhil.plant.supply;

import io.railhil.plant.vehicle.Supply;

/** A battery's charge, and the open-circuit voltage that goes with it. */
public final class Battery {
  private static final double INITIAL_CHARGE = 0.95;

  /** Below this charge the voltage collapses, to the given share of its line when empty. */
  private static final double KNEE_CHARGE = 0.03;

  private static final double COLLAPSED_SHARE = 0.6;

  private final Supply.Battery spec;
  private double charge = INITIAL_CHARGE;
  private boolean flat;

  Battery(Supply.Battery spec) {
    this.spec = spec;
  }

  /**
   * Returns the energy between the charge that a run starts with and that at which the voltage
   * collapses.
   */
  public static double usableJ(Supply.Battery spec) {
    double meanV =
        spec.emptyV() + (INITIAL_CHARGE + KNEE_CHARGE) / 2 * (spec.fullV() - spec.emptyV());
    return (INITIAL_CHARGE - KNEE_CHARGE) * spec.capacityAs() * meanV;
  }

  /** Returns the charge, 0 to 1. */
  public double charge() {
    return flat ? 0 : charge;
  }

  /** Makes it empty for a while. */
  public void flatten(boolean begins) {
    flat = begins;
  }

  /** Sets the charge, 0 to 1. */
  public void charge(double share) {
    charge = share;
  }

  double openCircuitV() {
    double knee = COLLAPSED_SHARE + (1 - COLLAPSED_SHARE) * Math.min(1, charge / KNEE_CHARGE);
    return charge() > 0 ? knee * (spec.emptyV() + charge * (spec.fullV() - spec.emptyV())) : 0;
  }

  void draw(double ampereSeconds) {
    charge = Math.max(0, charge - ampereSeconds / spec.capacityAs());
  }
}
