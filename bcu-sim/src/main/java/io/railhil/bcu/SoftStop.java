package io.railhil.bcu;

import io.railhil.proto.v1.VehicleData;

/** Eases the service brake just before rest, early enough for the cylinders to follow. */
final class SoftStop {
  /** On a falling gradient an eased brake might never stop the train. */
  private static final double LONGEST_S = 6;

  private final double fromMps;
  private final double share;
  private final double leadS;
  private double easingS;

  SoftStop(VehicleData vehicle) {
    fromMps = vehicle.getSoftStopSpeedMps();
    share = vehicle.getSoftStopShare();
    leadS = (double) vehicle.getBrake().getDeadTimeS() + vehicle.getBrake().getLagS();
  }

  /** Runs one cycle, and returns the share of the demand that is wanted. */
  double step(double speedMps, double decelerationMps2, boolean braking, double elapsedS) {
    double aheadMps = Math.max(0, Math.abs(speedMps) - leadS * decelerationMps2);
    easingS = braking && Math.abs(speedMps) < fromMps ? easingS + elapsedS : 0;
    return speedMps == 0 || aheadMps >= fromMps || easingS > LONGEST_S
        ? 1
        : share + (1 - share) * aheadMps / fromMps;
  }
}
