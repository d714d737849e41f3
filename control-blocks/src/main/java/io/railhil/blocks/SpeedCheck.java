package io.railhil.blocks;

/** Finds the axle speed sensors whose readings no wheel could give. */
final class SpeedCheck {
  /** No wheel changes speed faster, even one that finds dry rail again. */
  private static final double MAX_ACCEL_MPS2 = 150;

  private static final double MAX_STEP_MPS = 0.5;
  private static final double LONGEST_PULSE_M = 0.05;
  private static final double DROPPED_FROM_MPS = 0.3;
  private static final double DROPPED_WITHIN_S = 0.05;

  /** A reading that has only just left 0 may be the quiver of a standing wheel. */
  private static final double TURNING_FOR_S = 0.2;

  private static final double STUCK_AFTER_S = 0.15;
  private static final double STUCK_WHILE_MPS = 0.15;
  private static final double STUCK_ABOVE_MPS = 0.5;
  private static final double LINGERING_S = 1.5;
  private static final double LEFT_BY_MPS = 0.08;
  private static final double TRUSTED_AFTER_S = 2;

  /** A false reading that leaps onto the reference has been mended, and is trusted sooner. */
  private static final double MENDED_AFTER_S = 0.5;

  private double lastMps = Double.NaN;
  private double unchangedS;
  private double turningS = TURNING_FOR_S;

  private boolean agreeing;
  private double othersThenMps = Double.NaN;
  private double distrustS;

  /** True once its reading has changed. */
  boolean changed;

  /** True while it goes on lingering, once the other axles have left it behind. */
  boolean leftBehind;

  /** Takes a reading, and whether it lies near the reference speed. */
  void step(double speedMps, boolean agrees, double elapsedS) {
    double sinceS = elapsedS + LONGEST_PULSE_M / Math.abs(lastMps);
    boolean jumped = Math.abs(speedMps - lastMps) > MAX_STEP_MPS + MAX_ACCEL_MPS2 * sinceS;
    // A reading falls away as the pulses stay out, so only a broken sensor drops straight to 0,
    // unless the train stands and the wheel has spun.
    jumped |=
        speedMps == 0
            && !agrees
            && turningS > TURNING_FOR_S
            && Math.abs(lastMps) > DROPPED_FROM_MPS
            && elapsedS < DROPPED_WITHIN_S;
    turningS = speedMps == 0 ? 0 : turningS + elapsedS;
    boolean mended = failed() && agrees && !agreeing && Math.abs(speedMps - lastMps) > MAX_STEP_MPS;
    agreeing = agrees;
    if (speedMps != lastMps) {
      changed = !Double.isNaN(lastMps);
      unchangedS = 0;
      othersThenMps = Double.NaN;
    }
    unchangedS += elapsedS;
    lastMps = speedMps;
    if (mended && speedMps != 0) {
      distrustS = MENDED_AFTER_S;
    } else if (jumped || (distrustS > 0 && !agrees)) {
      condemn();
    } else if (distrustS > 0 && speedMps != 0) {
      distrustS -= elapsedS;
    }
  }

  /** Returns true if the reading of a turning wheel has not changed for a while. */
  boolean unchanging() {
    return unchangedS > STUCK_AFTER_S && Math.abs(lastMps) > STUCK_ABOVE_MPS;
  }

  /** Takes the other axles' speed while this reading is unchanging. If they change, it is stuck. */
  void compare(double othersMps) {
    othersThenMps = Double.isNaN(othersThenMps) ? othersMps : othersThenMps;
    if (Math.abs(othersMps - othersThenMps) > STUCK_WHILE_MPS) {
      condemn();
    }
  }

  /**
   * Returns true if it shows a motion that has never changed, or not for longer than a pulse is
   * held.
   */
  boolean lingering() {
    return lastMps != 0
        && Math.abs(lastMps) <= STUCK_ABOVE_MPS
        && (unchangedS > LINGERING_S || !changed);
  }

  /** Returns true if the other axles rest, or have long had another speed than it shows. */
  boolean isLeftBy(double othersMps) {
    return othersMps == 0
        || (unchangedS > LINGERING_S && Math.abs(othersMps - lastMps) > LEFT_BY_MPS);
  }

  /** Returns true if it may set the reference: not if it is off that, and has never shown life. */
  boolean credible() {
    return !failed() && (changed || agreeing);
  }

  boolean stuck() {
    return failed() && unchanging();
  }

  void condemn() {
    distrustS = TRUSTED_AFTER_S;
  }

  void acquit() {
    distrustS = 0;
  }

  boolean failed() {
    return distrustS > 0 || leftBehind;
  }
}
