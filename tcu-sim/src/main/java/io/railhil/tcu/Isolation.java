package io.railhil.tcu;

/**
 * Gives up on a drive that does not answer, and tries it again every few seconds until it is locked
 * out.
 */
final class Isolation {
  private static final double CONFIRM_S = 0.04;
  private static final double RETRY_AFTER_S = 2;
  private static final double PROBE_S = 0.2;
  private static final double LOCK_OUT_AFTER_S = 0.3;

  /** Where a drive stands. */
  enum State {
    IN_SERVICE,
    ISOLATED,
    PROBING
  }

  private final double periodS;
  private final boolean onReset;
  private boolean toBeLockedOut;
  private boolean lockedOut;
  private double inStateS;
  private double unansweredS;

  State state = State.IN_SERVICE;

  /** Takes whether a drive that has failed is to stay out until the TCU restarts. */
  Isolation(double periodS, boolean onReset) {
    this.onReset = onReset;
    this.periodS = periodS;
  }

  /**
   * Runs one cycle in which the drive had power. A brake application is no time to try it again.
   *
   * @param vented true while the brake pipe is being vented
   */
  void step(boolean unanswered, boolean braking, boolean vented) {
    inStateS += periodS;
    unansweredS = unanswered ? unansweredS + periodS : 0;
    if (state == State.ISOLATED) {
      // The vehicle's own safe state blocks sound drives too, and shows only as the pipe falls.
      toBeLockedOut &= !vented;
      lockedOut |= toBeLockedOut && inStateS > LOCK_OUT_AFTER_S;
      if (inStateS > RETRY_AFTER_S && !braking && !lockedOut) {
        enter(State.PROBING);
      }
    } else if (unansweredS > CONFIRM_S) {
      // An inverter that has only refused to brake may still pull.
      toBeLockedOut = onReset && !braking;
      enter(State.ISOLATED);
    } else if (state == State.PROBING && inStateS > PROBE_S && !unanswered) {
      enter(State.IN_SERVICE);
    }
  }

  /** Gives the drive up until the TCU restarts. */
  void lockOut() {
    lockedOut = true;
    enter(State.ISOLATED);
  }

  private void enter(State next) {
    state = next;
    inStateS = 0;
    unansweredS = 0;
  }
}
