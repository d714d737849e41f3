package io.railhil.bench.study.accept;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.loop.Stall;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.view.result.OutputFolder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every attempt at one scenario, and the one result that they make together. */
final class Attempts {
  private static final Comparator<CheckResult> WORST_FIRST =
      Severity.worstFirst(CheckResult::verdict, CheckResult::evidence);

  private final Scenario scenario;
  private final List<Attempt> all = new ArrayList<>();

  private boolean filesLost;

  Attempts(Scenario scenario) {
    this.scenario = scenario;
  }

  Attempts add(Attempt attempt) {
    all.add(attempt);
    return this;
  }

  /** Notes that the last attempt's files could not be written. */
  void unwritten(String why) {
    all.set(all.size() - 1, last().unwritten(why));
  }

  List<Attempt> all() {
    return List.copyOf(all);
  }

  Attempt last() {
    return all.isEmpty()
        ? Attempt.unrun(OutputFolder.unfinished(scenario))
        : all.get(all.size() - 1);
  }

  /** Returns true if a further attempt would be in vain, or could only wash out a fault. */
  boolean isSettled() {
    return last().blamed() || (last().run().ending().completed() && !callsForRepeat());
  }

  /**
   * Returns true if only the bench keeps the scenario from a verdict. Its stalls have left gaps, or
   * it has left the controllers less than their whole budget.
   */
  boolean callsForRepeat() {
    Ending ending = last().run().ending();
    boolean open =
        ending.completed()
            ? !gaps().isEmpty()
            : ending == Ending.MISSED_DEADLINES && !last().blamed();
    return open && result().checks().stream().noneMatch(check -> check.verdict() == Verdict.FAIL);
  }

  private Stream<Attempt> completed() {
    return all.stream().filter(attempt -> attempt.run().ending().completed());
  }

  private List<Gap> gaps() {
    return completed().map(Attempt::gaps).reduce(Gap::shared).orElse(List.of());
  }

  /** Returns the coverage. Seconds that were driven twice count once. */
  BandTimes judged() {
    return BandTimes.join(completed().map(Attempt::judged), Math::max);
  }

  /** Returns the last attempt's result, with each check at its worst in any attempt. */
  RunResult result() {
    RunResult last = last().run();
    List<Gap> gaps = last.ending().completed() ? gaps() : List.of();
    List<String> problems = new ArrayList<>(last.problems());
    if (!gaps.isEmpty()) {
      problems.add(untested(gaps));
    }
    List<CheckResult> checks =
        IntStream.range(0, last.checks().size())
            .mapToObj(place -> check(last, place, gaps))
            .toList();
    List<String> notes = new ArrayList<>(last.notes());
    if (all.size() > 1) {
      notes.add(
          ("This is attempt %d. Each check shows its worst value in any attempt, and the folders"
                  + " whose names begin with %s hold the earlier ones.")
              .formatted(all.size(), AcceptanceFolder.ATTEMPT));
    }
    if (checks.stream().noneMatch(CheckResult::applied)) {
      notes.add("No monitor applied in this scenario, so it adds nothing to the acceptance.");
    }
    return last.concluded(checks, List.copyOf(problems), List.copyOf(notes));
  }

  private CheckResult check(RunResult last, int place, List<Gap> gaps) {
    CheckResult newest = last.checks().get(place);
    Optional<CheckResult> proven =
        all.stream()
            .flatMap(
                attempt -> Stream.of(attempt.run().checks().get(place)).filter(attempt::proves))
            .filter(CheckResult::applied)
            .min(WORST_FIRST);
    CheckResult worst = proven.orElse(newest);
    if (proven.isPresent() && worst.verdict() == Verdict.FAIL) {
      return worst;
    }
    if (!last.problems().isEmpty() && (worst.applied() || newest.applied())) {
      return newest.unjudged(String.join("; ", last.problems()));
    }
    Requirement requirement = Requirement.of(newest.name());
    List<Gap> touching =
        gaps.stream().filter(gap -> gap.requirements().contains(requirement)).toList();
    return touching.isEmpty() ? worst : newest.unjudged(untested(touching));
  }

  private static String untested(List<Gap> gaps) {
    int shown = 3;
    return "the bench stalled, and left "
        + gaps.stream().limit(shown).map(Gap::describe).collect(Collectors.joining(", "))
        + (gaps.size() > shown ? " and more" : "")
        + " untested";
  }

  Set<Requirement> broken() {
    return result().checks().stream()
        .filter(check -> check.verdict() == Verdict.FAIL)
        .map(check -> Requirement.of(check.name()))
        .collect(Collectors.toSet());
  }

  /** Returns a sentence for each stall and each repeat. */
  List<String> history() {
    List<String> lines = new ArrayList<>();
    for (int place = 0; place < all.size(); place++) {
      String which = Suite.stem(scenario) + ", attempt " + (place + 1);
      List<Stall> stalls = all.get(place).stalls();
      for (Stall stall : stalls) {
        boolean followed =
            stalls.stream()
                .anyMatch(next -> next.atS() > stall.atS() && next.atS() == stall.untilS());
        lines.add(
            "%s: the bench was %s, and nothing counted until %s."
                .formatted(
                    which,
                    stall.describe(),
                    followed ? "after the next stall" : Numbers.plain(stall.untilS()) + " s"));
      }
      if (place < all.size() - 1) {
        lines.add(which + ", was repeated: " + whyRepeated(place) + ".");
      }
    }
    if (filesLost) {
      lines.add(
          Suite.stem(scenario)
              + ": its files were lost or replaced, and its verdict is from the journal.");
    }
    return lines;
  }

  void noteFilesLost() {
    filesLost = true;
  }

  /** Returns why an attempt, counted from 0, was followed by another. */
  String whyRepeated(int place) {
    Attempts until = new Attempts(scenario);
    all.subList(0, place + 1).forEach(until::add);
    List<String> problems = until.result().problems();
    if (!problems.isEmpty()) {
      return String.join("; ", problems);
    }
    return until.broken().isEmpty()
        ? "its files were missing or changed"
        : "it failed, and had no trace";
  }
}
