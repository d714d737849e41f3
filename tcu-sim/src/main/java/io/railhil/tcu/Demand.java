package io.railhil.tcu;

import io.railhil.blocks.Curve;
import io.railhil.blocks.FrameGap;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.VehicleData;

/**
 * The vehicle's tractive and electric brake force, from the levers and the BCU's request.
 *
 * <p>Only one of them is above zero at a time. Both change within the jerk limit, except that any
 * brake takes traction away faster, and that the electric brake keeps pace with the cylinders.
 */
final class Demand {

  /** The shortest times over the whole range of force. */
  private static final double BUILD_UP_S = 2;

  private static final double SERVICE_CUT_S = 1;
  private static final double EMERGENCY_CUT_S = 0.2;
  private static final double BLENDING_S = 0.2;

  /** Longer than a request takes to cross a slow bus. */
  private static final double AIR_ALONE_S = 0.5;

  private final Interlocks interlocks;
  private final LoadWeighing load;
  private final double periodS;
  private final double rampN;
  private final double serviceCutN;
  private final double emergencyCutN;
  private final double blendingN;

  private final double fullServiceN;

  private boolean leftToAir;
  private double dynamicN;
  private double airAloneS;

  private double lastRatedN;

  final EmergencyElectricBrake emergency;
  boolean bcuSilent;
  boolean settled;

  double tractionN;
  double brakeN;

  Demand(VehicleData vehicle, double periodS) {
    double peakN = new Curve(vehicle.getEffort(), 1).peakN();
    double jerkNPerS = (double) vehicle.getJerkLimitMps3() * vehicle.getTrainInertiaKg();
    rampN = periodS * Math.min(jerkNPerS, peakN / BUILD_UP_S);
    serviceCutN = periodS * peakN / SERVICE_CUT_S;
    emergencyCutN = periodS * peakN / EMERGENCY_CUT_S;
    blendingN = periodS * new Curve(vehicle.getElectricBrake(), 1).peakN() / BLENDING_S;
    fullServiceN = vehicle.getAxlesList().stream().mapToDouble(AxleData::getServiceForceN).sum();
    interlocks = new Interlocks(vehicle);
    load = new LoadWeighing(vehicle);
    emergency = new EmergencyElectricBrake(vehicle, periodS);
    this.periodS = periodS;
  }

  /** After a gap in its inputs, it no longer knows what the drives did, and starts from nothing. */
  void validate(TcuSensors in, boolean afterGap) {
    if (afterGap) {
      tractionN = 0;
      brakeN = 0;
      dynamicN = 0;
    }
    bcuSilent = FrameGap.busSilent(in.bcuAgeUs, bcuSilent);
    load.step(in, periodS);
  }

  boolean brakeAsked(TcuSensors in) {
    return in.emergency || in.brake > 0 || in.dynamicBrake > 0 || dynamicN > 0 || requestN(in) > 0;
  }

  /**
   * Returns true once a moving train has been braked for a while with nothing asked of the drives.
   */
  boolean airAlone(TcuSensors in, double speedMps, double elapsedS) {
    boolean unasked = onlyBridging() || ((in.dynamicBrake == 0 || leftToAir) && requestN(in) == 0);
    boolean alone =
        (onlyBridging() || in.brake > 0 || interlocks.pipeApplied(in))
            && unasked
            && !emergency.kept()
            && speedMps != 0
            && tractionN + brakeN == 0;
    airAloneS = alone ? airAloneS + elapsedS : 0;
    return airAloneS > AIR_ALONE_S;
  }

  /** Decides traction, given the whole curve and what the drives in service can give. */
  void decideTraction(TcuSensors in, double speedMps, double ratedN, double limitN) {
    interlocks.step(in, speedMps, tractionN > 0, bcuSilent);
    boolean allowed = interlocks.mode == TractionMode.POWERING && brakeN == 0;
    double targetN = allowed ? Math.min(Math.min(1, in.throttle * load.share) * ratedN, limitN) : 0;
    double fallN =
        switch (interlocks.mode) {
          case EMERGENCY, LOCKED_OUT -> emergencyCutN;
          case INHIBITED, REVERSING -> serviceCutN;
          case COASTING, POWERING -> rampN;
        };
    // A light train runs down its curve faster than the jerk limit would let the force follow.
    tractionN *= ratedN < lastRatedN ? ratedN / lastRatedN : 1;
    lastRatedN = ratedN;
    tractionN = Math.min(Limit.clamp(targetN, tractionN - fallN, tractionN + rampN), limitN);
    settled = targetN > 0 && tractionN >= targetN;
  }

  int direction() {
    return interlocks.direction;
  }

  /**
   * Two protections on one wheel work against each other. So once the BCU has taken a slide over
   * with at least as much force, the electric brake's own lever counts for nothing in that
   * application.
   */
  void yieldSlide(TcuSensors in, boolean sliding, double frictionN, double givenN) {
    boolean takenOver = sliding && frictionN > 0 && !bcuSilent && in.bcuBrakeRequestN == 0;
    boolean enough = Math.max(in.brake * fullServiceN, frictionN) >= givenN;
    leftToAir =
        (in.brake > 0 || interlocks.pipeApplied(in)) && (leftToAir || (takenOver && enough));
  }

  /**
   * Decides the electric brake: whatever the cylinders leave of the stronger demand, and at least
   * what an emergency keeps.
   */
  void decideBrake(TcuSensors in, double ratedN, double limitN, double frictionN, double keptN) {
    double leverN =
        interlocks.mode == TractionMode.EMERGENCY || leftToAir || tractionN > 0
            ? 0
            : in.dynamicBrake * ratedN;
    dynamicN = Math.min(Limit.clamp(leverN, dynamicN - rampN, dynamicN + rampN), ratedN);
    double targetN = tractionN > 0 ? 0 : Math.max(requestN(in), dynamicN) - frictionN;
    // An emergency brake is the air's. The electric brake only bridges the time it takes to fill.
    double riseN = onlyBridging() ? 0 : blendingN;
    double leastN = tractionN > 0 ? 0 : Math.min(keptN, brakeN + blendingN);
    brakeN =
        Math.max(
            leastN, Math.min(emergency.over() ? 0 : targetN, Math.min(brakeN + riseN, limitN)));
  }

  /** Returns true while the electric brake may only give way, so that it has nothing to offer. */
  boolean onlyBridging() {
    return interlocks.mode == TractionMode.EMERGENCY;
  }

  private double requestN(TcuSensors in) {
    return bcuSilent ? 0 : in.bcuBrakeRequestN;
  }
}
