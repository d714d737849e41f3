package io.railhil.bench.run.check;

/** Keeps the step with the most margin in the window. */
final class EventuallyJudge extends Judge {
  private final Check.Eventually check;
  private boolean opened;
  private boolean closed;
  private long closingStep = Long.MAX_VALUE;
  private boolean openingUnknown;
  private double lastJudgedS;

  EventuallyJudge(Check.Eventually check, int slotCount) {
    super(check, check.condition(), slotCount);
    this.check = check;
  }

  @Override
  public void judge(long step, double[] slots) {
    presentMargin = Double.NaN;
    if (closed || !(opened || opens(step, slots))) {
      return;
    }
    judgedSteps++;
    lastJudgedS = slots[Slots.TIME_SLOT];
    closed = step >= closingStep;
    double margin = marginOf(check.condition(), slots);
    presentMargin = margin;
    if (!Double.isNaN(margin)
        && (Double.isNaN(decidingMargin) || Double.compare(margin, decidingMargin) > 0)) {
      keep(margin, slots);
      if (Condition.holds(margin) && Double.isNaN(metAtS)) {
        metAtS = lastJudgedS;
        witness(slots);
      }
    }
  }

  private boolean opens(long step, double[] slots) {
    Condition after = check.after();
    opened = after == null || Condition.holds(marginOf(after, slots));
    openingUnknown = !Double.isNaN(undefinedAtS);
    if (opened && check.withinSteps().isPresent()) {
      closingStep = step + check.withinSteps().getAsLong();
    }
    return opened;
  }

  @Override
  public CheckResult result(boolean completed) {
    if (!Double.isNaN(metAtS) && !openingUnknown) {
      return conclude(Verdict.PASS, "");
    }
    if (!Double.isNaN(undefinedAtS) && (openingUnknown || Double.isNaN(decidingMargin))) {
      return undefined();
    }
    if (!closed && !completed) {
      return conclude(Verdict.INCONCLUSIVE, CUT_SHORT);
    }
    if (!opened) {
      return conclude(Verdict.INCONCLUSIVE, "judged nothing: \"after\" never came true");
    }
    if (!closed && check.withinSteps().isPresent()) {
      return conclude(
          Verdict.INCONCLUSIVE,
          "not met when the run ended at " + lastJudgedS + " s, before \"within_s\" was over");
    }
    violatedAtS = lastJudgedS;
    return conclude(Verdict.FAIL, "not met by " + lastJudgedS + " s");
  }
}
