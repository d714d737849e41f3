package io.railhil.bench.study.accept.plan;

import static io.railhil.bench.study.accept.plan.CabLever.DIRECTION;
import static io.railhil.bench.study.accept.plan.CabLever.WHEEL_PROTECTION;
import static io.railhil.bench.study.accept.plan.PlannedEvent.fill;
import static io.railhil.plant.fault.FaultKind.BCU_RESET;
import static io.railhil.plant.fault.FaultKind.BUS_OUTAGE;
import static io.railhil.plant.fault.FaultKind.TCU_RESET;

import io.railhil.plant.fault.FaultKind;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes other scenarios out of one that has been written. */
public record Rewriter(ScenarioDraft whole) {
  private static final double UPSET_S = 0.3;

  /** Each comes twice, for a controller that gets over only the first. */
  private static final List<FaultKind> UPSETS =
      List.of(TCU_RESET, BCU_RESET, BUS_OUTAGE, TCU_RESET, BCU_RESET, BUS_OUTAGE);

  /**
   * Returns a part of the scenario as a scenario of its own. It begins with the levers and faults
   * that the whole has then, at the speed given.
   */
  public ScenarioDraft part(double fromS, double toS, double speedKmh) {
    double loadT = whole.train.consist.loadKg() / 1e3;
    for (PlannedEvent move : whole.moves) {
      loadT =
          move instanceof PlannedEvent.OfLoad change && move.atS() < fromS ? change.loadT() : loadT;
    }
    ScenarioDraft part =
        new ScenarioDraft(
            whole.stem,
            fromS == 0 ? whole.title : fill("%s, from %s s", whole.title, fromS),
            whole.train.startingWith(fromS == 0 ? whole.train.setting.speedKmh() : speedKmh, loadT),
            whole.slackS);
    part.initial.putAll(whole.initial);
    Set<PlannedFault> acting = new LinkedHashSet<>();
    for (PlannedEvent move : whole.moves.stream().filter(each -> each.atS() < fromS).toList()) {
      if (move instanceof PlannedEvent.OfLever lever) {
        part.initial.put(lever.lever(), lever.value());
      } else if (move instanceof PlannedEvent.OfFault change && change.begins()) {
        acting.add(change.fault());
      } else if (move instanceof PlannedEvent.OfFault change) {
        acting.remove(change.fault());
      }
    }
    acting.forEach(part::fault);
    whole.moves.stream()
        .filter(move -> move.atS() >= fromS && move.atS() < toS)
        .forEach(move -> part.moves.add(move.at(move.atS() - fromS)));
    part.steps = (long) Math.ceil((toS - fromS) / SpeedEstimate.STEP_S);
    return part;
  }

  /**
   * Returns the scenario without what happens at one time, or the end of a fault that began then.
   */
  public ScenarioDraft without(double atS) {
    ScenarioDraft rest = new ScenarioDraft(whole.stem, whole.title, whole.train, whole.slackS);
    rest.initial.putAll(whole.initial);
    rest.steps = whole.steps;
    Set<PlannedFault> acting = new HashSet<>();
    for (PlannedEvent move : whole.moves) {
      if (move.atS() != atS
          && (!(move instanceof PlannedEvent.OfFault change)
              || (change.begins() ? acting.add(change.fault()) : acting.remove(change.fault())))) {
        rest.moves.add(move);
      }
    }
    return rest;
  }

  /**
   * Returns the scenario facing the other way, begun only after both controllers have been
   * restarted, have lost their bus, and have had the wheel protection switched off and on.
   */
  ScenarioDraft afterUpsets() {
    if (whole.moves.stream()
        .anyMatch(
            move -> move instanceof PlannedEvent.OfLever moved && moved.lever() == DIRECTION)) {
      throw new IllegalStateException(whole.stem + " moves the reverser, so it cannot be turned");
    }
    ScenarioDraft again =
        new ScenarioDraft(
            whole.stem + "-again",
            whole.title + ", turned round and after restarts",
            whole.train.turned(),
            whole.slackS);
    again.initial.putAll(whole.initial);
    again.initially(DIRECTION, -whole.train.setting.direction());
    for (FaultKind upset : UPSETS) {
      again.pause(UPSET_S).fault(upset).pause(UPSET_S).clear(upset);
    }
    if (whole.train.size.wheeled) {
      again.moves.add(new PlannedEvent.OfLever(again.timeS(), WHEEL_PROTECTION, 0));
      again.pause(UPSET_S).set(WHEEL_PROTECTION, 1);
    }
    double fromS = again.pause(Walker.RECOVERY_S).timeS();
    whole.moves.forEach(move -> again.moves.add(move.at(move.atS() + fromS)));
    again.steps += whole.steps;
    return again;
  }
}
