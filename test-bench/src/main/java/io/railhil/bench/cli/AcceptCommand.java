package io.railhil.bench.cli;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.study.accept.Limits;
import io.railhil.bench.study.accept.Matrix;
import io.railhil.bench.study.accept.MatrixJson;
import io.railhil.bench.study.accept.MatrixPage;
import io.railhil.bench.study.accept.SelfCheck;
import io.railhil.bench.study.accept.Suite;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code railhil accept}. */
@Command(name = "accept", description = "Judges the controllers against the acceptance suite.")
final class AcceptCommand implements Callable<Integer> {
  private static final List<String> OWN_OPTIONS =
      List.of("--vehicle", "--limit", "--limits", "--list", "--self-check");

  @Spec CommandSpec spec;

  @Option(
      names = "--vehicle",
      paramLabel = "NAME|FILE",
      description = "The vehicle that the scenarios are derived from.")
  @Nullable String vehicle;

  @Option(
      names = "--limit",
      paramLabel = "ID=VALUE",
      description = "Replaces a requirement's limit. It overrides --limits.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--limits", paramLabel = "FILE", description = "A file of limits.")
  @Nullable Path limitsFile;

  @Option(names = "--list", description = "Lists the requirements and their limits; runs nothing.")
  boolean list;

  @Option(
      names = "--self-check",
      description = "Shows which requirement catches each built-in defective controller.")
  boolean selfCheck;

  @Mixin RunOptions options = new RunOptions();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    Limits limits = limitsFile == null ? Limits.DEFAULT : Limits.DEFAULT.withFile(limitsFile);
    for (String setting : settings) {
      limits = limits.withOption(setting);
    }
    if (list && selfCheck) {
      throw new InputException("--list", "it runs nothing, so it cannot go with --self-check");
    }
    if (list) {
      out.print(limits.table().plain());
      return ExitCode.PASSED;
    }
    if (selfCheck) {
      return selfCheck(limits, out);
    }
    if (vehicle == null) {
      throw new InputException(
          "--vehicle",
          "it is needed: a vehicle file, or one of "
              + String.join(", ", VehicleFiles.builtInNames()));
    }
    options.requireFolder();
    Suite suite = new Suite(vehicle, limits, options.out);
    Acceptance report = new Acceptance(suite, options.out, out);
    int code = new Batch(suite.scenarios(), options, report, spec.commandLine().getErr()).run();
    return code == ExitCode.PASSED && !report.passed ? ExitCode.INCONCLUSIVE : code;
  }

  private int selfCheck(Limits limits, PrintWriter out) {
    for (OptionSpec given : spec.commandLine().getParseResult().matchedOptions()) {
      if (!OWN_OPTIONS.contains(given.longestName())) {
        throw new InputException(
            given.longestName(),
            "--self-check runs its own controllers and writes nothing, so this has no use");
      }
    }
    String chosen = vehicle == null ? VehicleFiles.builtInNames().get(0) : vehicle;
    SelfCheck check = new SelfCheck(new Suite(chosen, limits, options.out));
    out.println(check.text() + " on " + Suggestions.printable(chosen));
    return check.passed() ? ExitCode.PASSED : ExitCode.FAILED;
  }

  /** Prints a line for each scenario and then the matrix, and keeps the suite's own files. */
  private static final class Acceptance implements Batch.Report {
    private final Suite suite;
    private final Path folder;
    private final PrintWriter out;
    private int finished;
    private boolean passed;

    Acceptance(Suite suite, Path folder, PrintWriter out) {
      this.suite = suite;
      this.folder = folder;
      this.out = out;
    }

    @Override
    public void begin(List<RunResult> unfinished) throws IOException {
      MatrixJson.reserve(new Matrix(suite, unfinished), folder);
      suite.write();
    }

    @Override
    public void abandon(List<RunResult> failed) throws IOException {
      MatrixJson.write(new Matrix(suite, failed), folder);
    }

    @Override
    public void add(RunResult result, Path itsFolder) {
      out.printf(
          "  %c  %-12s  %-19s  %s%n",
          Matrix.letter(finished++),
          result.verdict(),
          Suite.stem(result.scenario()),
          result.scenario().name());
    }

    @Override
    public void conclude(List<RunResult> results) throws IOException {
      Matrix matrix = new Matrix(suite, results);
      passed = matrix.verdict() == Verdict.PASS;
      out.println();
      out.println(matrix.text());
      MatrixJson.write(matrix, folder);
      MatrixPage.write(matrix, folder);
      out.println("Results and scenarios are in " + Suggestions.printable(folder.toString()));
    }
  }
}
