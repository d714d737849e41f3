package io.railhil.bench.run.loop;

import io.railhil.bench.run.check.Check;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Judge;
import io.railhil.bench.run.loop.RunResult.Firing;
import io.railhil.bench.run.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which a run that reached its end did not test what was written. */
final class Gaps {
  private final Loop.Parts run;
  private final Scenario scenario;

  Gaps(Loop.Parts run) {
    this.run = run;
    scenario = run.scenario();
  }

  /** Takes the last step, with the values that its conditions read. */
  List<String> after(long step, double[] slots, List<CheckResult> checks, List<Firing> firings) {
    List<String> gaps = new ArrayList<>(run.rig().own().missing());
    if (checks.isEmpty()) {
      gaps.add("the scenario has no checks, so nothing was judged");
    } else if (!run.inSuite()
        && !scenario.monitors().areNamed()
        && checks.stream().noneMatch(CheckResult::applied)) {
      gaps.add("none of its optional checks applied, so nothing was judged");
    }
    gaps.addAll(
        scenario.monitors().unproved(checksWhose(Judge::hasEvidence).collect(Collectors.toSet())));
    checksWhose(judge -> judge.isUndecided(slots))
        .forEach(check -> gaps.add("the run ended before " + check.name() + " was decided"));
    if (step == 0) {
      gaps.add("\"until\" was true at the start, so no step was run");
    }
    firings.stream()
        .filter(firing -> firing.timeS().isEmpty())
        .map(Firing::event)
        .forEach(
            event ->
                gaps.add(
                    "the event on line " + event.line() + " never fired: " + event.describe()));
    return gaps;
  }

  private Stream<Check> checksWhose(Predicate<Judge> judged) {
    return IntStream.range(0, run.judges().length)
        .filter(i -> judged.test(run.judges()[i]))
        .mapToObj(scenario.checks()::get);
  }
}
