package io.railhil.bench.run.check;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A requirement on a run. It is immutable; a {@link Judge} holds the state of one run. */
public sealed interface Check {
  String name();

  About about();

  /** Returns true if a run that never calls for it is none the worse for that. */
  default boolean optional() {
    return false;
  }

  /** Starts judging a run whose conditions use this many slots. */
  Judge newJudge(int slotCount);

  /** The condition must hold within so many steps, each time the trigger comes true. */
  record Whenever(
      String name,
      About about,
      Condition condition,
      Condition trigger,
      long withinSteps,
      boolean optional)
      implements Check {
    @Override
    public Judge newJudge(int slotCount) {
      return new WheneverJudge(this, slotCount);
    }
  }

  /**
   * The condition must hold at every step, or at every step at which {@code during} holds.
   *
   * @param optional true if a run in which it never does is none the worse for that
   */
  record Always(
      String name, About about, Condition condition, @Nullable Condition during, boolean optional)
      implements Check {
    @Override
    public Judge newJudge(int slotCount) {
      return new AlwaysJudge(this, slotCount);
    }
  }

  /**
   * The condition must hold at some step of a window. That opens when {@code after} first holds, or
   * else at the start, and closes {@code withinSteps} later, or else with the run.
   */
  record Eventually(
      String name,
      About about,
      Condition condition,
      @Nullable Condition after,
      OptionalLong withinSteps)
      implements Check {
    @Override
    public Judge newJudge(int slotCount) {
      return new EventuallyJudge(this, slotCount);
    }
  }
}
