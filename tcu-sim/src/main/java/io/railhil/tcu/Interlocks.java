package io.railhil.tcu;

import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.VehicleData;

/** Chooses the traction mode and the direction of the force. */
final class Interlocks {
  /** Below the pipe's full pressure by these, a brake is applied, and it is an emergency brake. */
  private static final double PIPE_APPLIED_BAR = 0.3;

  private static final double PIPE_VENTED_BAR = 2;

  /** Traction may catch a train that rolls back, but is no brake for one that is under way. */
  private static final double OPPOSED_MPS = 5 / 3.6;

  private final double fullPipeBar;

  TractionMode mode = TractionMode.COASTING;
  int direction = 1;

  Interlocks(VehicleData vehicle) {
    fullPipeBar = vehicle.getBrake().getPipeBar();
  }

  /** Runs one cycle. The direction changes only while there is no traction. */
  void step(TcuSensors in, double speedMps, boolean pulling, boolean bcuSilent) {
    if (!pulling && in.direction != 0) {
      direction = in.direction;
    }
    boolean afterEmergency = mode == TractionMode.EMERGENCY || mode == TractionMode.LOCKED_OUT;
    if (in.emergency || in.pipeBar < fullPipeBar - PIPE_VENTED_BAR) {
      mode = TractionMode.EMERGENCY;
    } else if (afterEmergency && in.throttle > 0) {
      mode = TractionMode.LOCKED_OUT;
    } else if (braked(in) || in.landed || in.bcuTractionInhibit || bcuSilent) {
      mode = TractionMode.INHIBITED;
    } else if (in.direction != direction || speedMps * direction < -OPPOSED_MPS) {
      mode = TractionMode.REVERSING;
    } else {
      mode = in.throttle > 0 ? TractionMode.POWERING : TractionMode.COASTING;
    }
  }

  private boolean braked(TcuSensors in) {
    return in.brake > 0 || in.dynamicBrake > 0 || in.parking || pipeApplied(in);
  }

  boolean pipeApplied(TcuSensors in) {
    return in.pipeBar < fullPipeBar - PIPE_APPLIED_BAR;
  }
}
