package io.railhil.bench.cli;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.loop.Seating;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.view.result.FolderLock;
import io.railhil.bench.view.result.Keeping;
import io.railhil.bench.view.result.OutputFolder;
import io.railhil.bench.view.result.Summary;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs scenarios in turn over one pair of links, and writes and prints each result. */
final class Batch {
  private final List<Scenario> scenarios;
  private final RunOptions options;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Keeping keeping;
  private final OutputFolder folder;
  private final List<RunResult> results = new ArrayList<>();

  Batch(List<Scenario> scenarios, RunOptions options, PrintWriter out, PrintWriter err) {
    this.scenarios = scenarios.stream().map(options::applyTo).toList();
    this.options = options;
    this.out = out;
    this.err = err;
    keeping = options.keeping(Keeping.PLAIN);
    folder = new OutputFolder(options.out, this.scenarios);
  }

  /** Returns the exit code. */
  int run() {
    try (Interruption interruption = new Interruption()) {
      TestStand stand = new TestStand(scenarios, options, interruption, err);

      return interruption.exitingWith(stand.use(this::fillFolder));
    }
  }

  private int fillFolder(TestStand stand) throws IOException {
    stand.expect(scenarios.stream().mapToLong(keeping::bytes).sum());
    FolderLock lock = new FolderLock(options.out);
    try (lock) {
      folder.begin();
      for (int index = 0; index < scenarios.size(); index++) {
        runNext(index, stand);
      }
      try {
        folder.conclude(results);
      } finally {
        out.println(Summary.total(results));
      }
    }
    return ExitCode.of(RunResult.verdict(results));
  }

  private void runNext(int index, Seating seating) {
    Scenario scenario = scenarios.get(index);
    Optional<RunResult> refusal = seating.refusal(scenario);
    if (refusal.isPresent()) {
      add(folder.store(index, refusal.get(), null));
      return;
    }
    Run run = new Run(scenario).strict(options.strict);
    seating.fill(run);
    options.realTime.budget().ifPresent(run::realTime);
    seating.show(
        run,
        scenario,
        folder.folder(index),
        () -> add(folder.record(index, run, keeping, it -> seating.execute(it, scenario))));
  }

  private RunResult add(RunResult stored) {
    Summary.lines(stored, folder.folder(results.size()), options.links.reachOutside())
        .forEach(out::println);
    out.println();
    results.add(stored);
    return stored;
  }
}
