package io.railhil.bcu;

import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.CarData;
import io.railhil.proto.v1.VehicleData;

/**
 * Holds a train that has come to rest under a lever or just after it, and lets it go as traction
 * takes the load.
 *
 * <p>It also catches a train that rolls back under power. If all the traction there is cannot stop
 * that, the train has stalled, and is held until the driver moves the throttle.
 */
final class HoldingBrake {
  private static final double UNDER_WAY_MPS = 1 / 3.6;

  /** A train that has crept on for this long is under way too, though its traction has gaps. */
  private static final double UNDER_WAY_S = 3;

  /**
   * Above this, a reverser against the motion is a slip of the hand, and no train that rolls back.
   */
  private static final double ROLLING_BACK_MPS = 15 / 3.6;

  private static final double STUCK_BELOW_MPS = 0.6;
  private static final double STALL_AFTER_S = 3;
  private static final double THROTTLE_MOVED = 0.05;

  /** A train that rolls back gets this much more than the holding brake, to catch it sooner. */
  private static final double CATCHING = 1.5;

  /**
   * That brake and the traction beside it stay within this, which a dry rail gives an empty train.
   */
  private static final double DRY_GRIP_N_PER_KG = 0.25 * 9.81;

  /**
   * Traction may be too little for the gradient, so what it has not taken over goes this slowly.
   */
  private static final double EASING_S = 8;

  /**
   * A stop that shows within this time of the last lever is held too. Wheels that spun on the spot
   * must first come to rest, and a sensor is slow to read 0.
   */
  private static final double LATE_STOP_S = 4;

  /**
   * Even under power, a stop that shows within this time of the brake is held until traction comes.
   */
  private static final double UNSEEN_STOP_S = 1;

  /** Within this of its full pressure, the pipe lets the hauled cars release. */
  private static final double PIPE_FULL_BAR = 0.1;

  private enum State {
    RELEASED,
    HOLDING,
    STARTING,
    STALLED
  }

  private final boolean hauling;
  private final double dryGripN;
  private final double periodS;
  private final double releasedPipeBar;
  private State state = State.RELEASED;
  private double lastMps;
  private double losingS;
  private double onwardS;
  private double unansweredS;
  private double sinceLeverS = LATE_STOP_S;
  private double sinceBrakeS = LATE_STOP_S;
  private double easedN;
  private double stallThrottle;
  private int stallDirection;

  HoldingBrake(VehicleData vehicle, double periodS) {
    hauling = vehicle.getHauling();
    dryGripN =
        DRY_GRIP_N_PER_KG * vehicle.getCarsList().stream().mapToDouble(CarData::getMassKg).sum();
    releasedPipeBar = vehicle.getBrake().getPipeBar() - PIPE_FULL_BAR;
    this.periodS = periodS;
  }

  /** Goes on holding a train that is found standing with its brake on. */
  void resume() {
    state = State.HOLDING;
  }

  /** Takes it that a lever has just been applied, as one may have been before a restart. */
  void assumeLever() {
    sinceLeverS = 0;
  }

  /** A pipe that is lowered past the BCU makes a TCU cut its traction, so it counts as a brake. */
  void followPipe(boolean lowered) {
    sinceBrakeS = lowered ? 0 : sinceBrakeS;
  }

  /** Runs one cycle, and returns how much of its full force is wanted. */
  double step(BcuSensors in, double speedMps, boolean emergency, boolean tcuHeard, double fullN) {
    boolean alone = oneWheelCrawls(in, speedMps);
    boolean stopped = speedMps * lastMps < 0 || speedMps == 0 || alone;
    double seenS = seenS(speedMps);
    lastMps = speedMps;
    boolean braking = in.brake > 0 || emergency;
    boolean powering = !braking && asksForTraction(in);
    boolean settled = tcuHeard && in.tcuTractionSettled;
    double onwardMps = alone ? Math.min(0, speedMps * in.direction) : speedMps * in.direction;
    losingS = powering && settled && onwardMps < 0 ? losingS + periodS : 0;

    onwardS = onwardMps > 0 ? onwardS + periodS : 0;
    unansweredS = isUnanswered(in, tcuHeard) ? unansweredS + periodS : 0;
    sinceLeverS = powering || braking ? 0 : sinceLeverS + seenS;
    sinceBrakeS = braking ? 0 : sinceBrakeS + periodS;
    boolean toBeHeld = powering ? sinceBrakeS < UNSEEN_STOP_S : sinceLeverS < LATE_STOP_S;
    boolean rollingBack = powering && rollsBack(onwardMps) && anyWheelTurnsBack(in);

    State next =
        switch (state) {
          case RELEASED -> whenReleased(toBeHeld && stopped, rollingBack, settled);
          case HOLDING -> powering ? State.STARTING : State.HOLDING;
          case STARTING -> powering ? whenStarting(onwardMps, settled) : State.HOLDING;
          case STALLED -> whenStalled(in);
        };
    if (state != State.STALLED) {
      stallThrottle = in.throttle;
      stallDirection = in.direction;
    }
    state = next;

    return forceN(in, onwardMps, powering, tcuHeard, fullN);
  }

  /**
   * Returns how much of this cycle counts as time under way. A speed that never changes may be a
   * stuck sensor's, and hide that the train has stopped.
   */
  private double seenS(double speedMps) {
    return speedMps == lastMps && Math.abs(speedMps) > STUCK_BELOW_MPS ? 0 : periodS;
  }

  private static boolean asksForTraction(BcuSensors in) {
    return in.throttle > 0 && in.direction != 0 && in.dynamicBrake == 0 && !in.parking;
  }

  /** Hauled cars let go for a start, so they must be braked again if no traction comes. */
  private boolean isUnanswered(BcuSensors in, boolean tcuHeard) {
    return hauling
        && state == State.STARTING
        && (!tcuHeard || in.tcuTractionN == 0)
        && in.pipeBar > releasedPipeBar;
  }

  private double forceN(
      BcuSensors in, double onwardMps, boolean powering, boolean tcuHeard, double fullN) {
    boolean settled = tcuHeard && in.tcuTractionSettled;
    boolean easing = state == State.STARTING && onwardMps == 0 && tcuHeard && in.tcuTractionN > 0;
    // A throttle that is moved a little must not bring back what has already gone.
    easedN = easing ? easedN + (settled ? fullN * periodS / EASING_S : 0) : 0;
    if (state == State.STARTING && onwardMps >= 0 && tcuHeard) {
      return Math.max(0, fullN - in.tcuTractionN - easedN);
    }
    if (state == State.RELEASED) {
      return 0;
    }
    double roomN = Math.max(0, dryGripN - (tcuHeard ? in.tcuTractionN : 0));
    return powering && onwardMps < 0 ? Math.min(CATCHING * fullN, roomN) : fullN;
  }

  private static State whenReleased(boolean brakedToRest, boolean rollingBack, boolean settled) {
    if (rollingBack) {
      return settled ? State.STALLED : State.STARTING;
    }
    return brakedToRest ? State.HOLDING : State.RELEASED;
  }

  /** A reverser that has been turned the way the train rolls ends the stall too. */
  private State whenStalled(BcuSensors in) {
    boolean moved = Math.abs(in.throttle - stallThrottle) > THROTTLE_MOVED;
    return in.throttle == 0 || moved || in.direction == -stallDirection
        ? State.HOLDING
        : State.STALLED;
  }

  /** One sensor of many does not show motion, since it may have stuck in the stop. */
  private static boolean oneWheelCrawls(BcuSensors in, double speedMps) {
    int turning = 0;
    for (float wheelMps : in.wheelSpeedMps) {
      turning += wheelMps == 0 ? 0 : 1;
    }
    return turning == 1 && in.wheelSpeedMps.length > 2 && Math.abs(speedMps) < STUCK_BELOW_MPS;
  }

  private static boolean rollsBack(double onwardMps) {
    return onwardMps < 0 && onwardMps > -ROLLING_BACK_MPS;
  }

  private static boolean anyWheelTurnsBack(BcuSensors in) {
    for (float wheelMps : in.wheelSpeedMps) {
      if (wheelMps * in.direction < 0) {
        return true;
      }
    }
    return false;
  }

  /** A train that has not moved is held again when the throttle closes, however long it pulled. */
  private State whenStarting(double onwardMps, boolean settled) {
    if (onwardMps > UNDER_WAY_MPS || onwardS > UNDER_WAY_S || (settled && onwardMps > 0)) {
      return State.RELEASED;
    }
    return Math.max(losingS, unansweredS) > STALL_AFTER_S
            || (settled && easedN > 0 && onwardMps < 0)
        ? State.STALLED
        : State.STARTING;
  }

  /** Returns true while the whole train must be held, hauled cars too. */
  boolean holdsTrain() {
    return state == State.HOLDING || state == State.STALLED;
  }

  boolean stalled() {
    return state == State.STALLED;
  }
}
