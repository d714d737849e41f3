package io.railhil.bench.run.monitor;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.run.check.About;
import io.railhil.bench.run.check.Check;
import io.railhil.bench.run.check.Condition;
import io.railhil.bench.run.check.Reach;
import io.railhil.bench.run.check.Slots;
import io.railhil.plant.fault.FaultKind;
import java.util.List;
import java.util.Optional;

/**
 * Turns requirements into one scenario's checks. Their names are in a scope of their own, so they
 * never meet those that the scenario defines.
 */
final class MonitorCompiler {
  private final RequirementFiles files;
  private final Slots slots;
  private final VehicleFigures size;
  private final Limits limits;
  private final boolean named;

  MonitorCompiler(RequirementFiles files, MonitorChoice choice, VehicleFigures size, Slots slots) {
    this.files = files;
    this.slots = slots;
    this.size = size;
    limits = choice.limits();
    named = choice.named();
  }

  /** Returns a requirement's checks, once the terms are defined. */
  List<Check> checks(Requirement requirement) {
    return files.rule(requirement).monitors().stream()
        .map(monitor -> check(requirement, monitor))
        .toList();
  }

  void defineTerms(TrainFigures train, double gradientPermille) {
    slots.enterScope("monitor.");
    for (Requirement requirement : Requirement.values()) {
      slots.define("limit." + requirement.name(), limits.of(requirement));
    }
    for (FaultKind kind : FaultKind.values()) {
      if (!slots.knows(kind.signal())) {
        slots.define(kind.signal(), 0);
      }
    }
    train.numbers(gradientPermille).forEach(slots::define);
    train.facts().forEach(slots::define);
    files.allowances.forEach(allowance -> slots.define(allowance.name(), allowance.value()));
    files.terms.forEach(this::define);
  }

  private void define(RequirementFiles.Definition term) {
    if (term.needs().lackedBy(size).isEmpty()) {
      slots.define(term.name(), term.formula());
      return;
    }
    Node otherwise = term.otherwise().orElseThrow();
    if (otherwise.text().equals("false")) {
      slots.define(term.name(), false);
    } else {
      slots.define(term.name(), otherwise);
    }
  }

  private Condition parsed(Node condition) {
    return Condition.parse(condition, slots);
  }

  private About.Proof proof(Rule.Monitor monitor) {
    return new About.Proof(
        monitor.provesWhen().map(this::parsed),
        monitor.finishedWhen().map(this::parsed),
        monitor.undecidedWhile().map(this::parsed),
        parsed(RequirementFiles.SETTLING));
  }

  private Check check(Requirement requirement, Rule.Monitor monitor) {
    boolean atMost = files.rule(requirement).bound().atMost();
    Condition kept = Condition.limiting(monitor.measure(), atMost, limits.of(requirement), slots);
    Condition during = Condition.parse(monitor.during(), slots);
    // No doubt is ever raised about a monitor, so what it reads is not followed.
    About about =
        new About(
            limits.sentence(requirement),
            monitor.forces().stream().map(force -> slots.scoped(force.text())).toList(),
            monitor.forces().stream().map(slots::slotOf).toList(),
            new Reach(),
            new Reach(),
            List.of(),
            monitor
                .offender()
                .map(part -> new About.Offender(part.kind(), slots.slotOf(part.signal()))),
            named ? Optional.of(proof(monitor)) : Optional.empty());
    return new Check.Always(
        (requirement.id() + " " + monitor.part()).strip(), about, kept, during, true);
  }
}
