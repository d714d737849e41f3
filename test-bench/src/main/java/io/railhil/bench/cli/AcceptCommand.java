package io.railhil.bench.cli;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.study.accept.AcceptanceRun;
import io.railhil.bench.study.accept.EarlierRun;
import io.railhil.bench.study.accept.Journal;
import io.railhil.bench.study.accept.Matrix;
import io.railhil.bench.study.accept.Scope;
import io.railhil.bench.study.accept.Suite;
import io.railhil.bench.study.accept.Terms;
import io.railhil.bench.study.accept.defect.SelfCheck;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
  private static final int REPEATS_LIMIT = 100;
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
      description = "Runs only the short, directed scenarios. The result is partial.")
  boolean quick;

  @Option(
      names = "--failed",
      description = "Runs only the scenarios that did not pass last time. The result is partial.")
  boolean failed;

  @Option(
      names = "--resume",
      description =
          "Goes on with the unfinished acceptance under --out. Give its other options again.")
  boolean resume;

  @Option(
      names = "--explore",
      paramLabel = "HOURS",
      description = "Drives generated scenarios after the suite, for up to 1000 simulated hours.")
  double exploreHours;

  @Option(
      names = "--max-repeats",
      paramLabel = "N",
      description =
          "How often a scenario is run again when a stall has left it untested (default: "
              + Terms.USUAL_REPEATS
              + ").")
  @Nullable Integer mostRepeats;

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
              + String.join(", ", VehicleFiles.builtInNames())
              + (resume ? "; to resume, give the same command as before" : ""));
    }
    options.requireFolder();
    try (Interruption interruption = new Interruption()) {
      return interruption.exitingWith(accept(vehicle, limits, interruption, out));
    }
  }

  private int accept(String chosen, Limits limits, Interruption interruption, PrintWriter out) {
    Terms terms = terms();
    Journal journal = resume ? new Journal(options.out) : null;
    EarlierRun earlier = failed && !resume ? new EarlierRun(options.out) : null;
    Scope scope = only.isEmpty() ? Scope.WHOLE : Scope.WHOLE.only("--only", only);
    scope = quick ? scope.quick() : scope;
    long seed = 1;
    if (journal != null) {
      seed = journal.seed();
      scope = failed ? journal.again(scope) : scope;
    } else if (earlier != null) {
      seed = earlier.seed();
      scope = earlier.again(scope);
    }
    Suite suite =
        new Suite(chosen, limits, seedOr(seed), options.out, scope).recording(options::applyTo);
    TestStand stand =
        new TestStand(suite.scenarios(), options, interruption, spec.commandLine().getErr());
    AcceptanceRun run =
        new AcceptanceRun(suite, terms)
            .writingTo(options.out, options::keeping)
            .exploring("--explore", exploreHours)
            .telling(new AcceptProgress(out, stand, options));
    Optional.ofNullable(journal).ifPresent(run::resuming);
    Optional.ofNullable(earlier).ifPresent(run::retrying);
    return stand.use(
        seating -> {
          Matrix matrix = run.execute(seating);
          out.println();
          out.println(matrix.text());
          out.println(
              "Results and scenarios are in " + Suggestions.printable(options.out.toString()));
          return ExitCode.of(matrix.verdict());
        });
  }

  private Terms terms() {
    Optional<Budget> budget = options.realTime.budget();
    if (mostRepeats != null && budget.isEmpty()) {
      throw new InputException("--max-repeats", "it needs --realtime");
    }
    int repeats = Objects.requireNonNullElse(mostRepeats, Terms.USUAL_REPEATS);
    OptionValues.within("--max-repeats", repeats, 0, REPEATS_LIMIT);
    return new Terms(
        options.links.ownSeats(options.live.wanted()), budget, options.strict, repeats);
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

  private long seedOr(long byDefault) {
    return Objects.requireNonNullElse(options.seed, byDefault);
  }
}
