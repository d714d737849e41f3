package io.railhil.bench.study.accept;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.loop.Seating;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.study.accept.plan.ScenarioDraft;
import io.railhil.bench.view.result.FolderLock;
import io.railhil.bench.view.result.Keeping;
import io.railhil.bench.view.result.OutputFolder;
import io.railhil.bridge.LinkException;
import io.railhil.proto.Identity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One acceptance from start to verdict, for the command and the Java API alike. It owns the runs,
 * their repeats and the output folder. Its {@link Matrix} is the one source of every report.
 */
public final class AcceptanceRun {
  /** Hears how the acceptance goes, on the caller's thread unless its runs go side by side. */
  public interface Listener {
    /** Comes before the first run, with the number of scenarios that an earlier start finished. */
    default void begin(Suite planned, int kept) {}

    /**
     * Comes with a result that the bench's stalls have left open, before the scenario runs again.
     */
    default void repeating(RunResult result) {}

    /** Comes with each scenario's result, in the suite's order. */
    default void finished(RunResult result, boolean kept) {}

    /** Comes now and then while it explores, with the simulated time so far and that wanted. */
    default void exploring(double doneS, double wantedS) {}
  }

  private static final double MOST_HOURS = 1000;

  private final Terms terms;
  private final Map<String, Attempts> attempts = new HashMap<>();
  private final Set<String> kept = new HashSet<>();
  private Suite suite;
  private Map<String, Identity> introduced = Map.of();
  private Listener listener = new Listener() {};
  private @Nullable AcceptanceFolder folder;
  private @Nullable EarlierRun earlier;
  private @Nullable Journal resumed;
  private double exploreS;
  private @Nullable Explored explored;

  public AcceptanceRun(Suite suite, Terms terms) {
    this.suite = suite;
    this.terms = terms;
    suite.scenarios().forEach(each -> attempts.put(Suite.stem(each), new Attempts(each)));
  }

  /**
   * Has it write its results, in place of those of any earlier acceptance there.
   *
   * @param keeping says what is kept of a run, given what the suite would keep
   */
  public AcceptanceRun writingTo(Path out, UnaryOperator<Keeping> keeping) {
    folder = new AcceptanceFolder(out, keeping);
    return this;
  }

  /** Has it drive generated walks after the suite, for so many simulated hours. */
  public AcceptanceRun exploring(String source, double hours) {
    exploreS = 3600 * OptionValues.within(source, hours, 0, MOST_HOURS);
    return this;
  }

  public AcceptanceRun telling(Listener hearer) {
    listener = hearer;
    return this;
  }

  /**
   * Makes it a new try at an earlier run's failures, or refuses if it would judge another thing.
   */
  public AcceptanceRun retrying(EarlierRun run) {
    run.requireSame(suite, terms);
    earlier = run;
    return this;
  }

  /**
   * Makes it go on from a journal, or refuses if that is of another acceptance than is set by now.
   */
  public AcceptanceRun resuming(Journal journal) {
    journal.requireSame(suite, terms, exploreS);
    suite.scenarios().forEach(each -> attempts.put(Suite.stem(each), journal.attempts(each)));
    resumed = journal;
    return this;
  }

  /**
   * Runs to the verdict, once. Interrupting the thread ends it as inconclusive.
   *
   * @throws IOException if the results cannot be written, or if earlier ones were left as they are
   *     because a controller did not come to say who it is
   */
  public Matrix execute(Seating seating) throws IOException {
    AcceptanceFolder files = folder;
    if (files == null) {
      suite = plan();
      return judge(seating);
    }
    FolderLock lock = new FolderLock(files.root());
    try (lock) {
      // The results that a new try replaces are no pass, so they may stay while it is planned.
      Optional<Suite> plannedFirst = Optional.ofNullable(earlier).map(run -> plan());
      if (plannedFirst.filter(planned -> planned.scenarios().isEmpty()).isPresent()) {
        throw new InputException(
            "accept", "no scenario is left to run with " + suite.scope.words());
      }
      requireSameControllers(seating);
      begin(files, () -> plannedFirst.orElseGet(this::plan));
      Matrix matrix = judge(seating);
      try {
        files.conclude(matrix);
      } catch (IOException e) {
        files.abandon(matrix.spoiled(String.valueOf(e.getMessage())), e);
        throw e;
      }
      return matrix;
    }
  }

  private Suite plan() {
    return ReferenceTrial.plan(suite, terms);
  }

  private Attempts attemptsAt(Scenario scenario) {
    return Objects.requireNonNull(attempts.get(Suite.stem(scenario)));
  }

  private Matrix matrix() {
    return new Matrix(
        suite,
        terms,
        suite.scenarios().stream().map(this::attemptsAt).toList(),
        introduced,
        resumed == null ? 0 : resumed.resumptions() + 1,
        Optional.ofNullable(explored));
  }

  /** Asks the controllers who they are, before any earlier result is touched. */
  private void requireSameControllers(Seating seating) throws IOException {
    if (earlier == null && resumed == null) {
      return;
    }
    introduced = introductions(seating);
    Map<String, Identity> first = matrix().controllers();
    introduced.forEach(
        (role, now) -> {
          if (earlier != null) {
            earlier.requireSameName(role, now);
          } else {
            Journal.requireSameController(role, first.getOrDefault(role, now), now);
          }
        });
  }

  private Map<String, Identity> introductions(Seating seating) throws IOException {
    Scenario first = suite.scenarios().get(0);
    String untouched = "; the earlier results are left as they were";
    Optional<RunResult> refusal = seating.refusal(first);
    if (refusal.isPresent()) {
      throw new IOException(String.join("; ", refusal.get().problems()) + untouched);
    }
    Run run = new Run(first);
    seating.fill(run);
    try {
      return run.introductions();
    } catch (LinkException e) {
      throw new IOException(e.getMessage() + untouched, e);
    }
  }

  /** The old verdict goes before the planning, which takes long enough to be interrupted. */
  private void begin(AcceptanceFolder files, Supplier<Suite> planning) throws IOException {
    try {
      if (resumed == null) {
        files.empty(attempts.keySet());
        Journal.begin(files.root(), suite, terms, exploreS);
      } else {
        resumed.resume();
      }
      files.reserve(unfinished());
      Suite whole = suite;
      suite = planning.get();
      if (resumed != null) {
        takeUpWalks(resumed);
      }
      if (!suite.scenarios().equals(whole.scenarios())) {
        files.reserve(unfinished());
      }
      suite.write();
      for (Scenario scenario : suite.scenarios()) {
        if (isKept(scenario, files)) {
          kept.add(Suite.stem(scenario));
        } else {
          files.makeRoom(scenario, attemptsAt(scenario).all().size());
        }
      }
    } catch (IOException cause) {
      abandon(files, cause);
      throw cause;
    }
  }

  /** The walks that did not pass before an interruption stay a part of the acceptance. */
  private void takeUpWalks(Journal journal) {
    suite =
        suite.plus(
            suite.walksAmong(journal.stems()).filter(walk -> !suite.has(walk.stem)).toList());
    suite
        .scenarios()
        .forEach(
            each -> attempts.computeIfAbsent(Suite.stem(each), stem -> journal.attempts(each)));
  }

  private Matrix unfinished() {
    return matrix().spoiled("the acceptance has not finished");
  }

  /** A pass whose evidence is gone is run again. Any other verdict stands without it. */
  private boolean isKept(Scenario scenario, AcceptanceFolder files) throws IOException {
    Attempts made = attemptsAt(scenario);
    if (resumed == null || !made.isSettled()) {
      return false;
    }
    String left = resumed.fingerprint(scenario);
    if (made.result().verdict() == Verdict.PASS) {
      return left.equals(files.fingerprint(scenario));
    }
    if (!left.startsWith(files.resultDigest(scenario))) {
      OutputFolder.clear(files.of(scenario));
      made.noteFilesLost();
      Examiner.noteUnwritten(made, files.store(made.result()));
    }
    return true;
  }

  private void abandon(AcceptanceFolder files, IOException cause) {
    String why = String.valueOf(cause.getMessage());
    for (Scenario scenario : suite.scenarios()) {
      Attempts made = attemptsAt(scenario);
      if (made.all().isEmpty()) {
        files.store(
            made.add(Attempt.unrun(RunResult.notRun(scenario, Ending.WRITE_FAILURE, why)))
                .result());
      }
    }
    files.abandon(matrix().spoiled(why), cause);
  }

  private Matrix judge(Seating seating) {
    listener.begin(suite, kept.size());
    Consumer<RunResult> finished =
        result -> listener.finished(result, kept.contains(Suite.stem(result.scenario())));
    Examiner examiner = new Examiner(suite, terms, seating, folder);
    IntFunction<RunResult> settling =
        index -> {
          Scenario scenario = suite.scenarios().get(index);
          if (!kept.contains(Suite.stem(scenario))) {
            examiner.settle(index, attemptsAt(scenario), listener::repeating);
          }
          return attemptsAt(scenario).result();
        };
    examiner.each(settling, finished);
    if (exploreS > 0 || !suite.scope.lacksScenarios()) {
      explored =
          new Exploration(matrix(), seating, (walk, made) -> keep(walk, made, seating))
              .run(exploreS, doneS -> listener.exploring(doneS, exploreS));
    }
    Matrix matrix = matrix();
    return matrix.followedUp(
        FollowUps.of(
            matrix, examiner::seat, Optional.ofNullable(folder).map(AcceptanceFolder::excerpts)));
  }

  private void keep(ScenarioDraft walk, Attempts made, Seating seating) {
    suite = suite.plus(List.of(walk));
    attempts.put(walk.stem, made);
    AcceptanceFolder files = folder;
    if (files != null) {
      try {
        new Examiner(suite, terms, seating, files).file(suite.scenarios().size() - 1, made, files);
        suite.write();
        files.reserve(unfinished());
      } catch (IOException e) {
        made.unwritten(String.valueOf(e.getMessage()));
      }
    }
    listener.finished(made.result(), false);
  }
}
