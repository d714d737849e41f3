package io.railhil.plant.signal;

import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.drive.Drive;

/** Where the energy has gone since the start. Each part counts its own share independently. */
public final class EnergyAccounts {
  private final Machinery plant;
  private final double initialKineticJ;
  private final double initialPotentialJ;
  private final double initialStoredJ;

  public EnergyAccounts(Machinery plant) {
    this.plant = plant;
    initialKineticJ = plant.train.kineticJ();
    initialPotentialJ = plant.train.potentialJ();
    initialStoredJ = storedJ();
  }

  double potentialJ() {
    return plant.train.potentialJ() - initialPotentialJ;
  }

  double lostJ() {
    double sumJ = plant.train.lostJ() + plant.supply.lostJ();
    for (Drive drive : plant.drives) {
      sumJ += drive.lostJ();
    }
    return sumJ;
  }

  /** Returns the energy unaccounted for, as a share of all that has entered the accounts. */
  double imbalance() {
    double netJ = plant.supply.drawnJ() - plant.supply.regeneratedJ();
    double gainedJ =
        plant.train.kineticJ() - initialKineticJ + potentialJ() + storedJ() - initialStoredJ;
    double enteredJ =
        plant.supply.drawnJ() + initialKineticJ + initialStoredJ + Math.max(0, -potentialJ());
    return enteredJ > 0 ? (netJ - gainedJ - lostJ()) / enteredJ : 0;
  }

  private double storedJ() {
    double sumJ = plant.supply.storedJ();
    for (Drive drive : plant.drives) {
      sumJ += drive.storedJ();
    }
    return sumJ;
  }
}
