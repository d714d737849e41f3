package io.railhil.bench.run.loop;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.scenario.Event;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.proto.Identity;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * All that a run found.
 *
 * @param problems what, apart from its checks, keeps the run from passing
 * @param doubts the ways in which it may not have tested what was meant, which change no verdict
 * @param notes what its author or the plant found worth telling
 * @param controllers who answered, by role
 */
public record RunResult(
    Scenario scenario,
    Ending ending,
    List<String> problems,
    List<String> doubts,
    List<CheckResult> checks,
    List<Firing> events,
    List<String> notes,
    Map<String, Identity> controllers,
    long steps,
    Timing timing,
    LinkReport links) {

  /** An event, with the time it fired if it did. */
  public record Firing(Event event, OptionalDouble timeS) {}

  /**
   * Wall time in the loop.
   *
   * @param worstBlockWallS the slowest {@code blockSteps} steps in a row, which bounds any one step
   * @param worstBlockAtS the simulated time at which that block ended
   */
  public record Timing(
      double loopWallS, double worstBlockWallS, double worstBlockAtS, int blockSteps) {}

  /** Returns the result of a scenario that did not get to run. */
  public static RunResult notRun(Scenario scenario, Ending ending, String why) {
    int slots = scenario.readings().count();
    return new RunResult(
        scenario,
        ending,
        List.of(why),
        List.of(),
        scenario.checks().stream().map(check -> check.newJudge(slots).result(false)).toList(),
        scenario.events().stream().map(event -> new Firing(event, OptionalDouble.empty())).toList(),
        List.of(),
        Map.of(),
        0,
        new Timing(0, 0, 0, 1),
        LinkReport.NONE);
  }

  /** Returns this result after a further failure, which makes it inconclusive. */
  public RunResult spoiled(Ending how, String why) {
    return with(ending.completed() ? how : ending, why);
  }

  /** Returns this result as several attempts at its scenario make it together. */
  public RunResult concluded(
      List<CheckResult> found, List<String> allProblems, List<String> allNotes) {
    return new RunResult(
        scenario,
        ending,
        allProblems,
        doubts,
        found,
        events,
        allNotes,
        controllers,
        steps,
        timing,
        links);
  }

  /** Returns this result with its doubts held against it. */
  RunResult strictly() {
    return doubts.isEmpty()
        ? this
        : with(ending, "a strict run may have no doubts, and this has " + doubts.size());
  }

  private RunResult with(Ending end, String problem) {
    List<String> all = Stream.concat(problems.stream(), Stream.of(problem)).distinct().toList();
    return new RunResult(
        scenario, end, all, doubts, checks, events, notes, controllers, steps, timing, links);
  }

  /** A run passes only if it reached its end, nothing went wrong and every check passed. */
  public Verdict verdict() {
    if (!ending.completed()) {
      return Verdict.INCONCLUSIVE;
    }
    if (checks.stream().anyMatch(check -> check.verdict() == Verdict.FAIL)) {
      return Verdict.FAIL;
    }
    boolean allPassed = checks.stream().allMatch(check -> check.verdict() == Verdict.PASS);
    return allPassed && problems.isEmpty() ? Verdict.PASS : Verdict.INCONCLUSIVE;
  }

  /** Returns the verdict of several runs. One that was cut short outweighs a failure. */
  public static Verdict verdict(List<RunResult> results) {
    if (results.stream().anyMatch(result -> !result.ending().completed())) {
      return Verdict.INCONCLUSIVE;
    }
    if (results.stream().anyMatch(result -> result.verdict() == Verdict.FAIL)) {
      return Verdict.FAIL;
    }
    boolean allPassed = results.stream().allMatch(result -> result.verdict() == Verdict.PASS);
    return allPassed && !results.isEmpty() ? Verdict.PASS : Verdict.INCONCLUSIVE;
  }

  public double simulatedS() {
    return scenario.clock().timeS(steps);
  }

  /** Returns the checks, less the optional ones that the run never called for. */
  public List<CheckResult> applied() {
    return checks.stream().filter(CheckResult::applied).toList();
  }
}
