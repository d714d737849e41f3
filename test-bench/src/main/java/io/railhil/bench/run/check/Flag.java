package io.railhil.bench.run.check;

/** A condition that was defined by name. Its slot holds 1 or 0, so its margin is a half. */
final class Flag extends Condition {
  private final String name;
  private final int slot;
  private final boolean wanted;

  Flag(String name, int slot, boolean wanted) {
    this.name = name;
    this.slot = slot;
    this.wanted = wanted;
  }

  @Override
  double margin(double[] slots) {
    return wanted ? slots[slot] - 0.5 : 0.5 - slots[slot];
  }

  @Override
  Comparison deciding(double[] slots) {
    return new Comparison(
        name,
        new Term.Reading(slot),
        wanted ? Relation.ABOVE : Relation.BELOW,
        new Term.Constant(0.5));
  }

  @Override
  Condition negated() {
    return new Flag(name, slot, !wanted);
  }
}
