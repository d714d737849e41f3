package io.railhil.bench.study.accept;

import io.railhil.bench.files.text.Numbers;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.scenario.Action;
import io.railhil.bench.run.scenario.Event;
import io.railhil.bench.run.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reader needs in order to find the cause of a failed requirement. */
final class FailureAccount {
  private static final int LAST_EVENTS = 3;

  /** A failure that comes later than this after another is not put down to it. */
  private static final double FOLLOWS_WITHIN_S = 10;

  private FailureAccount() {}

  /** Returns sentences on the scenario in which it failed worst, or none if it did not fail. */
  static List<String> of(Matrix matrix, Matrix.Row row) {
    List<String> sentences = new ArrayList<>();
    if (row.outcome() != Matrix.Outcome.FAIL) {
      return sentences;
    }
    Matrix.Cell worst = row.worst().orElseThrow();
    sentences.add(
        "It fails in %d of %d scenarios, and worst in %s."
            .formatted(
                row.cells().stream().filter(cell -> cell.verdict() == Verdict.FAIL).count(),
                row.cells().size(),
                worst.scenario()));
    sentences.add("There it was " + worst.reason() + ".");
    Scenario scenario =
        matrix.suite.scenarios().stream()
            .filter(each -> Suite.stem(each).equals(worst.scenario()))
            .findAny()
            .orElseThrow();
    worst.brokenAtS().ifPresent(atS -> sentences.addAll(circumstances(scenario, atS)));
    worst
        .forces()
        .ifPresent(
            forces ->
                sentences.add(
                    "At "
                        + Matrix.rounded(worst.evidence().orElseThrow().timeS())
                        + " s there: "
                        + forces
                        + "."));
    Optional.ofNullable(matrix.followUps.get(row.requirement()))
        .ifPresent(more -> sentences.addAll(more.sentences()));
    return sentences;
  }

  /**
   * Every event of a suite's scenario has its time, so the scenario alone tells what had happened.
   */
  private static List<String> circumstances(Scenario scenario, double atS) {
    List<Event> past =
        scenario.events().stream()
            .filter(event -> scenario.clock().timeS(event.step()) <= atS)
            .toList();
    Map<String, Double> levers = new TreeMap<>();
    List<Action.FaultSpec> faults = new ArrayList<>();
    for (Action action :
        Stream.concat(
                scenario.initial().stream(),
                past.stream().flatMap(event -> event.actions().stream()))
            .toList()) {
      if (action instanceof Action.Move move) {
        levers.put(move.lever().substring(move.lever().indexOf('.') + 1), move.value());
      } else if (action instanceof Action.Inject inject) {
        faults.add(inject.fault());
      } else if (action instanceof Action.Clear clear) {
        faults.remove(clear.fault());
      }
    }
    levers.remove("wheel_protection", 1.0);
    levers.remove("load_t");
    levers
        .entrySet()
        .removeIf(
            lever ->
                lever.getValue() == 0
                    && !Set.of("direction", "wheel_protection").contains(lever.getKey()));
    List<String> sentences = new ArrayList<>();
    sentences.add(
        levers.entrySet().stream()
            .map(lever -> lever.getKey() + " " + Numbers.plain(lever.getValue()))
            .collect(
                Collectors.joining(
                    ", ", "The levers then stood at ", ", with no other brake or throttle.")));
    if (!faults.isEmpty()) {
      sentences.add(
          faults.stream()
              .map(Action.FaultSpec::describe)
              .collect(Collectors.joining("; ", "These faults were acting: ", ".")));
    }
    if (!past.isEmpty()) {
      sentences.add(
          past.stream()
              .skip(Math.max(0, past.size() - LAST_EVENTS))
              .map(
                  event ->
                      event.describe()
                          + ", "
                          + Numbers.significant(
                              Math.rint(100 * (atS - scenario.clock().timeS(event.step()))) / 100,
                              4)
                          + " s before")
              .collect(Collectors.joining("; ", "The last events were: ", ".")));
    }
    return sentences;
  }

  /**
   * Returns the first of a chain of failures that comes shortly before this one, wherever it fails.
   */
  static Optional<Matrix.Row> cause(Matrix matrix, Matrix.Row row) {
    return matrix.rows.stream()
        .filter(
            other -> row.outcome() == Matrix.Outcome.FAIL && other.outcome() == Matrix.Outcome.FAIL)
        .filter(
            other ->
                row.cells().stream()
                    .filter(cell -> cell.verdict() == Verdict.FAIL)
                    .allMatch(
                        cell -> other.cells().stream().anyMatch(before -> leadsTo(before, cell))))
        .findFirst()
        .map(earlier -> cause(matrix, earlier).orElse(earlier));
  }

  private static boolean leadsTo(Matrix.Cell before, Matrix.Cell after) {
    double laterS = after.brokenAtS().orElse(Double.NaN) - before.brokenAtS().orElse(Double.NaN);
    return before.scenario().equals(after.scenario()) && laterS > 0 && laterS <= FOLLOWS_WITHIN_S;
  }
}
