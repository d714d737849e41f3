package io.railhil.bench.study.accept;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.ParallelRuns;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.loop.Seating;
import io.railhil.bench.run.scenario.Scenario;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the attempts at a suite's scenarios, and keeps each one in the folder, if there is one. */
record Examiner(Suite suite, Terms terms, Seating seating, @Nullable AcceptanceFolder folder) {
  /** Puts the controllers into a run, on the terms of the acceptance. */
  void seat(Run run) {
    seating.fill(run.inSuite().strict(terms.strict()));
    terms.budget().ifPresent(run::realTime);
  }

  /**
   * Does some work for each scenario, side by side if it may, and hands the results over in order.
   */
  void each(IntFunction<RunResult> work, Consumer<RunResult> finished) {
    if (seating.sideBySide()) {
      ParallelRuns.each(suite.scenarios(), work, finished);
    } else {
      IntStream.range(0, suite.scenarios().size()).mapToObj(work).forEachOrdered(finished);
    }
  }

  /**
   * Runs a scenario, and again while only the bench's stalls keep it from a verdict.
   *
   * @param repeating hears of each result that is followed by a repeat
   */
  void settle(int index, Attempts made, Consumer<RunResult> repeating) {
    attempt(index, made);
    for (int repeats = 0; repeats < terms.mostRepeats() && made.callsForRepeat(); repeats++) {
      repeating.accept(made.result());
      try {
        if (folder != null) {
          folder.makeRoom(suite.scenarios().get(index), made.all().size());
        }
        attempt(index, made);
      } catch (IOException e) {
        made.unwritten(String.valueOf(e.getMessage()));
      }
    }
  }

  /**
   * Gives files to a scenario that ran without any. A failure is entered in the journal, and only
   * then run again for its trace, so that it stands whatever becomes of that run.
   */
  void file(int index, Attempts made, AcceptanceFolder files) throws IOException {
    Scenario scenario = suite.scenarios().get(index);
    files.makeRoom(scenario, 0);
    noteUnwritten(made, files.store(made.result()));
    for (Attempt attempt : made.all()) {
      if (attempt.run().steps() > 0) {
        files.keep(attempt, !seating.sideBySide());
      }
    }
    if (made.result().verdict() == Verdict.FAIL) {
      files.makeRoom(scenario, made.all().size());
      attempt(index, made);
    }
  }

  private void attempt(int index, Attempts made) {
    Scenario scenario = suite.scenarios().get(index);
    Optional<RunResult> refusal = seating.refusal(scenario);
    if (refusal.isPresent()) {
      made.add(Attempt.unrun(refusal.get()));
      if (folder != null) {
        noteUnwritten(made, folder.store(made.result()));
      }
      return;
    }
    Run run = new Run(scenario);
    seat(run);
    Coverage coverage = new Coverage(run, scenario);
    Supplier<Attempt> execution =
        () ->
            Attempt.of(
                seating.execute(run, scenario),
                terms.budget(),
                coverage,
                Excerpts.startsS(suite.draft(index)));
    AcceptanceFolder files = folder;
    if (files == null) {
      made.add(execution.get());
      return;
    }
    Supplier<RunResult> recording =
        () ->
            files.record(
                scenario, run, suite.keeping(index), same -> made.add(execution.get()).result());
    noteUnwritten(made, seating.show(run, scenario, files.of(scenario), recording));
    try {
      if (made.last().run().steps() > 0) {
        files.keep(made.last(), !seating.sideBySide());
      }
    } catch (IOException e) {
      made.unwritten(String.valueOf(e.getMessage()));
      files.store(made.result());
    }
  }

  /** Takes over what went wrong while a result was being stored. */
  static void noteUnwritten(Attempts made, RunResult stored) {
    List<String> known = made.result().problems();
    stored.problems().stream().filter(problem -> !known.contains(problem)).forEach(made::unwritten);
  }
}
