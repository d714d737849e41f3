package io.railhil.bench.run.check;

import org.jspecify.annotations.Nullable;

/**
 * Follows whether a run proves a check, without allocating.
 *
 * <p>A window is an unbroken stretch of judged steps. It proves the check at a step at which
 * nothing is left open. Its end proves nothing, unless the check says which end finishes the
 * measurement, as when a brake has responded.
 */
final class Proving {
  private final @Nullable Condition provesWhen;
  private final @Nullable Condition finishedWhen;
  private final @Nullable Condition undecidedWhile;
  private final Condition settling;
  private boolean proved;
  private boolean everJudged;
  private boolean inWindow;

  Proving(About.Proof proof) {
    provesWhen = proof.provesWhen().orElse(null);
    finishedWhen = proof.finishedWhen().orElse(null);
    undecidedWhile = proof.undecidedWhile().orElse(null);
    settling = proof.settling();
  }

  void judged(double[] slots) {
    everJudged = true;
    inWindow = true;
    proved |= !isUndecided(slots) && (provesWhen == null || provesWhen.holds(slots));
  }

  /** Notes a step outside the check's window. */
  void notJudged(double[] slots) {
    proved |= inWindow && finishedWhen != null && finishedWhen.holds(slots);
    inWindow = false;
  }

  boolean isProved() {
    return proved;
  }

  /** Returns true if a run must not end at the step last noted, given that step's values. */
  boolean isUndecided(double[] slots) {
    return (everJudged && mayHold(settling, slots)) || (inWindow && mayHold(undecidedWhile, slots));
  }

  private static boolean mayHold(@Nullable Condition condition, double[] slots) {
    return condition != null && !Condition.violated(condition.truth(slots));
  }
}
