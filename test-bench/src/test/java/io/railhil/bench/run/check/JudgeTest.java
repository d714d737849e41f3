package io.railhil.bench.run.check;

import static io.railhil.bench.run.check.ConditionTest.parse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** Each run here has one signal, "v", and a step of one second. */
class JudgeTest {
  private static final About PLAIN =
      new About(
          "",
          List.of(),
          List.of(),
          new Reach(),
          new Reach(),
          List.of(),
          Optional.empty(),
          Optional.empty());

  private static final Check BELOW_FIVE = new Check.Always("c", PLAIN, parse("v < 5"), null, false);
  private static final Check IN_TWO_STEPS =
      new Check.Eventually("c", PLAIN, parse("v >= 9"), parse("v >= 1"), OptionalLong.of(2));

  private static Judge judged(Check check, double... values) {
    Judge judge = check.newJudge(2);
    for (int step = 0; step < values.length; step++) {
      judge.judge(step, new double[] {step, values[step]});
    }
    return judge;
  }

  private static Verdict verdict(Check check, double... values) {
    return judged(check, values).result(true).verdict();
  }

  @Test
  void alwaysGivesTheFirstViolationAndTheWorstStep() {
    CheckResult result = judged(BELOW_FIVE, 0, 6, 8, 7, 0).result(true);
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(result.violatedAtS()).hasValue(1);
    assertThat(result.evidence()).contains(new Evidence("v", 8, "<", 5, -3, 2));
  }

  @Test
  void alwaysFailsOnAStrictLimitAndPassesInsideIt() {
    assertThat(verdict(BELOW_FIVE, 4, 5)).isEqualTo(Verdict.FAIL);
    assertThat(verdict(BELOW_FIVE, 4, 4.999)).isEqualTo(Verdict.PASS);
  }

  @Test
  void alwaysLooksOnlyDuringItsCondition() {
    Check check = new Check.Always("c", PLAIN, parse("v < 5"), parse("time_s >= 2"), false);
    assertThat(verdict(check, 9, 9, 1)).isEqualTo(Verdict.PASS);
    assertThat(verdict(check, 1, 1)).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void alwaysCannotPassARunCutShortOrAStepWithoutAValue() {
    assertThat(judged(BELOW_FIVE, 1).result(false).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(judged(BELOW_FIVE, 6).result(false).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(verdict(BELOW_FIVE, 1, Double.NaN, 1)).isEqualTo(Verdict.INCONCLUSIVE);
    Check guarded = new Check.Always("c", PLAIN, parse("v < 5"), parse("1 / v > 0"), false);
    assertThat(verdict(guarded, 0, 1)).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void eventuallyCountsItsWindowFromAfterToTheLastStepInclusive() {
    assertThat(judged(IN_TWO_STEPS, 0, 1, 0, 9).result(true).metAtS()).hasValue(3);
    CheckResult late = judged(IN_TWO_STEPS, 0, 1, 7, 2, 9).result(true);
    assertThat(late.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(late.violatedAtS()).hasValue(3);
    assertThat(late.evidence()).contains(new Evidence("v", 7, ">=", 9, -2, 2));
  }

  @Test
  void eventuallyIsInconclusiveIfItsWindowNeverOpenedOrWasCutShort() {
    assertThat(verdict(IN_TWO_STEPS, 0, 0, 0, 0)).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict(IN_TWO_STEPS, 0, 1, 1)).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict(IN_TWO_STEPS, Double.NaN, 9)).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void eventuallyJudgesTheOpeningStepAndNoneBeforeIt() {
    Check check =
        new Check.Eventually("c", PLAIN, parse("v >= 9"), parse("time_s == 1"), OptionalLong.of(2));
    CheckResult early = judged(check, 9, 0, 0, 0, 9).result(true);
    assertThat(early.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(early.judgedSteps()).isEqualTo(3);
    assertThat(early.evidence())
        .as("the first of equal steps")
        .contains(new Evidence("v", 0, ">=", 9, -9, 1));
    assertThat(judged(check, 0, 9, 0, 0).result(true).metAtS()).hasValue(1);
  }

  @Test
  void eventuallyIsInconclusiveWithoutAnyValueOrWithAnUnknownOpening() {
    Check check = new Check.Eventually("c", PLAIN, parse("v >= 9"), null, OptionalLong.empty());
    assertThat(verdict(check, Double.NaN, Double.NaN)).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict(check, Double.NaN, 1)).isEqualTo(Verdict.FAIL);
    assertThat(verdict(IN_TWO_STEPS, Double.NaN, 1, 1, 1)).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void alwaysCountsItsStepsAndShowsAMarginOnlyInsideItsWindow() {
    Check check = new Check.Always("c", PLAIN, parse("v < 5"), parse("v > 0"), false);
    assertThat(judged(check, 2, 0).presentMargin()).isNaN();
    Judge judge = judged(check, 2, 0, 2);
    assertThat(judge.presentMargin()).isEqualTo(3);
    assertThat(judge.result(true).judgedSteps()).isEqualTo(2);
    assertThat(judge.result(true).evidence()).contains(new Evidence("v", 2, "<", 5, 3, 0));
  }

  @Test
  void alwaysPassesOnAnInclusiveLimitAndAStrictOneReportsAPlainZero() {
    assertThat(verdict(new Check.Always("c", PLAIN, parse("v <= 5"), null, false), 5))
        .isEqualTo(Verdict.PASS);
    assertThat(judged(BELOW_FIVE, 5).result(true).evidence())
        .contains(new Evidence("v", 5, "<", 5, 0, 0));
  }

  @Test
  void eventuallyWithoutALimitFailsOnlyAtTheRunsEnd() {
    Check check = new Check.Eventually("c", PLAIN, parse("v >= 9"), null, OptionalLong.empty());
    assertThat(verdict(check, 1, 2)).isEqualTo(Verdict.FAIL);
    assertThat(judged(check, 1, 2).result(false).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verdict(check, 1, 9, 2)).isEqualTo(Verdict.PASS);
  }
}
