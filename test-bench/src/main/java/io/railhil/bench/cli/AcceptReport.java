package io.railhil.bench.cli;

import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.study.accept.Findings;
import io.railhil.bench.study.accept.Matrix;
import io.railhil.bench.study.accept.Suite;
import io.railhil.bench.view.result.Keeping;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Prints a line for each drive and then the matrix, and keeps the suite's own files. */
final class AcceptReport implements Batch.Report {
  private final Suite suite;
  private final Findings findings;
  private final Path folder;
  private final PrintWriter out;

  boolean passed;

  AcceptReport(Suite suite, Path folder, PrintWriter out) {
    this.suite = suite;
    this.folder = folder;
    this.out = out;
    findings = new Findings(suite, folder);
  }

  @Override
  public boolean parallel() {
    return true;
  }

  @Override
  public Keeping keeping(int index) {
    return suite.keeping(index);
  }

  @Override
  public void begin(List<RunResult> unfinished) throws IOException {
    findings.begin(unfinished);
    out.printf(
        Locale.ROOT,
        "%d drives, %.1f simulated minutes%n",
        unfinished.size(),
        suite.durationS() / 60);
    suite.shortfalls().forEach(line -> out.println("Warning: " + line));
  }

  @Override
  public void abandon(List<RunResult> failed) throws IOException {
    findings.settle(findings.matrix(failed));
  }

  @Override
  public void prepare(int index, Run run) {
    findings.follow(index, run);
  }

  @Override
  public void add(RunResult result, Path itsFolder) {
    out.printf(
        "  %-12s  %-23s  %s%n",
        result.verdict(), Suite.stem(result.scenario()), result.scenario().name());
  }

  @Override
  public void investigate(List<RunResult> results, Consumer<Run> seat) {
    findings.investigate(findings.matrix(results), seat, true);
  }

  @Override
  public void conclude(List<RunResult> results) throws IOException {
    Matrix matrix = findings.matrix(results);
    passed = matrix.verdict() == Verdict.PASS;
    out.println();
    out.println(findings.text(matrix));
    findings.write(matrix);
    out.println("Results and scenarios are in " + Suggestions.printable(folder.toString()));
  }
}
