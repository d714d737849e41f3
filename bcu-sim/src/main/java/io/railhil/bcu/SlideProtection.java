package io.railhil.bcu;

import io.railhil.blocks.WheelWatch;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/** Works each axle's dump valve so that its brake stays within what the rail can take. */
final class SlideProtection {

  private static final double RELEASED_SHARE = 0.1;

  /**
   * An axle without a sensor gets this share for part of each turn, so that it is never long off.
   */
  private static final double BLIND_SHARE = 0.2;

  private static final double BLIND_TURN_S = 6;
  private static final double BLIND_BRAKED_S = 1;

  /** The valve holds within this share of the allowed pressure, which saves air. */
  private static final double DEAD_BAND = 0.04;

  private static final double LEAST_BAND_BAR = 0.07;

  /** Distributors that are letting go are not expected to add more than this at a time. */
  private static final double FEARED_BAR = 0.3;

  private static final double BEHIND_MPS = 0.8;
  private static final double REPORTED_FOR_S = 1;

  /** Above this share of the full service brake, the air can make a wheel slide under power too. */
  private static final double DRAGGING_SHARE = 0.1;

  /**
   * Cylinders that give only this share of the drives' force cannot make an axle show the speed.
   */
  private static final double IDLE_SHARE = 0.03;

  /** A lone witness gives up at most this many times the share that pairs of axles shift. */
  private static final double MOST_RELIEF_SHIFTS = 2;

  private final WheelWatch wheels;
  private final CylinderEstimate pressures;
  private final int[] driveOfAxle;
  private final double[] shareOfDrive;
  private final double drivenShare;
  private final boolean oneDrive;
  private final double maxBar;
  private final double electricPeakN;
  private final double[] electricN;
  private final VentingWatchdog watchdog;
  private final double[] sinceActedS;
  private final double[] sinceLimitedS;
  private double timeS;

  private double sinceWorkedS = REPORTED_FOR_S;

  SlideProtection(VehicleData vehicle) {
    wheels = new WheelWatch(vehicle);
    pressures = new CylinderEstimate(vehicle);
    driveOfAxle = vehicle.getAxlesList().stream().mapToInt(axle -> axle.getDrive() - 1).toArray();
    shareOfDrive =
        Arrays.stream(driveOfAxle)
            .mapToDouble(
                drive -> 1.0 / Arrays.stream(driveOfAxle).filter(it -> it == drive).count())
            .toArray();
    drivenShare = 1.0 / Arrays.stream(driveOfAxle).filter(drive -> drive >= 0).count();
    electricPeakN =
        vehicle.getElectricBrake().getForceNList().stream().mapToDouble(n -> n).max().orElse(0);
    maxBar = vehicle.getBrake().getMaxBar();
    oneDrive = vehicle.getDrive().getConverterCount() == 1;
    electricN = new double[driveOfAxle.length];
    watchdog = new VentingWatchdog(driveOfAxle.length);
    sinceActedS = new double[driveOfAxle.length];
    Arrays.fill(sinceActedS, REPORTED_FOR_S);
    sinceLimitedS = sinceActedS.clone();
  }

  /** Estimates the train's speed, and returns it. */
  double observe(BcuSensors in, BcuCommand last, Axles axles, boolean tcuHeard, double elapsedS) {
    pressures.step(in, last, axles, elapsedS);
    double sign = Math.signum(wheels.speedMps());
    double frictionN = 0;
    double drivesN = 0;
    for (int i = 0; i < driveOfAxle.length; i++) {
      boolean driven = tcuHeard && driveOfAxle[i] >= 0;
      electricN[i] = driven ? in.tcuElectricBrakeN[driveOfAxle[i]] * shareOfDrive[i] : 0;
      boolean pulled = driven && !(pressures.bar[i] > axles.touchBar && fallsBehind(in, i));
      double tractionN = pulled ? in.direction * in.tcuTractionN * drivenShare : 0;
      wheels.readingMps[i] = in.wheelSpeedMps[i];
      wheels.doubtForce(i, pressures.isBlind(i));
      double airN = axles.forceN(i, pressures.bar[i]);
      frictionN += airN;
      drivesN += electricN[i];
      wheels.appliedN[i] = tractionN - sign * (electricN[i] + airN);
    }
    wheels.helpless = frictionN < IDLE_SHARE * drivesN;
    wheels.parked = in.parking;
    wheels.emergency = in.emergency;
    wheels.unknownN = tcuHeard ? 0 : in.dynamicBrake * electricPeakN;
    // Under power, slip is the TCU's to deal with.
    boolean powered =
        tcuHeard && in.tcuTractionN > 0 && frictionN < DRAGGING_SHARE * axles.fullServiceN;
    wheels.step(!in.protectionOff && !powered, in.pipeBar, elapsedS);
    return wheels.speedMps();
  }

  /** The TCU does not say which drives pull, but an axle that falls behind the others has none. */
  private boolean fallsBehind(BcuSensors in, int axle) {
    if (in.tcuTractionN == 0) {
      return false;
    }
    int ahead = 0;
    for (float otherMps : in.wheelSpeedMps) {
      ahead += in.direction * (otherMps - in.wheelSpeedMps[axle]) > BEHIND_MPS ? 1 : 0;
    }
    return 2 * ahead > in.wheelSpeedMps.length;
  }

  /** Sets the dump valves, given the pressures already commanded. */
  void act(BcuSensors in, Axles axles, BcuCommand out, double elapsedS) {
    // At rest, a wheel that turns the reverser's way is spinning, and venting would let it run.
    int direction = (wheels.speedMps() == 0 ? in.direction : wheels.speedMps()) < 0 ? 1 : -1;
    boolean releasing = !axles.indirectMayApply(in);
    timeS += elapsedS;
    watchdog.step(in.parking, elapsedS);
    out.holdMask = 0;
    out.ventMask = 0;
    long turningMask = 0;
    for (int i = 0; i < driveOfAxle.length; i++) {
      double wantedN = wantedN(i, axles, out.cylinderBar[i], releasing);
      double allowedN = wheels.allowN(i, wantedN + electricN[i], direction) - electricN[i];
      if (wheels.sensorFailed(i) && timeS % BLIND_TURN_S < BLIND_BRAKED_S) {
        allowedN = Math.max(allowedN, BLIND_SHARE * wantedN);
      }
      sinceLimitedS[i] = allowedN < wantedN - 1 ? 0 : sinceLimitedS[i] + elapsedS;
      allowedN = Math.min(allowedN, witnessLimitN(i, in, axles));
      turningMask |= wheels.sensorFailed(i) || in.wheelSpeedMps[i] == 0 ? 0 : 1L << i;
      sinceActedS[i] += elapsedS;
      boolean unasked = out.cylinderBar[i] == 0 && !distributorsMayAct();
      // What the electric brake gives for its own lever stays, whatever the axle may have.
      double leftN = (in.dynamicBrake > 0 ? Math.max(0, allowedN) : allowedN) + electricN[i];
      boolean released = allowedN < wantedN && leftN < RELEASED_SHARE * axles.serviceN[i];
      if (wantedN == 0 || unasked) {
        watchdog.reset(i);
      }
      if (wantedN > 0 && watchdog.allows(i, released) && allowedN < wantedN - 1) {
        steer(i, axles, allowedN, out);
      }
    }
    sinceWorkedS = (out.ventMask & turningMask) == 0 ? sinceWorkedS + elapsedS : 0;
    out.sand = in.emergency && sliding();
  }

  /** Returns the most force that an axle's air brake may come to give if its valve rests. */
  private double wantedN(int axle, Axles axles, double commandedBar, boolean releasing) {
    double bar = pressures.bar[axle];
    // A pressure above the command comes from elsewhere, and may rise further.
    double comingBar =
        bar > commandedBar + LEAST_BAND_BAR
            ? Math.min(maxBar, bar * (1 + DEAD_BAND))
            : commandedBar;
    double fearedN = pressures.indirectShare * axles.emergencyN(axle);
    if (releasing) {
      fearedN = Math.min(fearedN, axles.forceN(axle, Math.max(bar, axles.touchBar) + FEARED_BAR));
    }
    return Math.max(fearedN, axles.forceN(axle, comingBar));
  }

  /**
   * The distributors' brake cannot be shifted. So while a slide of all the axles is suspected under
   * the back-up handle, the last axle has less than the strongest of the others.
   */
  private double witnessLimitN(int axle, BcuSensors in, Axles axles) {
    boolean handleAlone = axles.indirectMayApply(in) && in.brake == 0 && !in.emergency;
    if (!handleAlone
        || wheels.brakeShift() == 0
        || axle != driveOfAxle.length - 1
        || isBlind(axle)) {
      return Double.MAX_VALUE;
    }
    double relief = wheels.brakeShift() * Math.min(MOST_RELIEF_SHIFTS, driveOfAxle.length / 2.0);
    double othersBar = 0;
    for (int other = 0; other < axle; other++) {
      othersBar = Math.max(othersBar, pressures.bar[other]);
    }
    return othersBar > axles.touchBar
        ? (1 - relief) * axles.forceN(axle, othersBar)
        : Double.MAX_VALUE;
  }

  private void steer(int axle, Axles axles, double allowedN, BcuCommand out) {
    double pressureBar = pressures.bar[axle];
    double allowedBar = axles.pressureBar(axle, Math.max(0, allowedN));
    double bandBar = Math.max(DEAD_BAND * allowedBar, LEAST_BAND_BAR);
    // A pressure that is only worked out may be too low, so a wheel that needs none is vented.
    boolean doubted = pressures.isBlind(axle) && allowedBar <= axles.touchBar;
    if (doubted || pressureBar > allowedBar + bandBar) {
      out.ventMask |= 1L << axle;
    } else if (pressureBar > allowedBar - bandBar) {
      if (out.cylinderBar[axle] < pressureBar - bandBar && !distributorsMayAct()) {
        // To hold now would trap air that is on its way out.
        return;
      }
      out.holdMask |= 1L << axle;
    } else if (pressureBar < LEAST_BAND_BAR) {
      // The valve is open and no air comes, so the brake that was feared is not there.
      return;
    }
    sinceActedS[axle] = 0;
  }

  /** Returns true if an axle's valve has lately had a say in its pressure. */
  boolean acting(int axle) {
    return sinceActedS[axle] < REPORTED_FOR_S;
  }

  /** Returns the weight with which an axle is to share in the service brake. It is usually 1. */
  double weight(int axle) {
    return 1 + (axle % 2 == 0 ? 1 : -1) * wheels.brakeShift();
  }

  /** Returns the air that an axle is to add to an electric brake that a lone drive cannot shift. */
  double witnessN(int axle, double electricBrakeN) {
    return oneDrive && axle % 2 == 0
        ? wheels.brakeShift() * electricBrakeN / driveOfAxle.length
        : 0;
  }

  boolean isBlind(int axle) {
    return pressures.isBlind(axle);
  }

  /**
   * Returns true if a valve has lately vented whose axle has a sound sensor and is seen to turn.
   */
  boolean working() {
    return sinceWorkedS < REPORTED_FOR_S;
  }

  boolean distributorsMayAct() {
    return pressures.indirectShare > 0;
  }

  /** Returns true if a valve has lately worked for a slide, and not only for a witness. */
  boolean sliding() {
    for (int i = 0; i < sinceActedS.length; i++) {
      if (acting(i) && sinceLimitedS[i] < REPORTED_FOR_S) {
        return true;
      }
    }
    return false;
  }

  int diagnostics() {
    int codes = BcuCode.SLIDING.when(sliding()) | BcuCode.SPEED_SENSOR.when(wheels.sensorFailed());
    for (int i = 0; i < driveOfAxle.length; i++) {
      codes |= BcuCode.VENTING_TIMED_OUT.when(watchdog.expired(i));
    }
    return codes;
  }
}
