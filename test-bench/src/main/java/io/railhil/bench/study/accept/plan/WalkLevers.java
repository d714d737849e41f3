package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.DIRECTION;
import static io.railhil.bench.study.accept.plan.CabLever.DYNAMIC_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.EMERGENCY;
import static io.railhil.bench.study.accept.plan.CabLever.INDIRECT_BRAKE;
import static io.railhil.bench.study.accept.plan.CabLever.PARKING;
import static io.railhil.bench.study.accept.plan.CabLever.THROTTLE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** The levers of a walk. */
final class WalkLevers {
  /** A lever is low below this share of its travel. */
  static final double HIGH = 0.5;

  /** This share of the reverser's moves goes to neutral. */
  private static final double NEUTRAL = 0.25;

  /** A range that goes beyond 1 makes the end of the lever's travel more likely. */
  private static final double BEYOND_END = 1.2;

  private static final List<CabLever> FORCE_LEVERS =
      List.of(THROTTLE, BRAKE, DYNAMIC_BRAKE, INDIRECT_BRAKE, EMERGENCY, PARKING);

  private final ScenarioDraft draft;
  private final SplittableRandom random;

  /** The way that the reverser points or last pointed: 1 or -1. */
  int reverser;

  WalkLevers(ScenarioDraft draft, SplittableRandom random) {
    this.draft = draft;
    this.random = random;
    reverser = draft.train.setting.direction();
  }

  List<CabLever> applied() {
    return FORCE_LEVERS.stream().filter(lever -> draft.lever(lever) > 0).toList();
  }

  /** Returns true if the levers ask for traction and for nothing else. */
  boolean powers() {
    return applied().equals(List.of(THROTTLE)) && draft.lever(DIRECTION) != 0;
  }

  boolean brakes() {
    return applied().stream().anyMatch(lever -> lever != THROTTLE);
  }

  /** Returns true if the reverser is in neutral or against the motion. */
  boolean isAstray() {
    return draft.lever(DIRECTION) == 0 || draft.lever(DIRECTION) * draft.forwardKmh() < 0;
  }

  Set<Trait> traits() {
    Set<Trait> set = EnumSet.noneOf(Trait.class);
    for (CabLever lever : applied()) {
      boolean low = draft.lever(lever) < HIGH;
      set.add(
          switch (lever) {
            case THROTTLE -> low ? Trait.LOW_THROTTLE : Trait.HIGH_THROTTLE;
            case BRAKE -> low ? Trait.LOW_BRAKE : Trait.HIGH_BRAKE;
            case DYNAMIC_BRAKE -> low ? Trait.LOW_ELECTRIC_BRAKE : Trait.HIGH_ELECTRIC_BRAKE;
            case INDIRECT_BRAKE -> low ? Trait.LOW_BACK_UP : Trait.HIGH_BACK_UP;
            case EMERGENCY -> Trait.EMERGENCY;
            default -> Trait.PARKING;
          });
    }
    return set.isEmpty() ? EnumSet.of(Trait.LEVERS_RELEASED) : set;
  }

  /** Moves a lever. If it does so alone, every other lever that makes a force is released. */
  void make(Move move, boolean alone) {
    switch (move) {
      case LOW_THROTTLE -> set(THROTTLE, 0.05, HIGH, alone);
      case HIGH_THROTTLE -> set(THROTTLE, HIGH, BEYOND_END, alone);
      case LOW_BRAKE -> set(BRAKE, 0.05, HIGH, alone);
      case HIGH_BRAKE -> set(BRAKE, HIGH, BEYOND_END, alone);
      case LOW_ELECTRIC_BRAKE -> set(DYNAMIC_BRAKE, 0.05, HIGH, alone);
      case HIGH_ELECTRIC_BRAKE -> set(DYNAMIC_BRAKE, HIGH, BEYOND_END, alone);
      case LOW_BACK_UP -> set(INDIRECT_BRAKE, 0.3, HIGH, alone);
      case HIGH_BACK_UP -> set(INDIRECT_BRAKE, HIGH, BEYOND_END, alone);
      case EMERGENCY -> draft.set(EMERGENCY, 1);
      case PARKING -> draft.set(PARKING, 1);
      case RELEASE -> release(alone);
      case REVERSER -> reverse();
      default -> throw new IllegalArgumentException(move + " moves no lever");
    }
  }

  private void set(CabLever lever, double from, double to, boolean alone) {
    if (alone) {
      releaseAllBut(List.of(lever));
    }
    draft.set(lever, Math.min(1, Math.floor(100 * random.nextDouble(from, to)) / 100));
  }

  private void release(boolean all) {
    List<CabLever> applied = applied();
    if (all) {
      draft.release();
    } else {
      draft.set(applied.get(random.nextInt(applied.size())), 0);
    }
  }

  void releaseAllBut(List<CabLever> kept) {
    applied().stream().filter(lever -> !kept.contains(lever)).forEach(lever -> draft.set(lever, 0));
  }

  void turn() {
    reverser = -reverser;
    draft.set(DIRECTION, reverser);
  }

  private void reverse() {
    int running = (int) Math.signum(draft.forwardKmh());
    if (isAstray() && running != 0) {
      reverser = running;
    } else if (draft.lever(DIRECTION) != 0 && random.nextDouble() < NEUTRAL) {
      draft.set(DIRECTION, 0);
      return;
    } else {
      reverser = -reverser;
    }
    draft.set(DIRECTION, reverser);
  }
}
