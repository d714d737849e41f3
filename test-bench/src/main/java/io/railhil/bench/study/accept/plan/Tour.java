package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.DYNAMIC_BRAKE;

import io.railhil.bench.run.monitor.TrainFigures;
import io.railhil.bench.run.monitor.VehicleFigures;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Drives a walk as in service: in legs of power and brake, with one upset at a time that soon ends.
 * While faults stand, much is excused, so a defect that remembers an upset shows only in such legs.
 */
final class Tour {
  /** A controller must keep, or give up, some state for each of these. */
  private static final List<Move> MEMORABLE =
      List.of(
          Move.POOR_RAIL,
          Move.POOR_RAIL,
          Move.TCU_RESTART,
          Move.BCU_RESTART,
          Move.BUS_LOSS,
          Move.EMERGENCY);

  /** How often each thing happens where it can. */
  private static final double UPSET = 0.4;

  private static final double MEMORABLE_UPSET = 0.7;
  private static final double ESCALATING = 0.5;
  private static final double BOARDING = 0.3;
  private static final double TURNING = 0.5;
  private static final double TURNING_BRAKED = 0.7;
  private static final double LIGHT_START = 0.45;
  private static final double GENTLE = 0.3;
  private static final double ELECTRIC = 0.3;
  private static final double JOINING = 0.4;
  private static final double STOPPING = 0.75;
  private static final double FAST = 0.3;

  private static final double LONGEST_S = 25;

  /** A leg is fast enough for the brake to be judged for this long before the hand-over. */
  private static final double BLENDED_S = 4;

  private final Walker walker;
  private final ScenarioDraft draft;
  private final VehicleFigures size;
  private final SplittableRandom random;

  Tour(Walker walker, ScenarioDraft draft, SplittableRandom random) {
    this.walker = walker;
    this.draft = draft;
    this.random = random;
    size = draft.train.size;
  }

  /** Drives whole legs until the walk has lasted at least this long. */
  void until(double timeS) {
    while (draft.timeS() < timeS) {
      leg(UPSET);
    }
  }

  /** Drives one leg in which nothing goes wrong. */
  void plainLeg() {
    leg(0);
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  private void leg(double upsets) {
    walker.mend();
    if (draft.kmh() == 0 && chance(upsets / 2)) {
      upset();
    }
    if (draft.kmh() == 0 && chance(BOARDING)) {
      walker.beside(Move.LOAD, 0);
    }
    boolean turning = draft.kmh() == 0 && chance(TURNING);
    boolean braked = chance(TURNING_BRAKED);
    if (turning && braked) {
      walker.turn();
    }
    walker.settle();
    if (turning && !braked) {
      walker.turn();
    }
    if (draft.kmh() == 0 && chance(LIGHT_START)) {
      walker.startLightly();
    }
    if (draft.kmh() < size.topKmh) {
      power(upsets);
    }
    brake(upsets);
  }

  private void power(double upsets) {
    Move throttle = chance(GENTLE) && draft.kmh() > 0 ? Move.LOW_THROTTLE : Move.HIGH_THROTTLE;
    walker.alone(throttle);
    if (chance(upsets)) {
      upset();
      if (walker.isStale()) {
        walker.settle();
        walker.alone(throttle);
      }
    }
    double leastKmh = size.handOverKmh() + size.serviceKmhPerS() * (size.brakeS / 2 + BLENDED_S);
    double wantedKmh = chance(FAST) ? random.nextDouble(0.5, 0.8) * size.topKmh : leastKmh;
    draft.until(kmh -> kmh > Math.min(wantedKmh, size.topKmh), LONGEST_S);
    if (random.nextBoolean()) {
      walker.settle();
    }
  }

  private void brake(double upsets) {
    if (size.electricBrake && chance(ELECTRIC)) {
      walker.alone(chance(GENTLE) ? Move.LOW_ELECTRIC_BRAKE : Move.HIGH_ELECTRIC_BRAKE);
      draft.pause(BLENDED_S / 2);
      if (chance(upsets)) {
        upset();
      }
    }
    Move service = random.nextBoolean() ? Move.LOW_BRAKE : Move.HIGH_BRAKE;
    boolean fast = draft.kmh() > size.handOverKmh() + size.serviceKmhPerS() * (size.brakeS + 1);
    if (draft.lever(DYNAMIC_BRAKE) > 0 && chance(JOINING) && fast) {
      walker.beside(service, size.brakeS + 1);
    }
    walker.alone(service);
    draft.until(kmh -> kmh == 0, BLENDED_S / 2);
    if (chance(upsets)) {
      upset();
    }
    if (draft.kmh() < LONGEST_S * size.serviceKmhPerS() * WalkLevers.HIGH && chance(STOPPING)) {
      if (draft.lever(BRAKE) < WalkLevers.HIGH && draft.kmh() > size.handOverKmh()) {
        walker.alone(Move.HIGH_BRAKE);
      }
      draft.until(kmh -> kmh == 0, LONGEST_S).pause(size.valveS + 2);
    }
  }

  /** Makes a move beside the lever that is applied, undoes it, and waits to see what follows. */
  private void upset() {
    Move memorable = MEMORABLE.get(random.nextInt(MEMORABLE.size()));
    Move move = chance(MEMORABLE_UPSET) && memorable.isPossible(size) ? memorable : walker.draw();
    boolean escalating = move == Move.POOR_RAIL && chance(ESCALATING);
    boolean vented = walker.inPassing(escalating ? List.of(move, Move.EMERGENCY) : List.of(move));
    draft.pause(random.nextDouble(1, 4) + (vented ? TrainFigures.RECHARGE_S / 2 : 0));
  }
}
