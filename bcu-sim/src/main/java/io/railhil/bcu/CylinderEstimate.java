package io.railhil.bcu;

import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.BrakeData;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/**
 * The pressures that slide protection works with. Each is its sensor's reading, unless that reads
 * nothing while the cylinder is being filled. Then it follows from the commands to the valves.
 */
final class CylinderEstimate {
  private static final double NOTHING_BAR = 0.05;

  /** No cylinder loses this much in one cycle. */
  private static final double DROP_BAR = 0.3;

  private static final double LEAP_BAR = 0.8;
  private static final double LEAP_WITHIN_S = 0.05;
  private static final double CONFIRM_S = 0.3;

  /** From this share of a full reduction on, the distributors surely fill the cylinders. */
  private static final double SURE_SHARE = 0.3;

  /** Distributors have let go within this time of the pipe being full again. */
  private static final double RELEASE_S = 20;

  private final BrakeData brake;
  private final double lagS;
  private final double confirmS;
  private final double touchBar;
  private final double[] emptyS;
  private final double[] readBefore;
  private final double[] offsetBar;

  /** The most that the distributors may be giving, as a share of their full pressure. */
  double indirectShare = Double.NaN;

  final double[] bar;

  CylinderEstimate(VehicleData vehicle) {
    brake = vehicle.getBrake();
    lagS = brake.getLagS();
    confirmS = brake.getDeadTimeS() + CONFIRM_S;
    touchBar = brake.getTouchBar();
    emptyS = new double[vehicle.getAxlesCount()];
    bar = new double[emptyS.length];
    offsetBar = new double[emptyS.length];
    readBefore = new double[emptyS.length];
    Arrays.fill(readBefore, Double.NaN);
  }

  /** Returns true if an axle's pressure is worked out, and not read. */
  boolean isBlind(int axle) {
    return emptyS[axle] >= confirmS;
  }

  /** No pressure leaps, so a reading that does has gained or lost an offset. */
  private void followOffset(int axle, double readBar, double elapsedS) {
    double leapBar = readBar - readBefore[axle];
    if (Math.abs(leapBar) > LEAP_BAR && elapsedS < LEAP_WITHIN_S && !isBlind(axle)) {
      offsetBar[axle] += leapBar;
    }
    offsetBar[axle] = offsetBar[axle] < DROP_BAR ? 0 : Math.min(offsetBar[axle], readBar);
    readBefore[axle] = readBar;
  }

  /**
   * Returns the mean pressure of the filled cylinders, or 0 if they are too few to go by. One is
   * enough if a pressure is expected, and otherwise most must be filled.
   */
  private double commonBar(BcuSensors in, boolean expected) {
    int filled = 0;
    double sumBar = 0;
    for (float cylinderBar : in.cylinderBar) {
      filled += cylinderBar > touchBar ? 1 : 0;
      sumBar += cylinderBar;
    }
    return 2 * filled > (expected ? 0 : bar.length) ? sumBar / filled : 0;
  }

  /** Runs one cycle on the last command. */
  void step(BcuSensors in, BcuCommand last, Axles axles, double elapsedS) {
    double calledShare =
        axles.indirectMayApply(in)
            ? Math.min(1, (brake.getPipeBar() - in.pipeBar) / brake.getFullServiceReductionBar())
            : 0;
    double commonBar = commonBar(in, calledShare > SURE_SHARE);
    if (Double.isNaN(indirectShare)) {
      // After a restart, a pressure that the lever does not ask for may be the distributors'.
      indirectShare = in.brake > 0 ? 0 : commonBar / brake.getMaxBar();
    }
    indirectShare = Math.max(in.emergency ? 1 : calledShare, indirectShare - elapsedS / RELEASE_S);
    boolean surelyFed = commonBar > touchBar + DROP_BAR;
    // The distributors may let go later than expected, which the other cylinders show.
    double indirectBar =
        Math.max(indirectShare * brake.getMaxBar(), in.brake == 0 && !in.emergency ? commonBar : 0);
    for (int i = 0; i < bar.length; i++) {
      boolean venting = (last.ventMask >> i & 1) != 0;
      double fedBar = Math.max(last.cylinderBar[i], indirectBar);
      double targetBar = venting ? 0 : (last.holdMask >> i & 1) != 0 ? bar[i] : fedBar;
      boolean wasBlind = isBlind(i);
      followOffset(i, in.cylinderBar[i], elapsedS);
      if (in.cylinderBar[i] > NOTHING_BAR) {
        emptyS[i] = 0;
      } else if (bar[i] > DROP_BAR) {
        emptyS[i] = confirmS;
      } else if (targetBar > touchBar && (last.cylinderBar[i] > touchBar || surelyFed)) {
        emptyS[i] += elapsedS;
      } else if (emptyS[i] < confirmS) {
        emptyS[i] = 0;
      }
      if (isBlind(i) && !wasBlind && bar[i] <= NOTHING_BAR) {
        bar[i] = commonBar;
      }
      bar[i] =
          !isBlind(i)
              ? in.cylinderBar[i] - offsetBar[i]
              : bar[i] + (targetBar - bar[i]) * elapsedS / (lagS + elapsedS);
    }
  }
}
