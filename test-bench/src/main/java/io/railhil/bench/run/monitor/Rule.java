package io.railhil.bench.run.monitor;

import io.railhil.bench.files.input.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the files say of one requirement.
 *
 * @param says its sentence, with {@link #LIMIT} in the place of the limit
 * @param needs what a vehicle must have for it to apply
 * @param bands those in which it must have been judged
 */
record Rule(
    String says,
    Bound bound,
    Requirement.Concern concern,
    Hazard hazard,
    Feature needs,
    Set<Band> bands,
    List<Monitor> monitors) {
  static final String LIMIT = "{limit}";

  /**
   * The default limit.
   *
   * @param atMost true if the measure must not be above it, and false if it must not be below
   */
  record Bound(boolean atMost, double value, String unit) {}

  /** The kind of part that a measure is the worst of, and the signal that gives its number. */
  record Offender(String kind, Node signal) {}

  /**
   * A measure that must keep the limit whenever a condition holds.
   *
   * @param part what tells it from the requirement's other monitors, or empty
   * @param forces the names of the force asked and of the force given, or none
   * @param provesWhen true at the judged steps that are enough to prove the requirement
   * @param finishedWhen true at the step after a window that has measured all there was
   * @param undecidedWhile true while the measure has yet to reach its final value
   */
  record Monitor(
      String part,
      Node during,
      Node measure,
      List<Node> forces,
      Optional<Offender> offender,
      Optional<Node> provesWhen,
      Optional<Node> finishedWhen,
      Optional<Node> undecidedWhile) {}
}
