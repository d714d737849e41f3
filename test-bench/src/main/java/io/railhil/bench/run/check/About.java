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
 * @param proof what a run needs in order to prove it, beyond not breaking it
 */
public record About(
    String says,
    List<String> forces,
    List<Integer> forceSlots,
    Reach reads,
    Reach window,
    List<Tie> ties,
    Proof proof) {
  /**
   * The conditions of a check that a run must prove.
   *
   * @param provesWhen a judged step counts as a proof only if this holds
   * @param undecidedWhile a run that ends on a judged step at which any of these holds has ended
   *     too soon
   */
  public record Proof(Optional<Condition> provesWhen, List<Condition> undecidedWhile) {
    /** Any judged step will do, and the run may end at any time. */
    public static final Proof ANY_STEP = new Proof(Optional.empty(), List.of());
  }

  /** A comparison means something only at a step at which one of these is not zero. */
  public record Tie(List<String> names, List<Integer> slots) {}
}
