package io.railhil.bench.cli;

import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.study.accept.AcceptanceRun;
import io.railhil.bench.study.accept.Suite;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints a line for each scenario of an acceptance. */
record AcceptProgress(PrintWriter out, TestStand stand, RunOptions options)
    implements AcceptanceRun.Listener {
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

  private void line(String word, RunResult result, String text) {
    out.printf(
        "  %-12s  %-23s  %s%n", word, Suite.stem(result.scenario()), Suggestions.printable(text));
  }
}
