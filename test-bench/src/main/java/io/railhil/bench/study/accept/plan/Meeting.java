package io.railhil.bench.study.accept.plan;

import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.Arrays;
import java.util.List;

/**
 * A short walk in which one move meets the hardest work that the wheels can have. Chance alone
 * would leave most such meetings out, or end them before they could be judged.
 */
record Meeting(Order order, Move move) {
  /** A fault during a slide is not a slide during a fault. */
  enum Order {
    IN_A_SLIDE,
    IN_A_SLIP,
    BEFORE_A_SLIDE,
    TWICE_BRAKING,
    TWICE_POWERING,
    BEFORE_BRAKING,
    BEFORE_POWERING
  }

  /** Each has the walk whose number is its place here, counted from 1. */
  static final List<Meeting> ALL =
      Arrays.stream(Order.values())
          .flatMap(order -> Arrays.stream(Move.values()).map(move -> new Meeting(order, move)))
          .filter(Meeting::isWanted)
          .toList();

  /** A wheel that has lost its protection needs about this long to show it. */
  private static final double SHOWING_S = 6;

  private static final double SLIDE_FROM_KMH = 90;
  private static final double SLIP_FROM_KMH = 25;

  private boolean isWanted() {
    return switch (order) {
      case IN_A_SLIDE, IN_A_SLIP -> move != Move.LOAD && move != Move.CLEARING;
      case BEFORE_A_SLIDE -> move.startsAFault();

      case TWICE_BRAKING, TWICE_POWERING, BEFORE_BRAKING, BEFORE_POWERING ->
          move.isOfOnePart() && move != Move.SPEED_SENSOR;
    };
  }

  private boolean powers() {
    return order == Order.IN_A_SLIP
        || order == Order.TWICE_POWERING
        || order == Order.BEFORE_POWERING;
  }

  /** Returns the speed at which it begins. */
  double fromKmh(VehicleFigures size) {
    return powers()
        ? Math.min(SLIP_FROM_KMH, size.topKmh / 3)
        : Math.min(SLIDE_FROM_KMH, size.topKmh);
  }

  String words(VehicleFigures size) {
    return switch (order) {
      case IN_A_SLIDE -> size.wheeled ? "in a slide" : "under the full brake";
      case IN_A_SLIP -> size.wheeled ? "in a slip" : "under full power";
      case BEFORE_A_SLIDE -> size.wheeled ? "before a slide" : "before the full brake";
      case BEFORE_BRAKING -> "twice before the full brake";
      case BEFORE_POWERING -> "twice before full power";
      case TWICE_BRAKING -> "twice under the full brake";
      case TWICE_POWERING -> "twice under full power";
    };
  }

  void drive(Walker walker) {
    Move lever = powers() ? Move.HIGH_THROTTLE : Move.HIGH_BRAKE;
    switch (order) {
      case IN_A_SLIDE, IN_A_SLIP -> {
        walker.strain(lever);
        if (order == Order.IN_A_SLIDE && move.startsAFault()) {
          walker.eachFaultOf(move, SHOWING_S);
        } else {
          walker.beside(move, SHOWING_S);
        }
      }
      case BEFORE_A_SLIDE -> {
        walker.beside(move, 0);
        walker.strain(lever);
        walker.pause(SHOWING_S);
      }
      case BEFORE_BRAKING, BEFORE_POWERING -> {
        walker.twice(move, Walker.RECOVERY_S);
        walker.inFull(lever);
        walker.pause(SHOWING_S / 2);
      }
      case TWICE_BRAKING, TWICE_POWERING -> {
        walker.inFull(lever);
        walker.twice(move, SHOWING_S);
      }
    }
  }
}
