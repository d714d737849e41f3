package io.railhil.bench.run.scenario;

import io.railhil.bench.run.check.Condition;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Actions that happen once: at the first step at which {@code when} holds, or without it at {@code
 * step}.
 *
 * @param line where it stands in the scenario's file; 0 if it came from outside during the run
 */
public record Event(int line, long step, @Nullable Condition when, List<Action> actions) {
  public Event {
    actions = List.copyOf(actions);
  }

  /** Says what it does, for results. */
  public String describe() {
    return actions.stream().map(Action::describe).collect(Collectors.joining(", "));
  }
}
