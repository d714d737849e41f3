package io.railhil.bench.run.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows one check through one run, on the loop's thread, without allocating. */
public abstract sealed class Judge permits AlwaysJudge, EventuallyJudge, WheneverJudge {
  static final String CUT_SHORT = "the run did not reach its end";
  private static final int[] TELLING = {};

  private final Check check;

  /** The slots of each tie, until it has been seen to mean something. */
  private final int[][] idleTies;

  private int idle;
  private final Condition condition;
  private final double[] deciding;

  /** The margin at the deciding step. It is NaN, like each time below, until there is one. */
  double decidingMargin = Double.NaN;

  double violatedAtS = Double.NaN;
  double metAtS = Double.NaN;
  double undefinedAtS = Double.NaN;
  long judgedSteps;
  private double witnessedAtS = -1;
  private final @Nullable Proving proving;

  /** The margin at the present step, or NaN if the check is not looking at it. */
  double presentMargin = Double.NaN;

  Judge(Check check, Condition condition, int slotCount) {
    this.check = check;
    this.condition = condition;
    deciding = new double[slotCount];
    idleTies =
        check.about().ties().stream()
            .map(tie -> tie.slots().stream().mapToInt(slot -> slot).toArray())
            .toArray(int[][]::new);
    idle = idleTies.length;
    proving = check.about().proof().map(Proving::new).orElse(null);
  }

  /** Notes a step that counts towards a pass. */
  final void witness(double[] slots) {
    witnessedAtS = slots[Slots.TIME_SLOT];
    if (proving != null) {
      proving.judged(slots);
    }
    for (int i = 0; idle > 0 && i < idleTies.length; i++) {
      for (int k = 0; k < idleTies[i].length; k++) {
        if (slots[idleTies[i][k]] != 0) {
          idleTies[i] = TELLING;
          idle--;
        }
      }
    }
  }

  /** Notes a step outside the check's window. */
  final void passOver(double[] slots) {
    if (proving != null) {
      proving.notJudged(slots);
    }
  }

  /** Returns true once it has been broken, or has judged enough to prove it. */
  public final boolean hasEvidence() {
    return isBroken() || (proving == null ? witnessedAtS >= 0 : proving.isProved());
  }

  /** Returns the last time that counted towards a pass, or −1. */
  public final double witnessedAtS() {
    return witnessedAtS;
  }

  /** Returns the signals of a comparison that were zero whenever it counted, if there is one. */
  public final Optional<List<String>> idleSignals() {
    return IntStream.range(0, idleTies.length)
        .filter(i -> idleTies[i].length > 0)
        .mapToObj(i -> check.about().ties().get(i).names())
        .findFirst();
  }

  /**
   * Returns the margin at the step last looked at, or NaN if that was outside the check's window.
   */
  public final double presentMargin() {
    return presentMargin;
  }

  /** Returns true if the step last looked at leaves the outcome open, given that step's values. */
  public final boolean isUndecided(double[] slots) {
    return !isBroken() && proving != null && proving.isUndecided(slots);
  }

  /** Looks at a step. Steps come in order, none left out. */
  public abstract void judge(long step, double[] slots);

  /**
   * Looks at a step that counts for nothing, in place of judging it. Returns true if that step
   * would be the first to break the check. Only a check of every step can tell.
   */
  public boolean wouldBreak(double[] slots) {
    presentMargin = Double.NaN;
    return false;
  }

  /** Concludes, given whether the run reached its end or was cut short. */
  public abstract CheckResult result(boolean completed);

  /** Evaluates a condition, and remembers the first time one had no value. */
  final double marginOf(Condition evaluated, double[] slots) {
    return noted(evaluated.margin(slots), slots);
  }

  /** Does the same for a condition whose margin is of no interest. */
  final boolean isTrue(Condition evaluated, double[] slots) {
    return Condition.holds(noted(evaluated.truth(slots), slots));
  }

  private double noted(double margin, double[] slots) {
    if (Double.isNaN(margin) && Double.isNaN(undefinedAtS)) {
      undefinedAtS = slots[Slots.TIME_SLOT];
    }
    return margin;
  }

  /** Returns whether the check has been broken so far. */
  public final boolean isBroken() {
    return !Double.isNaN(violatedAtS);
  }

  /** Concludes a check that was never broken, and that applies only when its {@code key} holds. */
  final CheckResult unbroken(boolean completed, boolean optional, String key) {
    if (!completed) {
      return conclude(Verdict.INCONCLUSIVE, CUT_SHORT);
    }
    if (!Double.isNaN(undefinedAtS)) {
      return undefined();
    }
    return judgedSteps == 0 && !optional
        ? conclude(Verdict.INCONCLUSIVE, "judged nothing: \"" + key + "\" never came true")
        : conclude(Verdict.PASS, "");
  }

  /** Makes this step the deciding one. */
  final void keep(double margin, double[] slots) {
    decidingMargin = margin;
    System.arraycopy(slots, 0, deciding, 0, deciding.length);
  }

  final CheckResult undefined() {
    return conclude(
        Verdict.INCONCLUSIVE,
        "a condition had no value at " + undefinedAtS + " s, as after a division by zero");
  }

  final CheckResult conclude(Verdict verdict, String reason) {
    Optional<Evidence> evidence =
        Double.isNaN(decidingMargin)
            ? Optional.empty()
            : Optional.of(condition.deciding(deciding).evidence(deciding));
    List<Double> forcesKn =
        evidence.isEmpty()
            ? List.of()
            : check.about().forceSlots().stream().map(slot -> deciding[slot]).toList();
    return new CheckResult(
        check.name(),
        check.about().says(),
        verdict,
        reason,
        evidence,
        forcesKn.stream().allMatch(Double::isFinite) ? forcesKn : List.of(),
        ifSet(violatedAtS),
        ifSet(metAtS),
        judgedSteps);
  }

  private static OptionalDouble ifSet(double timeS) {
    return Double.isNaN(timeS) ? OptionalDouble.empty() : OptionalDouble.of(timeS);
  }
}
