package io.railhil.bench.study.accept.plan;

import io.railhil.bench.files.vehicle.Envelope;
import io.railhil.bench.run.monitor.Band;
import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.Locale;

/** One value of one dimension of the state in which a move is made. */
public enum Trait {
  AT_REST,
  STALLED,
  ROLLING_BACK,
  CREEPING,
  LOW_SPEED,
  MIDDLE_SPEED,
  HIGH_SPEED,
  TOP_SPEED,
  FORWARD,
  BACKWARD,
  GRIPPING,
  SLIPPING,
  SLIDING,
  LEVERS_RELEASED,
  LOW_THROTTLE,
  HIGH_THROTTLE,
  LOW_BRAKE,
  HIGH_BRAKE,
  LOW_ELECTRIC_BRAKE,
  HIGH_ELECTRIC_BRAKE,
  LOW_BACK_UP,
  HIGH_BACK_UP,
  EMERGENCY,
  PARKING,
  DRY_RAIL,
  WET_RAIL,
  POOR_RAIL,
  VERY_POOR_RAIL,
  TEST_RAIL,
  NO_SAND,
  ALONE,
  HEAVIEST_TRAIN,
  EMPTY,
  CRUSH_LOAD,
  LEVEL,
  UPHILL,
  DOWNHILL,
  NO_FAULT,
  ONE_FAULT,
  TWO_FAULTS,
  SAME_FAULT_TWICE;

  private static final double STANDING_KMH = 0.1;
  private static final double SLIP_KMH = 1;

  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns true if a vehicle can be in a state that has it. */
  boolean isPossible(VehicleFigures size, Envelope envelope) {
    return switch (this) {
      case SLIPPING, SLIDING, WET_RAIL, POOR_RAIL, VERY_POOR_RAIL -> size.wheeled;
      case LOW_ELECTRIC_BRAKE, HIGH_ELECTRIC_BRAKE -> size.electricBrake;
      case TEST_RAIL -> size.testRail().isPresent();
      case NO_SAND -> size.hasSanders();
      case HEAVIEST_TRAIN -> !envelope.heaviestTrain().isEmpty();
      case ROLLING_BACK, UPHILL, DOWNHILL -> envelope.rulingPermille() > 0;
      default -> true;
    };
  }

  /** Returns the trait of a speed in the reverser's direction. */
  static Trait ofMotion(double onwardKmh, double topKmh, boolean powered) {
    if (Math.abs(onwardKmh) < STANDING_KMH) {
      return powered ? STALLED : AT_REST;
    }
    return switch (Band.ofSpeed(onwardKmh / topKmh)) {
      case CREEPING -> onwardKmh < 0 ? ROLLING_BACK : CREEPING;
      case LOW -> LOW_SPEED;
      case MIDDLE -> MIDDLE_SPEED;
      case HIGH -> HIGH_SPEED;
      default -> TOP_SPEED;
    };
  }

  static Trait ofGrip(double slipKmh, boolean powered) {
    return slipKmh < SLIP_KMH ? GRIPPING : powered ? SLIPPING : SLIDING;
  }
}
