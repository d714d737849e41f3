package io.railhil.blocks;

import io.railhil.proto.v1.BrakeData;
import io.railhil.proto.v1.CarData;
import io.railhil.proto.v1.VehicleData;

/**
 * How much acceleration the forces that no sensor shows can give a train: its gradient and
 * resistance, hauled cars' brakes and a track brake. A wheel that does more than that is slipping.
 */
final class UnseenForces {
  /** What gradient and resistance can add to the acceleration, and what hauled cars' brakes can. */
  private static final double DOUBT_MPS2 = 1;

  private static final double HAULED_BRAKE_MPS2 = 1;

  /** They change slowly, and so can add only this to their recent mean. */
  private static final double SUDDEN_MPS2 = 0.8;

  /** Hauled cars' brakes apply no sooner than this, and are released by this. */
  private static final double HAULED_FILL_S = 3;

  private static final double HAULED_RELEASE_S = 60;

  /** The slowest of them come on with this time constant. */
  private static final double HAULED_SETTLING_S = 12;

  /**
   * After an application of over this share, their drag mostly goes so fast, and within so long.
   */
  private static final double APPLIED_SHARE = 0.15;

  private static final double LETTING_GO_S = 3;
  private static final double LETTING_GO_WITHIN_S = 25;

  /** Once the pipe has fallen this far, a track brake may be acting, or failing to. */
  private static final double VENTED_BAR = 0.5;

  /**
   * Any axle may have a parking brake. So until that has let go, each is taken to use at least this
   * adhesion, and one that falls behind is taken to slide and not to have a false sensor.
   */
  private static final double PARKED_ADHESION = 0.012;

  private static final double PARKING_RELEASE_S = 4;

  /** On a good rail, the parking brake can add this much to what a gradient gives. */
  private static final double PARKING_MPS2 = 0.5;

  /** A gradient is expected to add this much to a brake that uses the whole rail. */
  private static final double UPHILL_MPS2 = 0.1;

  private final boolean hauling;
  private final BrakeData brake;
  private final double bodyKg;
  private final double trackN;
  private final double hauledMassShare;
  private double hauledShare;
  private double settledShare;
  private double releasingS;
  private double ownMps2;
  private double runS;
  private double parkedS;

  UnseenForces(VehicleData vehicle, double bodyKg) {
    this.bodyKg = bodyKg;
    hauling = vehicle.getHauling();
    brake = vehicle.getBrake();
    double ownKg = vehicle.getCarsList().stream().mapToDouble(CarData::getMassKg).sum();
    hauledMassShare = 1 - ownKg / vehicle.getTrainInertiaKg();
    trackN = brake.getTrackBrake().getForceNList().stream().mapToDouble(n -> n).max().orElse(0);
  }

  /** Follows the pipe, and the brakes of the vehicle's own that may be acting unreported. */
  void step(double pipeBar, double unknownN, boolean parked, double elapsedS) {
    parkedS = parked ? PARKING_RELEASE_S : parkedS - elapsedS;
    ownMps2 = (unknownN + (pipeBar < brake.getPipeBar() - VENTED_BAR ? trackN : 0)) / bodyKg;
    ownMps2 += parked ? PARKING_MPS2 : 0;
    if (hauling) {
      double share = (brake.getPipeBar() - pipeBar) / brake.getFullServiceReductionBar();
      // After a restart, the cars may have been braking for long.
      hauledShare = runS == 0 ? Math.min(1, Math.max(0, share)) : hauledShare;
      runS += elapsedS;
      releasingS = share > APPLIED_SHARE ? LETTING_GO_WITHIN_S : releasingS - elapsedS;
      hauledShare =
          Math.max(
              hauledShare - elapsedS / HAULED_RELEASE_S,
              Math.min(Math.max(0, Math.min(1, share)), hauledShare + elapsedS / HAULED_FILL_S));
      settledShare =
          Math.min(
              hauledShare,
              settledShare
                  + (hauledShare - settledShare) * elapsedS / (HAULED_SETTLING_S + elapsedS));
    }
  }

  /** Returns the least adhesion that each axle is taken to use against the motion. */
  double dragAdhesion() {
    return parkedS > 0 ? PARKED_ADHESION : 0;
  }

  /** Begins anew, with no knowledge of what they have lately given. */
  void forget() {
    runS = Double.MIN_NORMAL;
    settledShare = 0;
  }

  /** Returns the share of a drag that is expected to be left after a time. */
  double remainingShare(double elapsedS) {
    return releasingS > 0 ? LETTING_GO_S / (LETTING_GO_S + elapsedS) : 1;
  }

  /** Returns how much brake they may lately have added. */
  double gainedMps2() {
    return (hauledShare - settledShare) * hauledMassShare * HAULED_BRAKE_MPS2 + ownMps2;
  }

  /** Returns the most that they can give. */
  double mostMps2(boolean braking) {
    return DOUBT_MPS2 + (braking ? hauledShare * HAULED_BRAKE_MPS2 + ownMps2 : 0);
  }

  /** Returns the most brake that they can add on a poor rail, on which hauled cars run too. */
  double mostOnRailMps2(double adhesion, double wheelsMps2) {
    return hauling && hauledShare > 0
        ? Math.max(0, WheelWatch.GRAVITY_MPS2 * adhesion - wheelsMps2) + UPHILL_MPS2 + ownMps2
        : Double.MAX_VALUE;
  }

  /** Returns the most that they can give now, if they have lately given so much that way. */
  double nowMps2(boolean braking, double latelyMps2) {
    double suddenMps2 = Math.max(0, latelyMps2) + SUDDEN_MPS2 + ownMps2;
    return braking && hauling && runS > HAULED_FILL_S
        ? Math.min(mostMps2(true), suddenMps2)
        : mostMps2(braking);
  }
}
