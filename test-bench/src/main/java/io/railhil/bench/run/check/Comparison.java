package io.railhil.bench.run.check;

/** A value against its limit. */
final class Comparison extends Condition {
  private final String subject;
  private final Term value;
  private final Relation relation;
  private final Term limit;

  /** Takes as its subject the value's text as the user wrote it. */
  Comparison(String subject, Term value, Relation relation, Term limit) {
    this.subject = subject;
    this.value = value;
    this.relation = relation;
    this.limit = limit;
  }

  @Override
  double margin(double[] slots) {
    return relation.margin(value.value(slots), limit.value(slots));
  }

  @Override
  Comparison deciding(double[] slots) {
    return this;
  }

  @Override
  Condition negated() {
    return new Comparison(subject, value, relation.negated(), limit);
  }

  Evidence evidence(double[] slots) {
    return new Evidence(
        subject,
        value.value(slots),
        relation.symbol(),
        limit.value(slots),
        margin(slots) + 0.0,
        slots[Slots.TIME_SLOT]);
  }
}
