package io.railhil.tcu;

import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.DriveData;
import io.railhil.proto.v1.VehicleData;

/** Turns a force into one drive's commands, and its sensors back into a force. */
interface DriveControl {
  /** The peak phase voltage that a control plans on, a little under what an inverter can give. */
  double PLANNED_V_PER_LINK_V = 0.96 * 2 / Math.PI;

  /** Makes the control that a drive's kind needs. */
  static DriveControl of(VehicleData vehicle, int index) {
    DriveData drive = vehicle.getDrive();
    return switch (drive.getKind()) {
      case DRIVE_KIND_INDUCTION -> new VectorControl(drive, index);
      case DRIVE_KIND_PERMANENT_MAGNET -> new MagnetControl(drive, index);
      case DRIVE_KIND_LINEAR -> new ThrustControl(drive, index);
      case DRIVE_KIND_ENGINE -> new EngineControl(vehicle, index);
      default ->
          throw new IllegalArgumentException("unknown kind of drive " + drive.getKindValue());
    };
  }

  /** Reads the drive's sensors. Returns the force it is giving, forward positive. */
  double observe(TcuSensors in, double speedMps, double linkV, double elapsedS);

  /** Returns the most force it could give now, along the motion or against it. */
  double capabilityN(boolean braking);

  /** Returns true once it could follow a demand without delay. */
  boolean ready();

  /** Returns true if the last command drew no answer, and false if it did or was too small. */
  boolean unanswered();

  /**
   * Returns true once the drive has been seen to be shorted, so that it must never be tried again.
   */
  default boolean shorted() {
    return false;
  }

  /** Commands a force, forward positive. */
  void command(double forceN, TcuCommand out);

  /** Returns what to command so that a slow drive reaches a force soon. */
  default double hastened(double forceN) {
    return forceN;
  }

  /** Commands just enough to learn whether the drive answers. */
  void probe(TcuCommand out);

  /** Commands nothing. */
  void block(TcuCommand out);
}
