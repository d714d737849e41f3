package io.railhil.bench.run.check;

/** Opens a window each time a trigger comes true, and keeps the best step of the worst window. */
final class WheneverJudge extends Judge {
  private final Check.Whenever check;
  private final double[] best;
  private boolean triggered;
  private boolean open;
  private long closingStep;
  private double openedAtS;
  private double bestMargin;
  private String failure = "";

  WheneverJudge(Check.Whenever check, int slotCount) {
    super(check, check.condition(), slotCount);
    this.check = check;
    best = new double[slotCount];
  }

  @Override
  public void judge(long step, double[] slots) {
    presentMargin = Double.NaN;
    boolean before = triggered;
    triggered = isTrue(check.trigger(), slots);
    if (triggered && !before && !open) {
      open = true;
      openedAtS = slots[Slots.TIME_SLOT];
      closingStep = step + check.withinSteps();
      bestMargin = Double.NaN;
    }
    if (!open) {
      return;
    }
    judgedSteps++;
    presentMargin = marginOf(check.condition(), slots);
    if (!Double.isNaN(presentMargin)
        && (Double.isNaN(bestMargin) || Double.compare(presentMargin, bestMargin) > 0)) {
      bestMargin = presentMargin;
      System.arraycopy(slots, 0, best, 0, best.length);
    }
    if (Condition.holds(presentMargin)) {
      witness(slots);
    }
    if (Condition.holds(presentMargin) || step >= closingStep) {
      close(slots[Slots.TIME_SLOT]);
    }
  }

  private void close(double timeS) {
    open = false;
    if (Double.compare(bestMargin, decidingMargin) < 0) {
      keep(bestMargin, best);
    }
    if (Condition.violated(bestMargin) && Double.isNaN(violatedAtS)) {
      violatedAtS = timeS;
      failure = "triggered at " + openedAtS + " s, and not met by " + timeS + " s";
    }
  }

  @Override
  public CheckResult result(boolean completed) {
    if (!failure.isEmpty()) {
      return conclude(Verdict.FAIL, failure);
    }
    if (completed && open && Double.isNaN(undefinedAtS)) {
      return conclude(
          Verdict.INCONCLUSIVE,
          "triggered at " + openedAtS + " s, and the run ended before \"within_s\" was over");
    }
    return unbroken(completed, check.optional(), "whenever");
  }
}
