package io.railhil.bench.cli;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.study.accept.EarlierRun;
import io.railhil.bench.study.accept.Limits;
import io.railhil.bench.study.accept.Scope;
import io.railhil.bench.study.accept.Suite;
import io.railhil.bench.study.accept.defect.SelfCheck;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
      List.of("--vehicle", "--limit", "--limits", "--list", "--self-check", "--seed");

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

  @Option(
      names = "--only",
      paramLabel = "ID",
      split = ",",
      description = "Judges only these requirements. The result is partial.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--quick",
      description = "Runs only the short, directed drives. The result is partial.")
  boolean quick;

  @Option(
      names = "--failed",
      description = "Runs only the drives that did not pass last time. The result is partial.")
  boolean failed;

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
    Suite suite = suite(vehicle, limits);
    AcceptReport report = new AcceptReport(suite, options.out, out);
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
    SelfCheck check = new SelfCheck(new Suite(chosen, limits, seedOr(1), options.out));
    out.println(check.text() + " on " + Suggestions.printable(chosen));
    return check.passed() ? ExitCode.PASSED : ExitCode.FAILED;
  }

  private Suite suite(String chosen, Limits limits) {
    Scope scope = only.isEmpty() ? Scope.WHOLE : Scope.WHOLE.only("--only", only);
    scope = quick ? scope.quick() : scope;
    if (!failed) {
      return new Suite(chosen, limits, seedOr(1), options.out, scope);
    }
    EarlierRun earlier = EarlierRun.in(options.out);
    Suite suite =
        new Suite(
            chosen, limits, seedOr(earlier.seed()), options.out, scope.again(earlier.failed()));
    if (!suite.sizing.vehicle.name().equals(earlier.vehicle())) {
      throw new InputException(
          "--failed",
          "the last run was on another vehicle, " + Suggestions.quote(earlier.vehicle()));
    }
    return suite;
  }

  private long seedOr(long byDefault) {
    return Objects.requireNonNullElse(options.seed, byDefault);
  }
}
