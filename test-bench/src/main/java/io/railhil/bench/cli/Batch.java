package io.railhil.bench.cli;

import io.railhil.bench.files.text.Progress;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.live.Live;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.ParallelRuns;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.view.console.LiveConsole;
import io.railhil.bench.view.result.FolderLock;
import io.railhil.bench.view.result.Keeping;
import io.railhil.bench.view.result.OutputFolder;
import io.railhil.bench.view.result.Summary;
import io.railhil.bridge.LinkException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs scenarios over one pair of links, and writes and prints each result. */
final class Batch {
  /** What a command tells of its runs, beside the files that every batch writes. */
  interface Report {
    /** Comes once earlier results may be replaced. */
    default void begin(List<RunResult> unfinished) throws IOException {}

    /** Comes in place of all runs, if the folder could not be prepared for them. */
    default void abandon(List<RunResult> failed) throws IOException {}

    /** Returns true if its scenarios may run side by side, where the links allow. */
    default boolean parallel() {
      return false;
    }

    /** Returns what is kept of a run, unless an option says otherwise. */
    default Keeping keeping(int index) {
      return Keeping.PLAIN;
    }

    /** Comes before each run, on its thread. */
    default void prepare(int index, Run run) {}

    /** Comes after all runs of outside controllers, which the seat puts into further runs. */
    default void investigate(List<RunResult> results, Consumer<Run> seat) {}

    void add(RunResult result, Path folder);

    void conclude(List<RunResult> results) throws IOException;
  }

  /** Prints every check of every run. */
  private record InFull(PrintWriter out, RunOptions options) implements Report {
    @Override
    public void add(RunResult result, Path folder) {
      Summary.lines(result, folder, options.links.reachOutside()).forEach(out::println);
      out.println();
    }

    @Override
    public void conclude(List<RunResult> results) {
      out.println(Summary.total(results));
    }
  }

  private static final long WARN_BYTES = 500_000_000;
  private static final String INTERRUPTED = "not run: interrupted";

  private final List<Scenario> scenarios;
  private final RunOptions options;
  private final Report report;
  private final PrintWriter err;
  private final long bytes;
  private final OutputFolder folder;
  private final Optional<Budget> budget;
  private final List<RunResult> results = new ArrayList<>();

  Batch(List<Scenario> scenarios, RunOptions options, PrintWriter out, PrintWriter err) {
    this(scenarios, options, new InFull(out, options), err);
  }

  Batch(List<Scenario> scenarios, RunOptions options, Report report, PrintWriter err) {
    this.scenarios = scenarios.stream().map(options::applyTo).toList();
    this.options = options;
    budget = options.realTime.budget();
    options.live.check(this.scenarios);
    options.console.check(budget.isPresent(), options.live.wanted());
    options.links.review(
        this.scenarios.stream().map(Scenario::plant).toList(), budget.isPresent(), err);
    this.report = report;
    this.err = err;
    folder = new OutputFolder(options.out, this.scenarios);
    bytes =
        IntStream.range(0, scenarios.size())
            .mapToLong(i -> keeping(i).bytes(this.scenarios.get(i)))
            .sum();
  }

  private Keeping keeping(int index) {
    return options.keeping(report.keeping(index));
  }

  /** Returns the exit code. */
  int run() {
    try (Interruption interruption = new Interruption()) {
      FolderLock.requireFree(options.out);
      if (bytes > WARN_BYTES) {
        err.printf(
            "railhil: this may write about %d MB; --compress, --no-trace or a longer record_period_ms write less%n",
            bytes / 1_000_000);
        err.flush();
      }
      // The links open first, so that a mistake in their options leaves earlier results alone.
      try (LiveConsole console = options.console.open(budget.isPresent(), err);
          Links links = options.links.open(err, options.live.wanted());
          Live live = openLive(links)) {
        fillFolder(() -> runAll(links, live, console, interruption));
      } catch (LinkException e) {
        fillFolder(() -> skipRest(Ending.LINK_FAILURE, String.valueOf(e.getMessage())));
      }
    } catch (IOException e) {
      err.println(e.getMessage());
      return ExitCode.INCONCLUSIVE;
    }
    return ExitCode.of(RunResult.verdict(results));
  }

  private void fillFolder(Runnable runs) throws IOException {
    FolderLock lock = new FolderLock(options.out);
    try (lock) {
      begin();
      runs.run();
      conclude();
    }
  }

  private @Nullable Live openLive(Links links) throws LinkException {
    if (!options.live.wanted()) {
      return null;
    }
    return Live.open(
        Objects.requireNonNull(links.presence()),
        options.links.connectTimeout(),
        options.live.sampling(),
        err);
  }

  private void runAll(
      Links links, @Nullable Live live, @Nullable LiveConsole console, Interruption interruption) {
    boolean outside = options.links.reachOutside();
    if (report.parallel() && !outside && budget.isEmpty() && live == null && console == null) {
      ParallelRuns.each(scenarios, this::runAlone, this::add);
      return;
    }
    Consumer<Run> seat =
        run -> {
          run.tcu(links.tcu()).bcu(links.bcu());
          budget.ifPresent(run::realTime);
        };
    while (results.size() < scenarios.size()) {
      if (interruption.requested()) {
        skipRest(Ending.NOT_RUN, INTERRUPTED);
        return;
      }
      if (runNext(seat, live, console).ending() == Ending.LINK_FAILURE && links.lacksController()) {
        // Each further run would only wait out the same timeout.
        skipRest(Ending.NOT_RUN, "not run: a controller did not come for an earlier scenario");
        return;
      }
    }
    if (outside) {
      report.investigate(results, seat);
    }
  }

  private RunResult runAlone(int index) {
    if (Thread.interrupted()) {
      return folder.store(
          index, RunResult.notRun(scenarios.get(index), Ending.NOT_RUN, INTERRUPTED), null);
    }
    Run run = new Run(scenarios.get(index)).strict(options.strict);
    report.prepare(index, run);
    return folder.record(index, run, keeping(index), Run::execute);
  }

  private RunResult runNext(
      Consumer<Run> seat, @Nullable Live live, @Nullable LiveConsole console) {
    int index = results.size();
    Scenario scenario = scenarios.get(index);
    Run run = new Run(scenario).strict(options.strict);
    seat.accept(run);
    report.prepare(index, run);
    Supplier<RunResult> execution =
        () -> add(folder.record(index, run, keeping(index), it -> execute(it, scenario)));
    if (console != null) {
      return console.during(run, scenario, folder.folder(index), execution);
    }
    return live == null ? execution.get() : live.during(run, scenario, execution);
  }

  private RunResult execute(Run run, Scenario scenario) {
    // The console has a clock of its own, and a free drive has no goal to progress towards.
    PrintWriter shown = options.console.wanted() ? new PrintWriter(Writer.nullWriter()) : err;
    try (Progress progress = new Progress(shown, scenario.name(), scenario.steps())) {
      double stepsPerS = 1 / scenario.clock().timeS(1);
      return run.observe(timeS -> progress.reach((long) (timeS * stepsPerS))).execute();
    }
  }

  private void skipRest(Ending ending, String why) {
    while (results.size() < scenarios.size()) {
      int index = results.size();
      add(folder.store(index, RunResult.notRun(scenarios.get(index), ending, why), null));
    }
  }

  private RunResult add(RunResult stored) {
    report.add(stored, folder.folder(results.size()));
    results.add(stored);
    return stored;
  }

  private void begin() throws IOException {
    try {
      folder.begin();
      report.begin(folder.unfinished());
    } catch (IOException cause) {
      try {
        report.abandon(folder.abandon(cause));
      } catch (IOException e) {
        cause.addSuppressed(e);
      }
      throw cause;
    }
  }

  private void conclude() throws IOException {
    try {
      folder.conclude(results);
    } finally {
      report.conclude(results);
    }
  }
}
