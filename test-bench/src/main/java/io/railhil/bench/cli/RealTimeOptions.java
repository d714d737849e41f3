package io.railhil.bench.cli;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.run.loop.Budget;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a run against the wall clock. */
final class RealTimeOptions {
  @Option(
      names = "--realtime",
      description = "Keeps to the wall clock, and never waits for a controller.")
  private boolean realTime;

  @Option(
      names = "--max-late-percent",
      paramLabel = "N",
      description = "The share of steps that the bench may begin late (default: 1).")
  private @Nullable Double latePercent;

  @Option(
      names = "--max-lateness-ms",
      paramLabel = "N",
      description = "How late the bench may begin any one step (default: 50).")
  private @Nullable Double latenessMs;

  @Option(
      names = "--max-missed-percent",
      paramLabel = "N",
      description = "The share of frames that a controller may answer late or never (default: 1).")
  private @Nullable Double missedPercent;

  /** Returns the budget, if the run is in real time. */
  Optional<Budget> budget() {
    Budget budget =
        new Budget(
            checked("--max-late-percent", latePercent, 100, Budget.DEFAULT.latePercent()),
            checked("--max-lateness-ms", latenessMs, 3_600_000, Budget.DEFAULT.latenessMs()),
            checked("--max-missed-percent", missedPercent, 100, Budget.DEFAULT.missedPercent()));
    return realTime ? Optional.of(budget) : Optional.empty();
  }

  private double checked(String option, @Nullable Double value, int max, double byDefault) {
    if (value == null) {
      return byDefault;
    }
    if (!realTime) {
      throw new InputException(option, "it needs --realtime");
    }
    return OptionValues.within(option, value, 0, max);
  }
}
