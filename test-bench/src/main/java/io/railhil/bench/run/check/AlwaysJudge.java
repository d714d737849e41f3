package io.railhil.bench.run.check;

/** Keeps the step with the least margin. */
final class AlwaysJudge extends Judge {
  private final Check.Always check;
  private final int offenderSlot;
  private int offender;

  AlwaysJudge(Check.Always check, int slotCount) {
    super(check, check.condition(), slotCount);
    this.check = check;
    offenderSlot = check.about().offender().map(About.Offender::slot).orElse(-1);
  }

  @Override
  public void judge(long step, double[] slots) {
    presentMargin = Double.NaN;
    Condition during = check.during();
    if (during != null && !isTrue(during, slots)) {
      passOver(slots);
      return;
    }
    judgedSteps++;
    witness(slots);
    double margin = marginOf(check.condition(), slots);
    presentMargin = margin;
    // Double.compare puts -0.0 below 0.0, and NaN above everything.
    if (Double.compare(margin, decidingMargin) < 0) {
      keep(margin, slots);
      if (Condition.violated(margin) && Double.isNaN(violatedAtS)) {
        violatedAtS = slots[Slots.TIME_SLOT];
        offender = offenderSlot < 0 ? 0 : (int) slots[offenderSlot];
      }
    }
  }

  @Override
  public boolean wouldBreak(double[] slots) {
    Condition during = check.during();
    presentMargin =
        during == null || during.holds(slots) ? check.condition().margin(slots) : Double.NaN;
    return Condition.violated(presentMargin) && !isBroken();
  }

  @Override
  public CheckResult result(boolean completed) {
    return Double.isNaN(violatedAtS)
        ? unbroken(completed, check.optional(), "during")
        : conclude(
            Verdict.FAIL,
            "first broken at "
                + violatedAtS
                + " s"
                + check
                    .about()
                    .offender()
                    .filter(part -> offender > 0)
                    .map(part -> ", by " + part.kind() + " " + offender)
                    .orElse(""));
  }
}
