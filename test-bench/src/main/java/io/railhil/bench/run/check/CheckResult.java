package io.railhil.bench.run.check;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a check found.
 *
 * @param reason why it did not pass; empty if it did
 * @param evidence the worst step of an {@code always}, or the best of an {@code eventually}
 * @param violatedAtS when an {@code always} was first broken, or an unmet window closed
 * @param metAtS when an {@code eventually} first held
 */
public record CheckResult(
    String name,
    Verdict verdict,
    String reason,
    Optional<Evidence> evidence,
    OptionalDouble violatedAtS,
    OptionalDouble metAtS,
    long judgedSteps) {
  /** Returns false for an optional check that the run never called for. Results leave it out. */
  public boolean applied() {
    return judgedSteps > 0 || verdict != Verdict.PASS;
  }
}
