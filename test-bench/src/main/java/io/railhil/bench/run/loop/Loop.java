package io.railhil.bench.run.loop;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Condition;
import io.railhil.bench.run.check.Judge;
import io.railhil.bench.run.check.Readings;
import io.railhil.bench.run.loop.Run.Observer;
import io.railhil.bench.run.scenario.Action;
import io.railhil.bench.run.scenario.Clock;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bridge.LinkException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The executive. At each step: driver, events, checks, the trace, then controllers and plant. */
final class Loop {
  private final Scenario scenario;
  private final Clock clock;
  private final Rig rig;
  private final Wiring wiring;
  private final Stalls stalls;
  private final Stopwatch stopwatch;
  private final Observer[] observers;
  private final Recorder recorder;
  private final Script script;
  private final Doubts doubts;
  private final Gaps gaps;
  private final Judge[] judges;
  private final Judge[] decisive;
  private final Readings.Values values;
  private long step;
  private long nextRow;
  private long nextLook;

  /** What a run has prepared for its loop. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Parts(
      Scenario scenario,
      Rig rig,
      Judge[] judges,
      Judge[] decisive,
      Readings.Values values,
      List<Observer> observers,
      Stalls stalls,
      boolean inSuite) {}

  Loop(
      Parts parts,
      Wiring wiring,
      Stopwatch stopwatch,
      Recorder recorder,
      @Nullable Queue<Action> live) {
    scenario = parts.scenario();
    rig = parts.rig();
    judges = parts.judges();
    decisive = parts.decisive();
    values = parts.values();
    stalls = parts.stalls();
    observers = parts.observers().toArray(Observer[]::new);
    this.wiring = wiring;
    this.stopwatch = stopwatch;
    this.recorder = recorder;
    clock = scenario.clock();
    script = new Script(scenario, rig.plant(), live);
    doubts = new Doubts(scenario, rig, judges);
    gaps = new Gaps(parts);
  }

  RunResult run() {
    RunResult result;
    try {
      result = closeLoop();
    } finally {
      wiring.finish();
    }
    try {
      recorder.finish();
    } catch (IOException e) {
      return result.spoiled(Ending.WRITE_FAILURE, String.valueOf(e.getMessage()));
    }
    return result;
  }

  private RunResult closeLoop() {
    try {
      recorder.start(rig.traced(scenario.recorded()));
      wiring.open();
      stopwatch.start();
      Ending ending = visit();
      while (ending == null) {
        advance();
        ending = visit();
      }
      wiring.drain(step);
      return withTroubles(
          result(ending, checks -> gaps.after(step, values.slots, checks, script.firings())));
    } catch (RunAborted e) {
      return aborted(e.ending(), e.getMessage());
    } catch (LinkException e) {
      return Thread.currentThread().isInterrupted()
          ? aborted(Ending.INTERRUPTED, "interrupted")
          : aborted(Ending.LINK_FAILURE, e.getMessage());
    } catch (IOException e) {
      return result(Ending.WRITE_FAILURE, checks -> List.of(String.valueOf(e.getMessage())));
    }
  }

  /**
   * A controller's failure ends the run at the step that the plant has reached, with a last row.
   */
  private void advance() throws LinkException, RunAborted, IOException {
    try {
      wiring.advance(step++);
    } catch (LinkException | RunAborted e) {
      recorder.record(clock.timeS(step));
      throw e;
    }
    stopwatch.count(step);
  }

  /** Does all that looks at the present step, and returns the ending if it is the last. */
  private @Nullable Ending visit() throws RunAborted, IOException {
    if (!rig.plant().isFinite()) {
      throw new RunAborted(Ending.NUMERICAL_FAILURE, "the plant's state is no longer finite");
    }
    double timeS = clock.timeS(step);
    rig.drive(timeS);
    script.replay(step);
    boolean looking = step == nextLook || step == scenario.steps();
    if (looking) {
      look(timeS);
    } else {
      script.fire(step, timeS, null);
    }
    for (Observer observer : observers) {
      observer.observe(timeS);
    }
    Ending ending = ending(looking);
    if (step == nextRow || ending != null) {
      nextRow += scenario.recordPeriod();
      recorder.record(timeS);
    }
    if (ending == Ending.INTERRUPTED) {
      throw new RunAborted(ending, "interrupted");
    }
    return ending;
  }

  /** Lets the events act and the checks judge, on this step's values. */
  private void look(double timeS) {
    nextLook += scenario.checkPeriod();
    values.read(timeS);
    if (script.fire(step, timeS, values.slots)) {
      values.read(timeS);
    }
    values.derive();
    doubts.look(timeS);
    boolean spared = stalls.spares(step);
    for (Judge judge : judges) {
      if (!spared) {
        judge.judge(step, values.slots);
      } else if (judge.wouldBreak(values.slots)) {
        stalls.broken(step);
      }
    }
  }

  /** Returns the place in the list of the stall that spares the present step, or -1. */
  int sparedBy() {
    return stalls.sparedBy(step);
  }

  private @Nullable Ending ending(boolean looking) {
    Condition until = scenario.until();
    if (looking && until != null && until.holds(values.slots)) {
      return Ending.UNTIL;
    }
    for (int i = 0; looking && i < decisive.length; i++) {
      if (decisive[i].isBroken()) {
        return Ending.UNTIL;
      }
    }
    if (step == scenario.steps()) {
      return Ending.DURATION;
    }
    return Thread.currentThread().isInterrupted() ? Ending.INTERRUPTED : null;
  }

  private RunResult aborted(Ending ending, @Nullable String why) {
    return withTroubles(
        result(ending, checks -> List.of("stopped at " + clock.timeS(step) + " s: " + why)));
  }

  private RunResult withTroubles(RunResult found) {
    RunResult result = found;
    for (String trouble : wiring.troubles()) {
      result = result.spoiled(Ending.LINK_FAILURE, trouble);
    }
    return result;
  }

  private RunResult result(Ending ending, Function<List<CheckResult>, List<String>> problems) {
    RunResult.Timing timing = stopwatch.stop(step, clock);
    List<CheckResult> checks =
        Arrays.stream(judges).map(judge -> judge.result(ending.completed())).toList();
    return new RunResult(
        scenario,
        ending,
        List.copyOf(problems.apply(checks)),
        ending.completed()
            ? doubts.after(ending, clock.timeS(step), checks, script.firings())
            : List.of(),
        checks,
        script.firings(),
        Stream.of(scenario.notes().stream(), script.note().stream(), rig.notes().stream())
            .flatMap(Function.identity())
            .toList(),
        wiring.identities(),
        step,
        timing,
        wiring.report(step));
  }
}
