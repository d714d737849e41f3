package io.railhil.bench.run.check;

/** A value that is worked out once at each look at a run, and may depend on earlier looks. */
interface Memory {
  /** What {@code since} gives for something that has never happened: longer than any run. */
  double NEVER_S = 1e6;

  double next(double[] slots);

  /** How much a value has changed since a condition last came true, and 0 while that is false. */
  final class Change implements Memory {
    private final Term value;
    private final Condition condition;
    private final boolean isTime;
    private boolean holding;
    private double atStart;

    Change(Term value, Condition condition) {
      this.value = value;
      isTime = value.equals(Term.TIME);
      this.condition = condition;
    }

    @Override
    public double next(double[] slots) {
      double truth = condition.truth(slots);
      if (!Condition.holds(truth)) {
        holding = false;
        return Double.isNaN(truth) ? Double.NaN : 0;
      }
      double now = value.value(slots);
      atStart = holding ? atStart : now;
      holding = true;
      return isTime ? whole(now - atStart) : now - atStart;
    }
  }

  /** The time since a condition last held. */
  final class Since implements Memory {
    private final Condition condition;
    private double lastS = Double.NaN;

    Since(Condition condition) {
      this.condition = condition;
    }

    @Override
    public double next(double[] slots) {
      double truth = condition.truth(slots);
      if (Double.isNaN(truth)) {
        return Double.NaN;
      }
      lastS = Condition.holds(truth) ? slots[Slots.TIME_SLOT] : lastS;
      return Double.isNaN(lastS) ? NEVER_S : whole(slots[Slots.TIME_SLOT] - lastS);
    }
  }

  /** Rounds a difference of times to the microsecond, so that it equals the decimal number. */
  private static double whole(double timeS) {
    return Math.rint(timeS * 1e6) / 1e6;
  }
}
