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
final class Cab {
  /** A lever is low below this share of its travel. */
  private static final double HIGH = 0.5;

  /** This share of the moves leaves the other levers where they are. */
  private static final double CONFLICTING = 0.25;

  private static final List<CabLever> FORCE_LEVERS =
      List.of(THROTTLE, BRAKE, DYNAMIC_BRAKE, INDIRECT_BRAKE, EMERGENCY, PARKING);

  private final ScenarioDraft draft;
  private final SplittableRandom random;

  /** The way that the reverser points or last pointed: 1 or -1. */
  int reverser;

  Cab(ScenarioDraft draft, SplittableRandom random) {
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

  /** A range that goes beyond 1 makes the end of the lever's travel more likely. */
  void make(Move move) {
    switch (move) {
      case LOW_THROTTLE -> set(THROTTLE, 0.05, HIGH);
      case HIGH_THROTTLE -> set(THROTTLE, HIGH, 1.2);
      case LOW_BRAKE -> set(BRAKE, 0.05, HIGH);
      case HIGH_BRAKE -> set(BRAKE, HIGH, 1.2);
      case LOW_ELECTRIC_BRAKE -> set(DYNAMIC_BRAKE, 0.05, HIGH);
      case HIGH_ELECTRIC_BRAKE -> set(DYNAMIC_BRAKE, HIGH, 1.2);
      case LOW_BACK_UP -> set(INDIRECT_BRAKE, 0.3, HIGH);
      case HIGH_BACK_UP -> set(INDIRECT_BRAKE, HIGH, 1.2);
      case EMERGENCY -> draft.set(EMERGENCY, 1);
      case PARKING -> draft.set(PARKING, 1);
      case RELEASE -> release();
      case REVERSER -> reverse();
      default -> throw new IllegalArgumentException(move + " moves no lever");
    }
  }

  private void set(CabLever lever, double from, double to) {
    double position = Math.min(1, Math.floor(100 * random.nextDouble(from, to)) / 100);
    if (random.nextDouble() > CONFLICTING) {
      applied().stream().filter(other -> other != lever).forEach(other -> draft.set(other, 0));
    }
    draft.set(lever, position);
  }

  private void release() {
    List<CabLever> applied = applied();
    if (random.nextDouble() < CONFLICTING) {
      draft.set(applied.get(random.nextInt(applied.size())), 0);
    } else {
      draft.release();
    }
  }

  private void reverse() {
    int running = (int) Math.signum(draft.forwardKmh());
    if (isAstray() && running != 0) {
      reverser = running;
    } else if (draft.lever(DIRECTION) != 0 && random.nextDouble() < CONFLICTING) {
      draft.set(DIRECTION, 0);
      return;
    } else {
      reverser = -reverser;
    }
    draft.set(DIRECTION, reverser);
  }
}
