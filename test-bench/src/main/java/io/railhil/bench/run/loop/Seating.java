package io.railhil.bench.run.loop;

import io.railhil.bench.run.scenario.Scenario;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** Puts the same two controllers into run after run, and carries each run out. */
@FunctionalInterface
public interface Seating {
  /** Why a scenario was not run, after Ctrl-C. */
  String INTERRUPTED = "not run: interrupted";

  /** Gives a run its controllers. */
  void fill(Run run);

  /** Returns true if each run gets controllers of its own, so that any thread may call. */
  default boolean sideBySide() {
    return true;
  }

  /** Returns the result of a scenario that it would be no use to start. */
  default Optional<RunResult> refusal(Scenario scenario) {
    return Thread.currentThread().isInterrupted()
        ? Optional.of(RunResult.notRun(scenario, Ending.NOT_RUN, INTERRUPTED))
        : Optional.empty();
  }

  /** Lets onlookers follow some work, which executes a run and stores it in a folder. */
  default RunResult show(Run run, Scenario scenario, Path folder, Supplier<RunResult> work) {
    return work.get();
  }

  /** Runs to the end. */
  default RunResult execute(Run run, Scenario scenario) {
    return run.execute();
  }
}
