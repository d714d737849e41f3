package io.railhil.bench.run.loop;

import io.railhil.bench.run.check.Condition;
import io.railhil.bench.run.loop.RunResult.Firing;
import io.railhil.bench.run.scenario.Action;
import io.railhil.bench.run.scenario.Action.FaultSpec;
import io.railhil.bench.run.scenario.Event;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.plant.Plant;
import io.railhil.plant.fault.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A scenario's events, bound to one plant. */
final class Script {
  private static final class Cue {
    final Event event;
    final Runnable[] actions;
    boolean fired;
    double firedAtS;

    Cue(Event event, Runnable[] actions) {
      this.event = event;
      this.actions = actions;
    }

    void fire(double timeS) {
      fired = true;
      firedAtS = timeS;
      for (Runnable action : actions) {
        action.run();
      }
    }
  }

  private final List<Cue> cues = new ArrayList<>();
  private final Cue[] timed;
  private final Cue[] conditional;
  private final Map<FaultSpec, Fault> faults = new HashMap<>();
  private final Plant plant;
  private final @Nullable Queue<Action> live;
  private final LongConsumer loggedLevers;
  private int nextTimed;

  /** Prepares the events, and puts the levers where the scenario starts them. */
  Script(Scenario scenario, Plant plant, @Nullable Queue<Action> live) {
    this.plant = plant;
    this.live = live;
    scenario.initial().forEach(action -> action.bind(plant, faults).run());
    loggedLevers = scenario.levers().bind(plant);
    loggedLevers.accept(0);
    for (Event event : scenario.events()) {
      Runnable[] actions =
          event.actions().stream().map(each -> each.bind(plant, faults)).toArray(Runnable[]::new);
      cues.add(new Cue(event, actions));
    }
    timed =
        cues.stream()
            .filter(cue -> cue.event.when() == null)
            .sorted(Comparator.comparingLong(cue -> cue.event.step()))
            .toArray(Cue[]::new);
    conditional = cues.stream().filter(cue -> cue.event.when() != null).toArray(Cue[]::new);
  }

  /** Moves the levers that a table works. */
  void replay(long step) {
    loggedLevers.accept(step);
  }

  /**
   * Fires what is due, timed events first and live ones last, and returns true if anything was.
   * Without values, no condition is looked at.
   */
  boolean fire(long step, double timeS, double @Nullable [] slots) {
    boolean any = false;
    while (nextTimed < timed.length && timed[nextTimed].event.step() <= step) {
      timed[nextTimed++].fire(timeS);
      any = true;
    }
    for (Cue cue : conditional) {
      Condition when = cue.event.when();
      if (!cue.fired && when != null && slots != null && when.holds(slots)) {
        cue.fire(timeS);
        any = true;
      }
    }
    return (live != null && fireLive(live, step, timeS)) || any;
  }

  private boolean fireLive(Queue<Action> queue, long step, double timeS) {
    int before = cues.size();
    for (Action action = queue.poll(); action != null; action = queue.poll()) {
      Cue cue =
          new Cue(
              new Event(0, step, null, List.of(action)),
              new Runnable[] {action.bind(plant, faults)});
      cues.add(cue);
      cue.fire(timeS);
    }
    return cues.size() > before;
  }

  /** Says so if anything but the scenario has acted on the run. */
  Optional<String> note() {
    int count = cues.size() - timed.length - conditional.length;
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "This run was driven by hand or by a script. Actions that are not in its scenario: "
                + count
                + ", listed as events with line 0.");
  }

  List<Firing> firings() {
    return cues.stream()
        .map(
            cue ->
                new Firing(
                    cue.event,
                    cue.fired ? OptionalDouble.of(cue.firedAtS) : OptionalDouble.empty()))
        .toList();
  }
}
