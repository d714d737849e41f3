package io.railhil.tcu;

import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.EmergencyElectric;
import io.railhil.proto.v1.VehicleData;

/** What the electric brake may give in an emergency, by the vehicle's design. */
final class EmergencyElectricBrake {
  /** Any cylinder is full after this time, whatever its sensor reads. */
  private static final double LONGEST_BRIDGE_S = 3;

  /** Both brakes together stay within this, which a dry rail gives at any speed. */
  private static final double DRY_GRIP_N_PER_KG = 0.24 * 9.81;

  /** A kept brake goes between this speed and half of it, since a hard stop outruns the sensors. */
  private static final double GOING_MPS = 5 / 3.6;

  private final EmergencyElectric design;
  private final double periodS;
  private double emergencyS;
  private boolean slid;

  EmergencyElectricBrake(VehicleData vehicle, double periodS) {
    design = vehicle.getEmergencyElectric();
    this.periodS = periodS;
  }

  /** Returns what a drive's axles can take from a dry rail beyond their emergency brake. */
  static double roomN(VehicleData vehicle, int drive) {
    double touchBar = vehicle.getBrake().getTouchBar();
    double roomN = 0;
    for (AxleData axle : vehicle.getAxlesList()) {
      if (axle.getDrive() == drive + 1) {
        long ofCar =
            vehicle.getAxlesList().stream().filter(it -> it.getCar() == axle.getCar()).count();
        roomN += DRY_GRIP_N_PER_KG * vehicle.getCars(axle.getCar() - 1).getMassKg() / ofCar;
        roomN -=
            axle.getServiceForceN()
                * (axle.getEmergencyBar() - touchBar)
                / (axle.getServiceBar() - touchBar);
      }
    }
    return roomN;
  }

  void step(TcuSensors in, boolean sliding) {
    emergencyS = in.emergency ? emergencyS + periodS : 0;
    slid = in.emergency && (slid || sliding);
  }

  /** Two protections on one wheel work against each other, so a slide is left to the air. */
  boolean kept() {
    return design == EmergencyElectric.EMERGENCY_ELECTRIC_KEPT && emergencyS > 0 && !slid;
  }

  /** Returns the share of a kept brake that is left at a speed. */
  double keptShare(double speedMps) {
    return kept() ? Limit.share(Math.abs(speedMps), GOING_MPS / 2, GOING_MPS) : 0;
  }

  /** Returns true once a brake that is not kept must be gone. */
  boolean over() {
    return emergencyS > (design == EmergencyElectric.EMERGENCY_ELECTRIC_CUT ? 0 : LONGEST_BRIDGE_S);
  }
}
