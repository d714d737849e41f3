package io.railhil.plant.vehicle;

/**
 * The choices on which sound controllers differ, and which their customer makes.
 *
 * @param recoversOnReset true if a drive that has failed stays out until the TCU restarts
 * @param tractionFollowsLoad true if the throttle counts times the mass over the nominal mass
 */
public record Design(
    EmergencyElectric emergencyElectric, boolean recoversOnReset, boolean tractionFollowsLoad) {
  public static final Design USUAL = new Design(EmergencyElectric.GIVES_WAY, false, false);

  /** What becomes of the electric brake in an emergency. */
  public enum EmergencyElectric {
    GIVES_WAY,
    CUT,
    KEPT
  }
}
