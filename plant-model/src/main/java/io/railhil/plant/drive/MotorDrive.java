package io.railhil.plant.drive;

import io.railhil.plant.motion.Axle;
import io.railhil.plant.vehicle.Heating;
import java.util.List;

/** An inverter with motors of any kind. */
public abstract sealed class MotorDrive extends Drive permits InverterDrive, MagnetDrive {
  /** A six-step inverter's peak phase voltage over its DC link voltage. */
  static final double PHASE_V_PER_LINK_V = 2 / Math.PI;

  /** Below this speed a motor only quivers on its axle, and no command counts as braking. */
  private static final double STANDING_MPS = 0.05;

  private int brakeFailures;

  MotorDrive(List<Axle> axles, Heating heating, double stepS) {
    super(axles, heating, stepS);
  }

  /** Begins or ends one cause for the inverter to refuse any command that would brake. */
  public final void failBraking(boolean failed) {
    brakeFailures += failed ? 1 : -1;
  }

  public final boolean refusesToBrake() {
    return brakeFailures > 0;
  }

  /**
   * Returns true if it refuses a command of this sign. A shaft that only rings against wheels at
   * rest does not turn.
   */
  final boolean refuses(double signed, double speedMps) {
    return refusesToBrake()
        && signed * speedMps < 0
        && Math.abs(speedMps) > STANDING_MPS
        && axles[0].speedMps() * Math.signum(speedMps) > STANDING_MPS;
  }

  /** Returns the inverter's d-axis current, peak. */
  public abstract double currentD();

  /** Returns the inverter's q-axis current, peak. */
  public abstract double currentQ();

  /** Returns one motor's RMS current. */
  public abstract double motorCurrentA(int index);
}
