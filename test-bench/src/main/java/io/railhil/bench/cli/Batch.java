package io.railhil.bench.cli;

import io.railhil.bench.files.text.Progress;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.live.Live;
import io.railhil.bench.run.loop.Budget;
import io.railhil.bench.run.loop.Ending;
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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs scenarios in turn over one pair of links, and writes and prints each result. */
final class Batch {
  /** What a command tells of its runs, beside the files that every batch writes. */
  interface Report {
    /** Comes once earlier results may be replaced. */
    default void begin(List<RunResult> unfinished) throws IOException {}

    /** Comes in place of all runs, if the folder could not be prepared for them. */
    default void abandon(List<RunResult> failed) throws IOException {}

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

  private final List<Scenario> scenarios;
  private final RunOptions options;
  private final Report report;
  private final PrintWriter err;
  private final OutputFolder folder;
  private final Optional<Budget> budget;
  private final List<RunResult> results = new ArrayList<>();

  Batch(List<Scenario> scenarios, RunOptions options, PrintWriter out, PrintWriter err) {
    this(scenarios, options, new InFull(out, options), err);
  }

  Batch(List<Scenario> scenarios, RunOptions options, Report report, PrintWriter err) {
    Long seed = options.seed;
    this.scenarios =
        seed == null ? scenarios : scenarios.stream().map(each -> each.withSeed(seed)).toList();
    this.options = options;
    budget = options.realTime.budget();
    options.live.check(this.scenarios);
    options.console.check(budget.isPresent(), options.live.wanted());
    this.report = report;
    this.err = err;
    folder = new OutputFolder(options.out, this.scenarios);
  }

  /** Returns the exit code. */
  int run() {
    try (Interruption interruption = new Interruption()) {
      FolderLock.requireFree(options.out);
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
    while (results.size() < scenarios.size()) {
      if (interruption.requested()) {
        skipRest(Ending.NOT_RUN, "not run: interrupted");
        return;
      }
      int index = results.size();
      Run run = new Run(scenarios.get(index)).tcu(links.tcu()).bcu(links.bcu());

      budget.ifPresent(run::realTime);
      Supplier<RunResult> execution =
          () ->
              add(
                  folder.record(
                      index,
                      run,
                      options.keeping(Keeping.PLAIN),
                      it -> execute(it, scenarios.get(index))));
      RunResult result;
      if (console != null) {
        result = console.during(run, scenarios.get(index), folder.folder(index), execution);
      } else {
        result = live == null ? execution.get() : live.during(run, scenarios.get(index), execution);
      }
      if (result.ending() == Ending.LINK_FAILURE && links.lacksController()) {
        // Each further run would only wait out the same timeout.
        skipRest(Ending.NOT_RUN, "not run: a controller did not come for an earlier scenario");
      }
    }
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
