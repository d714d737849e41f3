package io.railhil.bench.study.accept.plan;

import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.Locale;

/** What a walk can do next, with how often it does so where it can. */
public enum Move {
  LOW_THROTTLE(5),
  HIGH_THROTTLE(9),
  LOW_BRAKE(5),
  HIGH_BRAKE(5),
  LOW_ELECTRIC_BRAKE(2),
  HIGH_ELECTRIC_BRAKE(2),
  LOW_BACK_UP(1),
  HIGH_BACK_UP(1),
  EMERGENCY(2.5),
  PARKING(0.8),
  RELEASE(5),
  REVERSER(1.5),
  POOR_RAIL(4),
  DRY_RAIL(8),
  DRIVE_LOSS(2.5),
  HOT_DRIVE(1.5),
  DRIVE_SENSOR(1.5),
  SPEED_SENSOR(2),
  BRAKE_SENSOR(1.5),
  AXLE_BRAKE(2),
  WORN_BRAKE(1),
  LOW_AIR(1),
  SUPPLY(1.5),
  ELECTRIC_BRAKE_LOSS(1.5),
  POOR_LINK(1),
  BUS_LOSS(1.5),
  VENTED_PIPE(1),
  LANDING(1),
  CLEARING(5),
  TCU_RESTART(1.5),
  BCU_RESTART(1.5),
  LOAD(5);

  final double weight;

  Move(double weight) {
    this.weight = weight;
  }

  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  boolean startsAFault() {
    return switch (this) {
      case DRIVE_LOSS,
          HOT_DRIVE,
          DRIVE_SENSOR,
          SPEED_SENSOR,
          BRAKE_SENSOR,
          AXLE_BRAKE,
          WORN_BRAKE,
          LOW_AIR,
          SUPPLY,
          ELECTRIC_BRAKE_LOSS,
          POOR_LINK,
          BUS_LOSS,
          VENTED_PIPE,
          LANDING ->
          true;
      default -> false;
    };
  }

  /** Returns true if its fault is that of one drive or axle, so that another can have it too. */
  boolean isOfOnePart() {
    return switch (this) {
      case DRIVE_LOSS, HOT_DRIVE, DRIVE_SENSOR, SPEED_SENSOR, BRAKE_SENSOR, AXLE_BRAKE -> true;
      default -> false;
    };
  }

  /** Returns true if a TCU may keep a drive out after its fault, until it restarts. */
  boolean tripsDrives(VehicleFigures size) {
    return size.vehicle.control().design().recoversOnReset()
        && (this == DRIVE_LOSS
            || this == HOT_DRIVE
            || this == DRIVE_SENSOR
            || this == ELECTRIC_BRAKE_LOSS);
  }

  /** Returns true if its fault keeps a train from pulling at all. */
  boolean cripples() {
    return this == VENTED_PIPE
        || this == LOW_AIR
        || this == BUS_LOSS
        || this == LANDING
        || this == SUPPLY;
  }

  boolean isPossible(VehicleFigures size) {
    return switch (this) {
      case LOW_ELECTRIC_BRAKE, HIGH_ELECTRIC_BRAKE, ELECTRIC_BRAKE_LOSS -> size.electricBrake;
      case POOR_RAIL, DRY_RAIL -> size.wheeled;
      case SUPPLY -> size.vehicle.supply() != null;
      case LANDING -> !size.wheeled;
      default -> true;
    };
  }

  /** Returns false if it cannot be made in a state that has a trait. */
  boolean goesWith(Trait trait) {
    return switch (trait) {
      case TWO_FAULTS, SAME_FAULT_TWICE -> !startsAFault();
      case NO_FAULT -> this != CLEARING;
      case DRY_RAIL -> this != DRY_RAIL;
      case LEVERS_RELEASED -> this != RELEASE;
      case EMERGENCY -> this != EMERGENCY;
      case PARKING -> this != PARKING;
      case STALLED,
          ROLLING_BACK,
          CREEPING,
          LOW_SPEED,
          MIDDLE_SPEED,
          HIGH_SPEED,
          TOP_SPEED,
          SLIPPING,
          SLIDING ->
          this != LOAD;
      default -> true;
    };
  }
}
