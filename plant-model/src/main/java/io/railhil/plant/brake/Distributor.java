package io.railhil.plant.brake;

import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.DistributorTiming;
import io.railhil.plant.vehicle.Lag;

/**
 * A graduated-release distributor with its auxiliary reservoir.
 *
 * <p>It compares the pipe with a control reservoir, which follows a slow leak but not an
 * application. Its output ramps towards the drop's share of a full application, as far as the air
 * in its own reservoir allows, so it needs neither the compressor nor the BCU. That reservoir
 * refills from the pipe through a choke, dp/dt = (pipe − p)/τ. Once it holds enough for a full
 * application, a finer choke takes over, which leaves the air to the rear of the train. As it first
 * applies, it vents a little of the pipe, which carries the application on down the train.
 */
final class Distributor {
  /** What a full application takes from the reservoir, and the least that can give one. */
  static final double FULL_APPLICATION_USE_BAR = 0.7;

  static final double FULL_APPLICATION_NEEDS_BAR = 3.8;

  private static final double APPLIES_AT_BAR = 0.25;
  private static final double RELEASES_AT_BAR = 0.15;
  private static final double IGNORED_FALL_BAR_PER_S = 0.008;
  private static final double RECHARGE_S = 15;
  private static final double TOP_UP_S = 90;
  private static final double READY_BAR = FULL_APPLICATION_NEEDS_BAR + FULL_APPLICATION_USE_BAR;
  private static final double ACCELERATOR_BAR = 0.3;

  private final BrakePipe pipe;
  private final int cell;
  private final double acceleratorBarL;
  private final double reservoirL;
  private final double stepS;
  private final double fillPerStep;
  private final double releasePerStep;
  private double controlBar = AirBrake.PIPE_BAR;
  private double reservoirBar = AirBrake.PIPE_BAR;
  private boolean applied;
  private boolean armed = true;
  private double share;
  private double spentBarL;
  double refilledBarL;

  /** Puts one on the pipe, for a car that begins at a distance behind the front. */
  Distributor(
      DistributorTiming timing,
      BrakePipe pipe,
      double aheadM,
      double lengthM,
      double reservoirL,
      double stepS) {
    this.pipe = pipe;
    this.reservoirL = reservoirL;
    this.stepS = stepS;
    cell = pipe.cellAt(aheadM + lengthM / 2);
    acceleratorBarL = ACCELERATOR_BAR * Math.min(pipe.cellL, BrakePipe.L_PER_M * lengthM);
    fillPerStep = 0.95 * stepS / timing.fillS();
    releasePerStep = 0.9 * stepS / timing.releaseS();
  }

  /** Goes to where the pipe's pressure would have brought it long ago. */
  void preset(boolean cutOut) {
    applied = controlBar - pipeBar() > APPLIES_AT_BAR;
    armed = !applied;
    share = applied && !cutOut ? wanted() : 0;
    reservoirBar = Math.max(pipeBar(), AirBrake.PIPE_BAR - share * FULL_APPLICATION_USE_BAR);
  }

  /**
   * Advances one step. One that is cut out releases at its own pace.
   *
   * @return the air that its cylinder takes, if its reservoir alone fills that
   */
  double step(boolean cutOut) {
    double pipeBar = pipeBar();
    applied = controlBar - pipeBar > (applied ? RELEASES_AT_BAR : APPLIES_AT_BAR);
    if (!applied) {
      controlBar =
          Lag.ramp(
              controlBar,
              Math.min(pipeBar, AirBrake.PIPE_BAR),
              AirBrake.PIPE_BAR,
              IGNORED_FALL_BAR_PER_S * stepS);
    } else if (armed) {
      pipe.take(cell, acceleratorBarL);
      spentBarL += acceleratorBarL;
    }
    double before = share;
    share = Lag.ramp(share, applied && !cutOut ? wanted() : 0, fillPerStep, releasePerStep);
    armed = !applied && share == 0;
    if (pipeBar > reservoirBar) {
      double riseBar =
          (pipeBar - reservoirBar) * stepS / (reservoirBar < READY_BAR ? RECHARGE_S : TOP_UP_S);
      reservoirBar += riseBar;
      refilledBarL += riseBar * reservoirL;
      pipe.take(cell, riseBar * reservoirL);
    }
    return share > before ? (share - before) * FULL_APPLICATION_USE_BAR * reservoirL : 0;
  }

  /** Takes air from its reservoir. */
  void draw(double barL) {
    reservoirBar -= barL / reservoirL;
    spentBarL += barL;
  }

  private double wanted() {
    double asked = (controlBar - pipeBar()) / AirBrake.FULL_SERVICE_REDUCTION_BAR;
    return Math.max(0, Math.min(Math.min(asked, 1), reservoirBar / FULL_APPLICATION_NEEDS_BAR));
  }

  /** Returns its output, as a share of a full application. */
  double share() {
    return share;
  }

  double pipeBar() {
    return pipe.pressureBar(cell);
  }

  double reservoirBar() {
    return reservoirBar;
  }

  /** Returns the air that it holds, and all that it has passed on or vented. */
  double accountedBarL() {
    return reservoirBar * reservoirL + spentBarL;
  }
}
