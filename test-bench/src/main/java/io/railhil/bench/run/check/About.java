package io.railhil.bench.run.check;

import java.util.List;
import java.util.Optional;

/**
 * What is known of a check beside its logic.
 *
 * @param says its meaning in words, or empty
 * @param forces the names of the force asked and of the force given, or none
 * @param forceSlots their places
 * @param reads all that it reads
 * @param window what opens and closes it reads
 * @param ties its comparisons of several signals, which say nothing while those are zero
 * @param proof what a run needs in order to prove it, beyond not breaking it; without this, any
 *     judged step will do
 */
public record About(
    String says,
    List<String> forces,
    List<Integer> forceSlots,
    Reach reads,
    Reach window,
    List<Tie> ties,
    Optional<Offender> offender,
    Optional<Proof> proof) {
  /** The kind of part that can break it, and the place of the number of the worst one. */
  public record Offender(String kind, int slot) {}

  /**
   * The conditions of a check that a run must prove.
   *
   * @param provesWhen a judged step counts as a proof only if this holds
   * @param finishedWhen the end of a window counts as a proof only if this holds at the next step
   * @param undecidedWhile true at a judged step at which the measure has yet to reach its final
   *     value
   * @param settling true while the effect of a lever or a fault may have yet to show
   */
  public record Proof(
      Optional<Condition> provesWhen,
      Optional<Condition> finishedWhen,
      Optional<Condition> undecidedWhile,
      Condition settling) {}

  /** A comparison means something only at a step at which one of these is not zero. */
  public record Tie(List<String> names, List<Integer> slots) {}
}
