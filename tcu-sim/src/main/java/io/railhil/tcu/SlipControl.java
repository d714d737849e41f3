package io.railhil.tcu;

import io.railhil.blocks.WheelWatch;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.DriveKind;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Keeps each drive's force within what the rail can take, and sands while that is less than is
 * wanted.
 */
final class SlipControl {
  private static final double SAND_AFTER_S = 0.5;
  private static final double SAND_FOR_S = 5;

  /** Less than this share of the force is not worth sand. */
  private static final double SAND_FROM_SHARE = 0.15;

  /** A slow drive stays limited long after its wheels grip again, and needs no sand then. */
  private static final double SLIP_REMEMBERED_S = 2;

  private static final double SLIPPING_MPS = 0.08;

  /** While the drives give under this share of the air brake's force, sand is the BCU's to ask. */
  private static final double DRIVES_SHARE = 0.3;

  /** Sand that is laid as a train stops would keep its wheels from shorting a track circuit. */
  private static final double NO_SAND_BELOW_MPS = 5 / 3.6;

  /** Drives that give only this share of the air's force cannot make an axle show the speed. */
  private static final double IDLE_SHARE = 0.1;

  private static final double REPORTED_FOR_S = 0.5;

  /**
   * Wheels that gain this much more than their force explains are on a descent, or all slipping.
   */
  private static final double SUSPECT_MPS2 = 0.15;

  /** Below this speed, such a gain is that of a train which stops against its traction. */
  private static final double SUSPECT_ABOVE_MPS = 0.6;

  private static final double SHAFT_TELLS_MPS = 0.2;
  private static final double STARTED_MPS = 2.5;

  private static final double SUSPICION_S = 0.5;
  private static final double WITNESS_SHARE = 0.03;
  private static final double MOST_RELIEF = 0.25;

  private final WheelWatch wheels;
  private final TorsionWatch[] torsion;
  private final boolean allDriven;
  private final int[][] axlesOfDrive;
  private final double[] wheelMps;
  private final ShaftCheck[] shafts;
  private double suspicion;

  private double sinceSlipS;
  private double limitingS;
  private double sinceLimitedS = Double.MAX_VALUE;
  private double sandLeftS;
  private double wantedN;
  private double withheldN;
  private double meanLackingShare;

  SlipControl(VehicleData vehicle) {
    wheels = new WheelWatch(vehicle);
    axlesOfDrive = new int[vehicle.getDrive().getConverterCount()][];
    Arrays.setAll(
        axlesOfDrive,
        drive ->
            IntStream.range(0, vehicle.getAxlesCount())
                .filter(axle -> vehicle.getAxles(axle).getDrive() == drive + 1)
                .toArray());
    torsion = new TorsionWatch[vehicle.getAxleTorsionHz() > 0 ? axlesOfDrive.length : 0];
    Arrays.setAll(torsion, drive -> new TorsionWatch(vehicle, drive, axlesOfDrive[drive]));
    allDriven =
        vehicle.getDrive().getKind() != DriveKind.DRIVE_KIND_LINEAR
            && axlesOfDrive.length > 1
            && vehicle.getAxlesList().stream().allMatch(axle -> axle.getDrive() > 0);
    wheelMps = new double[vehicle.getAxlesCount()];
    shafts = Arrays.stream(axlesOfDrive).map(ShaftCheck::new).toArray(ShaftCheck[]::new);
  }

  /**
   * Estimates the train's speed. A shaft sensor is finer than its axle's, so it is used where it
   * can be.
   */
  void observe(TcuSensors in, DriveChannel[] channels, FrictionEstimate friction, double elapsedS) {
    double sign = Math.signum(wheels.speedMps());
    for (int i = 0; i < wheelMps.length; i++) {
      wheelMps[i] = in.wheelSpeedMps[i];
      wheels.readingMps[i] = wheelMps[i];
      wheels.appliedN[i] = -sign * friction.axleN[i];
    }
    double drivesN = 0;
    for (int drive = 0; drive < channels.length; drive++) {
      drivesN += Math.abs(channels[drive].forceN);
      int[] own = axlesOfDrive[drive];
      shafts[drive].step(in.driveSpeedMps[drive], wheelMps, wheels, in, elapsedS);
      for (int axle : own) {
        wheels.appliedN[axle] += channels[drive].forceN / own.length;
      }
      if (own.length == 1
          && shafts[drive].beyondDoubt()
          && !(torsion.length > 0 && torsion[drive].swinging())) {
        wheels.readingMps[own[0]] = in.driveSpeedMps[drive];
      }
      standInForDeadSensor(own, in.driveSpeedMps[drive]);
    }
    for (int drive = 0; drive < torsion.length; drive++) {
      torsion[drive].step(in, limiting(), elapsedS);
      for (int axle : axlesOfDrive[drive]) {
        wheels.watchTorsion(axle, torsion[drive].aim, torsion[drive].vibrating);
      }
    }
    wheels.parked = in.parking;
    wheels.emergency = in.emergency;
    wheels.helpless = drivesN < IDLE_SHARE * friction.totalN;
    wheels.step(!in.protectionOff, in.pipeBar, elapsedS);
    boolean suspect =
        allDriven
            && !in.protectionOff
            && in.throttle > 0
            && !limiting()
            && speedMps() * in.direction > SUSPECT_ABOVE_MPS
            && wheels.unexplainedMps2(in.direction) > SUSPECT_MPS2;
    suspicion = Limit.clamp(suspicion + (suspect ? elapsedS : -elapsedS) / SUSPICION_S, 0, 1);
    sinceLimitedS += elapsedS;
    decideSand(in, drivesN < DRIVES_SHARE * friction.totalN, elapsedS);
  }

  /**
   * A sensor that is dead in a start looks like the only wheel that grips. But the shaft reads the
   * mean of its axles, and so shows whether that one turns with the others.
   */
  private void standInForDeadSensor(int[] own, double shaftMps) {
    if (own.length == 1
        || Math.abs(shaftMps) < SHAFT_TELLS_MPS
        || Math.abs(shaftMps) > STARTED_MPS) {
      return;
    }
    double sumMps = 0;
    for (int axle : own) {
      sumMps += wheelMps[axle];
    }
    boolean allTurn =
        Math.abs(shaftMps - sumMps / (own.length - 1))
            < Math.abs(shaftMps - sumMps / own.length) / 2;
    for (int axle : own) {
      wheels.readingMps[axle] = allTurn && wheelMps[axle] == 0 ? shaftMps : wheelMps[axle];
    }
  }

  private void decideSand(TcuSensors in, boolean airLeads, double elapsedS) {
    boolean onAir =
        in.throttle == 0 && !in.emergency && (airLeads || Math.abs(speedMps()) < NO_SAND_BELOW_MPS);
    double lackingShare = wantedN > 0 ? withheldN / wantedN : 0;
    meanLackingShare += (lackingShare - meanLackingShare) * elapsedS / (SAND_AFTER_S + elapsedS);
    // An endless decay would reach subnormal numbers, which are slow.
    meanLackingShare = meanLackingShare < 1e-9 ? 0 : meanLackingShare;
    wantedN = 0;
    withheldN = 0;
    limitingS = limiting() && !onAir ? limitingS + elapsedS : 0;
    sinceSlipS = slipping() && !onAir ? 0 : sinceSlipS + elapsedS;
    sandLeftS =
        limitingS > SAND_AFTER_S
                && sinceSlipS < SLIP_REMEMBERED_S
                && meanLackingShare > SAND_FROM_SHARE
            ? SAND_FOR_S
            : Math.max(0, sandLeftS - elapsedS);
  }

  private boolean slipping() {
    for (double readMps : wheelMps) {
      if (Math.abs(readMps - wheels.speedMps()) > SLIPPING_MPS) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns as much of a drive's force, forward positive, as its axles can take beside their
   * friction.
   */
  double allowN(int drive, double forceN, FrictionEstimate friction) {
    int[] own = axlesOfDrive[drive];
    int direction = (int) Math.signum(forceN);
    double eachN = Math.abs(forceN) / own.length;
    double allowedN = eachN;
    boolean anySeen = false;
    for (int axle : own) {
      anySeen |= !wheels.sensorFailed(axle);
    }
    for (int i = 0; i < own.length && direction != 0; i++) {
      if (anySeen && wheels.sensorFailed(own[i])) {
        continue;
      }
      double besideN = -direction * Math.signum(speedMps()) * friction.axleN[own[i]];
      double totalN = wheels.allowN(own[i], eachN + besideN, direction);
      if (totalN < eachN + besideN) {
        // An axle that may have nothing gets nothing, since its friction may be a false reading.
        allowedN = Math.min(allowedN, totalN == 0 ? 0 : Math.max(0, totalN - besideN));
      }
    }
    wantedN += eachN;
    withheldN += eachN - allowedN;
    if (allowedN == eachN) {
      return forceN;
    }
    sinceLimitedS = 0;
    return direction * allowedN * own.length;
  }

  /**
   * Returns the share of its traction that a drive is to give. While every axle may be slipping
   * alike, the rearmost gives a little less, and so falls behind the others if they are.
   */
  double witnessShare(int drive, int direction) {
    boolean rearmost = drive == (direction > 0 ? axlesOfDrive.length - 1 : 0);
    return rearmost
        ? 1 - suspicion * Math.min(MOST_RELIEF, WITNESS_SHARE * axlesOfDrive.length)
        : 1;
  }

  double brakeShift() {
    return wheels.brakeShift();
  }

  double speedMps() {
    return wheels.speedMps();
  }

  boolean limiting() {
    return sinceLimitedS < REPORTED_FOR_S;
  }

  boolean sanding() {
    return sandLeftS > 0;
  }

  boolean shaftFailed(int drive) {
    return shafts[drive].failed();
  }

  boolean sensorFailed() {
    return wheels.sensorFailed();
  }
}
