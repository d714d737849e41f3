package io.railhil.bench.run.loop;

import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.About;
import io.railhil.bench.run.check.Check;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Judge;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.scenario.Action;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.run.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which a run that reached its end may have passed without testing what was meant. */
final class Doubts {
  /** A fault must have this long to show before the last check stops looking. */
  private static final double SHOWS_IN_S = 0.1;

  private static final String SAFE_STATE = "train.safe_state";

  /** Signals that are set by the scenario, or are a controller's own word. */
  private static final Pattern NOT_THE_PLANT =
      Pattern.compile("(driver|fault|tcu|bcu)\\..*|motor\\.\\d+\\.isolated");

  private final Scenario scenario;
  private final Judge[] judges;
  private final DoubleSupplier safeState;
  private double safeAtS = Double.NaN;

  Doubts(Scenario scenario, Rig rig, Judge[] judges) {
    this.scenario = scenario;
    this.judges = judges;
    safeState = rig.signal(SAFE_STATE);
  }

  void look(double timeS) {
    if (safeState.getAsDouble() > 0 && Double.isNaN(safeAtS)) {
      safeAtS = timeS;
    }
  }

  List<String> after(
      Ending ending, double endS, List<CheckResult> results, List<RunResult.Firing> firings) {
    List<String> doubts = new ArrayList<>();
    if (scenario.until() != null && ending == Ending.DURATION) {
      doubts.add("\"until\" never came true, and the run ended with its duration");
    }
    if (!Double.isNaN(safeAtS) && !expectsTheSafeState()) {
      doubts.add(
          "at "
              + Numbers.plain(safeAtS)
              + " s a controller was silent, and the vehicle's own safe state took over; no check reads "
              + SAFE_STATE);
    }
    for (int i = 0; i < judges.length; i++) {
      Check check = scenario.checks().get(i);
      if (results.get(i).verdict() == Verdict.PASS && !check.optional()) {
        ofCheck(check.about(), judges[i], endS)
            .forEach(
                doubt -> doubts.add("the check " + Suggestions.quote(check.name()) + " " + doubt));
      }
    }
    doubts.addAll(ofFaults(results, firings));
    doubts.addAll(ofOrder(firings));
    return doubts;
  }

  /** Monitors allow for the safe state, which says nothing of the scenario's own checks. */
  private boolean expectsTheSafeState() {
    if (!scenario.monitors().isEmpty() && scenario.hasOwnChecks()) {
      return scenario.checks().stream()
          .flatMap(check -> Stream.of(check.about().reads(), check.about().window()))
          .anyMatch(reach -> reach.signals().contains(SAFE_STATE));
    }
    return scenario.signals().contains(SAFE_STATE);
  }

  private List<String> ofCheck(About about, Judge judge, double endS) {
    List<String> doubts = new ArrayList<>();
    if (Stream.of(about.reads(), about.window())
        .flatMap(reach -> reach.signals().stream())
        .allMatch(NOT_THE_PLANT.asMatchPredicate())) {
      doubts.add("reads no signal of the plant");
    }
    if (about.window().latestS() > endS + scenario.clock().timeS(1)) {
      doubts.add(
          "has a window up to %s s, and the run ended at %s s"
              .formatted(Numbers.plain(about.window().latestS()), Numbers.plain(endS)));
    }
    judge
        .idleSignals()
        .ifPresent(
            names -> doubts.add("was met only with " + String.join(" and ", names) + " at zero"));
    return doubts;
  }

  /** Events that wait for conditions and work one lever are usually meant as a sequence. */
  private static List<String> ofOrder(List<RunResult.Firing> firings) {
    Map<String, RunResult.Firing> lastOfLever = new HashMap<>();
    for (RunResult.Firing firing : firings) {
      if (firing.event().when() == null || firing.timeS().isEmpty()) {
        continue;
      }
      for (Action action : firing.event().actions()) {
        RunResult.Firing above =
            action instanceof Action.Move move ? lastOfLever.put(move.lever(), firing) : null;
        if (above != null && above.timeS().getAsDouble() > firing.timeS().getAsDouble()) {
          return List.of(
              ("the event on line %d fired at %s s, before the one on line %d; events are not steps of"
                      + " a sequence, so each fires as soon as its own \"when\" holds")
                  .formatted(
                      firing.event().line(),
                      Numbers.plain(firing.timeS().getAsDouble()),
                      above.event().line()));
        }
      }
    }
    return List.of();
  }

  private List<String> ofFaults(List<CheckResult> results, List<RunResult.Firing> firings) {
    double lookedS = Arrays.stream(judges).mapToDouble(Judge::witnessedAtS).max().orElse(0);
    boolean passed = results.stream().allMatch(check -> check.verdict() == Verdict.PASS);
    Set<List<Object>> cleared = new HashSet<>();
    firings.forEach(
        firing ->
            firing
                .event()
                .actions()
                .forEach(
                    action -> {
                      if (action instanceof Action.Clear clear) {
                        cleared.add(List.of(clear.fault(), firing.timeS()));
                      }
                    }));
    List<String> doubts = new ArrayList<>();
    for (RunResult.Firing firing : firings) {
      for (Action action : firing.event().actions()) {
        if (action instanceof Action.Inject inject
            && firing.timeS().isPresent()
            && firing.event().line() > 0) {
          String which = "the %s on line %d".formatted(action.describe(), firing.event().line());

          if (cleared.contains(List.of(inject.fault(), firing.timeS()))
              && !inject.fault().type().isMomentary()) {
            doubts.add(which + " was cleared in the step that it began");
          } else if (passed && firing.timeS().getAsDouble() + SHOWS_IN_S > lookedS) {
            doubts.add(which + " began too late for any check to see its effect");
          }
        }
      }
    }
    return doubts;
  }
}
