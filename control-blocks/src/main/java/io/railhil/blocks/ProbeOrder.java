package io.railhil.blocks;

import io.railhil.proto.v1.VehicleData;

/** Gives the axles their turns at being probed. */
final class ProbeOrder {
  private static final double USUAL_S = 1;

  /**
   * A reference that has fallen behind a train under power wastes adhesion, so it is checked
   * sooner.
   */
  private static final double SOONER_S = 0.4;

  /**
   * An engine is slow to regain what a probe takes, so a reference that was right is checked later.
   */
  private static final double LATER_S = 3;

  private static final double RIGHT_WITHIN_MPS = 0.05;

  private final boolean engines;
  private final AxleGrip[] axles;

  /** Motors in parallel keep their axles together, so none of those can be probed alone. */
  private final boolean[] tied;

  private int probed;

  /** The time from one probe to the next. */
  double intervalS = USUAL_S;

  ProbeOrder(VehicleData vehicle, AxleGrip[] axles) {
    this.axles = axles;
    engines = vehicle.getDrive().getEngineLagS() > 0;
    tied = new boolean[axles.length];
    for (int i = 0; i < axles.length; i++) {
      tied[i] = vehicle.getDrive().getMotorsInParallel() > 1 && vehicle.getAxles(i).getDrive() > 0;
    }
  }

  /** Returns the axle whose turn it is. */
  AxleGrip current() {
    return axles[probed];
  }

  /** Hands the turn on, to an axle that is held back if there is one, and returns that. */
  AxleGrip next() {
    int ahead = 1;
    while (ahead <= axles.length && !mayBeProbed((probed + ahead) % axles.length)) {
      ahead++;
    }
    probed = (probed + ahead) % axles.length;
    return current();
  }

  /** Takes how far from the reference a probe has found the train. */
  void found(double referenceMps, double driftMps) {
    boolean right = pulling(referenceMps) && Math.abs(driftMps) < RIGHT_WITHIN_MPS;
    intervalS = isBehind(referenceMps, driftMps) ? SOONER_S : engines && right ? LATER_S : USUAL_S;
  }

  /**
   * A probe also relieves the other axles of its drive, and goes on until one has been followed.
   */
  void endBeside(AxleGrip gripping, double referenceMps) {
    if (!isBehind(referenceMps, gripping.speedMps - referenceMps)) {
      current().endProbe();
    }
    intervalS = Math.min(intervalS, USUAL_S);
  }

  private boolean pulling(double referenceMps) {
    return current().limited * referenceMps > 0;
  }

  private boolean isBehind(double referenceMps, double leadMps) {
    return pulling(referenceMps) && current().limited * leadMps > RIGHT_WITHIN_MPS;
  }

  private boolean mayBeProbed(int axle) {
    return !tied[axle] && axles[axle].heldBack();
  }
}
