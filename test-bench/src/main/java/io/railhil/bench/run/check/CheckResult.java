package io.railhil.bench.run.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a check found.
 *
 * @param says the check in words, or empty
 * @param reason why it did not pass; empty if it did
 * @param evidence the worst step of an {@code always}, or the best of an {@code eventually}
 * @param forcesKn the force asked and the force given at that step, if the check names them
 * @param violatedAtS when an {@code always} was first broken, or an unmet window closed
 * @param metAtS when an {@code eventually} first held
 */
public record CheckResult(
    String name,
    String says,
    Verdict verdict,
    String reason,
    Optional<Evidence> evidence,
    List<Double> forcesKn,
    OptionalDouble violatedAtS,
    OptionalDouble metAtS,
    long judgedSteps) {
  /** Returns the same check with nothing found, for a reason. */
  public CheckResult unjudged(String why) {
    return new CheckResult(
        name,
        says,
        Verdict.INCONCLUSIVE,
        why,
        Optional.empty(),
        List.of(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        judgedSteps);
  }

  /** Returns false for an optional check that the run never called for. Results leave it out. */
  public boolean applied() {
    return judgedSteps > 0 || verdict != Verdict.PASS;
  }
}
