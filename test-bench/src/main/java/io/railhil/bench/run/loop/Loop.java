package io.railhil.bench.run.loop;

import io.railhil.bench.run.check.Condition;
import io.railhil.bench.run.check.Judge;
import io.railhil.bench.run.check.Slots;
import io.railhil.bench.run.loop.Run.Observer;
import io.railhil.bench.run.loop.RunResult.Firing;
import io.railhil.bench.run.scenario.Action;
import io.railhil.bench.run.scenario.Clock;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bridge.LinkException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The executive. At each step: driver, events, checks, the trace, then controllers and plant. */
final class Loop {
  private final Scenario scenario;
  private final Clock clock;
  private final Rig rig;
  private final Wiring wiring;
  private final Stopwatch stopwatch;
  private final Observer[] observers;
  private final Recorder recorder;
  private final Script script;
  private final DoubleSupplier[] sources;
  private final double[] slots;
  private Judge[] judges = {};
  private long step;
  private long nextRow;

  Loop(
      Scenario scenario,
      Rig rig,
      Wiring wiring,
      Stopwatch stopwatch,
      List<Observer> observers,
      Recorder recorder,
      @Nullable Queue<Action> live) {
    this.scenario = scenario;
    this.rig = rig;
    this.wiring = wiring;
    this.stopwatch = stopwatch;
    this.observers = observers.toArray(Observer[]::new);
    this.recorder = recorder;
    clock = scenario.clock();
    script = new Script(scenario, rig.plant(), live);
    sources = scenario.signals().stream().map(rig::signal).toArray(DoubleSupplier[]::new);
    slots = new double[sources.length + 1];
  }

  RunResult run(Judge[] judgesOfChecks) {
    judges = judgesOfChecks;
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
      recorder.start(rig.signals());
      wiring.open();
      stopwatch.start();
      Ending ending = visit();
      while (ending == null) {
        advance();
        ending = visit();
      }
      wiring.drain(step);
      return withTroubles(result(ending, gaps()));
    } catch (RunAborted e) {
      return aborted(e.ending(), e.getMessage());
    } catch (LinkException e) {
      return Thread.currentThread().isInterrupted()
          ? aborted(Ending.INTERRUPTED, "interrupted")
          : aborted(Ending.LINK_FAILURE, e.getMessage());
    } catch (IOException e) {
      return result(Ending.WRITE_FAILURE, List.of(String.valueOf(e.getMessage())));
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
    sample(timeS);
    if (script.fire(step, slots)) {
      sample(timeS);
    }
    for (Judge judge : judges) {
      judge.judge(step, slots);
    }
    for (Observer observer : observers) {
      observer.observe(timeS);
    }
    Ending ending = ending();
    if (step == nextRow || ending != null) {
      nextRow += scenario.recordPeriod();
      recorder.record(timeS);
    }
    if (ending == Ending.INTERRUPTED) {
      throw new RunAborted(ending, "interrupted");
    }
    return ending;
  }

  private void sample(double timeS) {
    slots[Slots.TIME_SLOT] = timeS;
    for (int i = 0; i < sources.length; i++) {
      slots[i + 1] = sources[i].getAsDouble();
    }
  }

  private @Nullable Ending ending() {
    Condition until = scenario.until();
    if (until != null && until.holds(slots)) {
      return Ending.UNTIL;
    }
    if (step == scenario.steps()) {
      return Ending.DURATION;
    }
    return Thread.currentThread().isInterrupted() ? Ending.INTERRUPTED : null;
  }

  /** Returns the ways in which a run that reached its end did not test what was written. */
  private List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    if (judges.length == 0) {
      gaps.add("the scenario has no checks, so nothing was judged");
    }
    if (step == 0) {
      gaps.add("\"until\" was true at the start, so no step was run");
    }
    for (Firing firing : script.firings()) {
      if (firing.timeS().isEmpty()) {
        gaps.add(
            "the event on line "
                + firing.event().line()
                + " never fired: "
                + firing.event().describe());
      }
    }
    return gaps;
  }

  private RunResult aborted(Ending ending, @Nullable String why) {
    return withTroubles(result(ending, List.of("stopped at " + clock.timeS(step) + " s: " + why)));
  }

  private RunResult withTroubles(RunResult found) {
    RunResult result = found;
    for (String trouble : wiring.troubles()) {
      result = result.spoiled(Ending.LINK_FAILURE, trouble);
    }
    return result;
  }

  private RunResult result(Ending ending, List<String> problems) {
    RunResult.Timing timing = stopwatch.stop(step, clock);
    return new RunResult(
        scenario,
        ending,
        List.copyOf(problems),
        Arrays.stream(judges).map(judge -> judge.result(ending.completed())).toList(),
        script.firings(),
        Stream.concat(script.note().stream(), rig.plant().notes().stream()).toList(),
        wiring.identities(),
        step,
        timing,
        wiring.report());
  }
}
