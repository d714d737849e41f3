package io.railhil.bench.run.check;

import org.jspecify.annotations.Nullable;

/**
 * Follows whether a run proves a check, without allocating.
 *
 * <p>A window is an unbroken stretch of judged steps. It proves the check at a step at which
 * nothing is left open, or by ending of itself, as when a brake has responded. One that a lever or
 * a fault cuts short proves nothing.
 */
final class Proving {
  private final @Nullable Condition provesWhen;
  private final @Nullable Condition undecidedWhile;
  private final Condition settling;
  private final Condition disturbed;
  private boolean proved;
  private boolean everJudged;
  private boolean inWindow;
  private boolean windowCanProve;

  Proving(About.Proof proof) {
    provesWhen = proof.provesWhen().orElse(null);
    undecidedWhile = proof.undecidedWhile().orElse(null);
    settling = proof.settling();
    disturbed = proof.disturbed();
  }

  void judged(double[] slots) {
    everJudged = true;
    inWindow = true;
    windowCanProve |= provesWhen == null || provesWhen.holds(slots);
    proved |= windowCanProve && !isUndecided(slots);
  }

  /** Notes a step outside the check's window. */
  void notJudged(double[] slots) {
    proved |= windowCanProve && !disturbed.holds(slots);
    inWindow = false;
    windowCanProve = false;
  }

  /** Returns true if a window has proved the check, or if the open one still may. */
  boolean hasEvidence() {
    return proved || windowCanProve;
  }

  /** Returns true if a run must not end at the step last noted, given that step's values. */
  boolean isUndecided(double[] slots) {
    return (everJudged && mayHold(settling, slots)) || (inWindow && mayHold(undecidedWhile, slots));
  }

  private static boolean mayHold(@Nullable Condition condition, double[] slots) {
    return condition != null && !Condition.violated(condition.truth(slots));
  }
}
