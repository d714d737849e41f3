package io.railhil.bench.cli;

import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.study.accept.AcceptanceRun;
import io.railhil.bench.study.accept.Suite;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints a line for each scenario of an acceptance. */
final class AcceptProgress implements AcceptanceRun.Listener {
  private final PrintWriter out;
  private final TestStand stand;
  private final RunOptions options;
  private long tenthsTold;

  AcceptProgress(PrintWriter out, TestStand stand, RunOptions options) {
    this.out = out;
    this.stand = stand;
    this.options = options;
  }

  @Override
  public void begin(Suite planned, int kept) {
    int count = planned.scenarios().size();
    stand.expect(
        IntStream.range(0, count)
            .mapToLong(i -> options.keeping(planned.keeping(i)).bytes(planned.scenarios().get(i)))
            .sum());
    out.printf(
        Locale.ROOT,
        "%d scenarios, %.1f simulated minutes%s%n",
        count,
        planned.durationS() / 60,
        kept == 0 ? "" : "; " + kept + " are kept from before");
    planned.shortfalls().forEach(line -> out.println("Warning: " + line));
  }

  @Override
  public void repeating(RunResult result) {
    line("again", result, String.join("; ", result.problems()));
  }

  @Override
  public void finished(RunResult result, boolean kept) {
    line(result.verdict().toString(), result, result.scenario().name() + (kept ? " (kept)" : ""));
  }

  @Override
  public void exploring(double doneS, double wantedS) {
    long tenths = (long) (10 * Math.min(1, doneS / wantedS));
    if (tenths > tenthsTold) {
      tenthsTold = tenths;
      out.printf(
          Locale.ROOT, "  explored %.2f of %.2f simulated hours%n", doneS / 3600, wantedS / 3600);
    }
  }

  private void line(String word, RunResult result, String text) {
    out.printf(
        "  %-12s  %-23s  %s%n", word, Suite.stem(result.scenario()), Suggestions.printable(text));
  }
}
