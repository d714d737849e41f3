package io.railhil.bench.study.doctor;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.files.text.TextTable;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bridge.timing.Distribution;
import java.util.List;

/** What the doctor prints. */
public final class Diagnosis {
  private Diagnosis() {}

  /** Returns the report on trials, which are given from the shortest period to the longest. */
  public static String of(
      List<PacingTrial> trials, List<HostSettings.Finding> findings, Budget budget) {
    return timing(trials, budget) + "\n" + conclusion(trials, budget) + "\n" + tuning(findings);
  }

  private static String timing(List<PacingTrial> trials, Budget budget) {
    TextTable table =
        new TextTable("Period ms", "Steps", "Median µs", "99 % µs", "Worst µs", "Late %", "Held");
    for (PacingTrial trial : trials) {
      Distribution lateness = trial.lateness();
      table.row(
          periodMs(trial),
          Long.toString(lateness.count()),
          Long.toString(Math.round(lateness.medianUs())),
          Long.toString(Math.round(lateness.p99Us())),
          Long.toString(Math.round(lateness.maxUs())),
          Numbers.significant(trial.latePercent(), 3),
          trial.holds(budget) ? "yes" : "no");
    }
    return "Lateness of an empty step:\n"
        + table.plain()
        + "Held: at most %s %% of steps a whole period late, and none over %s ms late.\n"
            .formatted(Numbers.plain(budget.latePercent()), Numbers.plain(budget.latenessMs()));
  }

  /** A short period that held while a longer one failed was lucky, and is not recommended. */
  private static String conclusion(List<PacingTrial> trials, Budget budget) {
    int first = trials.size();
    while (first > 0 && trials.get(first - 1).holds(budget)) {
      first--;
    }
    if (first == trials.size()) {
      return "This host did not hold the longest step. Run in lockstep, or tune it and measure again.\n";
    }
    return "This host held every step_ms from %s up. The plant and the links add their own time.\n"
        .formatted(periodMs(trials.get(first)));
  }

  private static String tuning(List<HostSettings.Finding> findings) {
    TextTable table = new TextTable("Setting", "Value");
    StringBuilder advice = new StringBuilder();
    for (HostSettings.Finding finding : findings) {
      table.row(finding.setting(), finding.value());
      if (finding.advice() != null) {
        advice
            .append("  ")
            .append(finding.setting())
            .append(". ")
            .append(finding.advice())
            .append('\n');
      }
    }
    return "What could be read of this host:\n"
        + table.plain()
        + (advice.isEmpty() ? "\nNone of these needs tuning.\n" : "\nTo tune:\n" + advice);
  }

  private static String periodMs(PacingTrial trial) {
    return Numbers.plain(trial.periodUs() / 1000.0);
  }
}
