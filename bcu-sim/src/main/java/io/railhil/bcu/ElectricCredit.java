package io.railhil.bcu;

import io.railhil.blocks.FrameGap;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;

/**
 * How much of each axle's braking the electric brake can be trusted with.
 *
 * <p>The TCU's offer counts unless it is fading, silent or has been failing to deliver. In the last
 * case only what it reports as achieved counts, until the brake is released. Air is handed back no
 * faster than the jerk limit, since a TCU may raise its brake no faster.
 */
final class ElectricCredit {
  /** Air takes over a fading brake over this time, slowly enough for a delayed TCU to keep pace. */
  private static final double TAKE_OVER_S = 0.45;

  private static final double SHORT_FOR_S = 0.3;
  private static final double SHORT_SHARE = 0.15;
  private static final double NOISE_SHARE = 0.02;

  /** A TCU that leaves room for a false pressure cannot give its offer, so less is borne then. */
  private static final double WARY_SHORT_SHARE = 0.04;

  /** A brake that rises at this share of the jerk limit, over this time, is on its way. */
  private static final double RISING_SHARE = 0.5;

  private static final double RISING_S = 0.1;

  /** The count may rise a little faster than the demand, so that rounding never calls for air. */
  private static final double RAMP_MARGIN = 1.01;

  /** Air that is in use goes at this share of the jerk limit, which any TCU can follow. */
  private static final double HAND_BACK_SHARE = 0.8;

  private final double periodS;
  private final double jerkNPerS;
  private double laggedN;
  private double usedN;
  private boolean airInUse;
  private final int[] driveOfAxle;
  private final int[] axlesOfDrive;
  private double shortS;
  private double heardN;
  private double unfaded = 1;

  final double[] axleN;
  boolean silent;
  boolean distrusted;
  private boolean pressureFalse;

  /** The electric brake that the TCU reports of all its drives. */
  double achievedN;

  ElectricCredit(VehicleData vehicle, double periodS) {
    this.periodS = periodS;
    jerkNPerS = (double) vehicle.getJerkLimitMps3() * vehicle.getTrainInertiaKg();
    driveOfAxle = vehicle.getAxlesList().stream().mapToInt(axle -> axle.getDrive() - 1).toArray();
    axlesOfDrive = new int[vehicle.getDrive().getConverterCount()];
    Arrays.stream(driveOfAxle).filter(drive -> drive >= 0).forEach(drive -> axlesOfDrive[drive]++);
    axleN = new double[driveOfAxle.length];
  }

  void validate(BcuSensors in, boolean afterGap, boolean falsePressure) {
    pressureFalse = falsePressure;
    distrusted |= afterGap;
    silent = FrameGap.busSilent(in.tcuAgeUs, silent);
    achievedN = 0;
    for (float driveN : in.tcuElectricBrakeN) {
      achievedN += driveN;
    }
  }

  void step(BcuSensors in, boolean fading, double demandN, double frictionN, double fullServiceN) {
    double offeredN = 0;
    for (int drive = 0; drive < axlesOfDrive.length; drive++) {
      offeredN += in.tcuElectricAvailableN[drive];
    }
    // What the TCU reports is its answer to the request of one round trip ago.
    double roundTripS = silent ? 0 : 2e-6 * in.tcuAgeUs;
    heardN += (demandN - heardN) * periodS / (roundTripS + periodS);
    heardN = Math.min(heardN, demandN);
    double expectedN = Math.min(offeredN, heardN - frictionN);
    boolean isShort =
        achievedN
            < (1 - (pressureFalse ? WARY_SHORT_SHARE : SHORT_SHARE)) * expectedN
                - NOISE_SHARE * fullServiceN;
    shortS = !rises(fullServiceN) && isShort && !in.emergency && !fading ? shortS + periodS : 0;
    distrusted = demandN > 0 && (distrusted || shortS > SHORT_FOR_S + roundTripS);
    count(in, fading, demandN, offeredN);
  }

  /** Sets what each axle's electric brake counts for. */
  private void count(BcuSensors in, boolean fading, double demandN, double offeredN) {

    // Once the air has taken over it keeps the brake, even if the train gains speed again.
    boolean onAir = fading || (unfaded < 1 && demandN > 0);
    unfaded = onAir ? Math.max(0, unfaded - periodS / TAKE_OVER_S) : 1;
    double trustedSumN = distrusted ? achievedN : offeredN;
    double countedN =
        Math.max(usedN, achievedN)
            + (airInUse ? HAND_BACK_SHARE : RAMP_MARGIN) * jerkNPerS * periodS;
    usedN = Math.min(Math.min(countedN, trustedSumN), demandN);
    airInUse = usedN < demandN;
    double share = trustedSumN > 0 && (onAir || airInUse) ? unfaded * usedN / trustedSumN : 1;
    float[] trustedN = distrusted ? in.tcuElectricBrakeN : in.tcuElectricAvailableN;
    for (int i = 0; i < axleN.length; i++) {
      int drive = driveOfAxle[i];
      boolean counts = drive >= 0 && !silent;
      axleN[i] = counts ? share * trustedN[drive] / (double) axlesOfDrive[drive] : 0;
    }
  }

  private boolean rises(double fullServiceN) {
    laggedN += (achievedN - laggedN) * periodS / (RISING_S + periodS);
    laggedN = laggedN < 1 ? 0 : laggedN;
    // The demand itself takes a second over its whole range.
    return achievedN - laggedN > RISING_SHARE * RISING_S * Math.min(jerkNPerS, fullServiceN);
  }
}
