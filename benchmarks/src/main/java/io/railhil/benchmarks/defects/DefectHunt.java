package io.railhil.benchmarks.defects;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.study.accept.Suite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generates defects on one vehicle, keeps the harmful ones, and puts each to the suite. */
public final class DefectHunt {
  /** A scenario is tried the sooner, the earlier a mutation has acted in it for this long. */
  private static final double TELLING_S = 1.5;

  /**
   * A harmful defect.
   *
   * @param caughtBy the check and scenario that did not pass, or empty if it survived
   */
  public record Case(int number, String defect, String harm, Optional<String> caughtBy) {}

  private final List<Harm> harms;
  private final List<Rehearsal> suite;

  /** For each field, the scenarios that have caught its defects, which are tried first. */
  private final Map<FrameField, Set<Rehearsal>> catchers = new ConcurrentHashMap<>();

  /** Takes the seed of the suite's scenarios. */
  public DefectHunt(String vehicle, long suiteSeed) {
    Suite planned = new Suite(vehicle, Limits.DEFAULT, suiteSeed, Path.of(""));
    suite = planned.scenarios().parallelStream().map(Rehearsal::new).toList();
    harms =
        HarmScenarios.of(vehicle, planned.sizing).parallelStream()
            .map(each -> new Harm(each, planned.sizing))
            .toList();
  }

  /**
   * Returns the first so many harmful defects of a seed.
   *
   * @param withMemory whether their triggers have memory, or are single conditions
   */
  public List<Case> harmful(int count, long seed, boolean withMemory) {
    List<Case> cases = new ArrayList<>();
    for (int from = 0; cases.size() < count; ) {
      int to = from + 2 * (count - cases.size());
      Queue<Integer> numbers =
          IntStream.range(from, to)
              .boxed()
              .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
      IntStream.range(from, to)
          .parallel()
          .mapToObj(turn -> examine(numbers.remove(), seed, withMemory))
          .flatMap(Optional::stream)
          .sorted(Comparator.comparingInt(Case::number))
          .forEachOrdered(cases::add);
      from = to;
    }
    return List.copyOf(cases.subList(0, count));
  }

  /** Returns one defect of a seed, if it is harmful. */
  public Optional<Case> examine(int number, long seed, boolean withMemory) {
    SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + number);
    Mutation mutation = Mutation.draw(random, withMemory);
    return first(
            harms.stream()
                .filter(harm -> Double.isFinite(harm.rehearsal.actedS(mutation, 0)))
                .toList(),
            harm -> harm.doneBy(mutation::install))
        .map(harm -> new Case(number, mutation.toString(), harm, caughtBy(mutation)));
  }

  private Optional<String> caughtBy(Mutation mutation) {
    Set<Rehearsal> proven =
        catchers.computeIfAbsent(mutation.field(), key -> ConcurrentHashMap.newKeySet());
    Map<Rehearsal, Double> cost = new HashMap<>();
    for (Rehearsal rehearsal : suite) {
      double lengthS = rehearsal.scenario.clock().timeS(rehearsal.scenario.steps());
      cost.put(
          rehearsal,
          (rehearsal.actedS(mutation, TELLING_S) + lengthS / 8)
              / (proven.contains(rehearsal) ? 10 : 1));
    }
    return first(
        suite.stream().sorted(Comparator.comparing(cost::get)).toList(),
        rehearsal -> {
          Optional<String> found = breach(rehearsal.scenario, mutation::install);
          found.ifPresent(it -> proven.add(rehearsal));
          return found;
        });
  }

  /** Returns the check that some controllers break first in a scenario, and that scenario. */
  static Optional<String> breach(Scenario scenario, Consumer<Run> seat) {
    return Suite.firstBreach(scenario, seat, any -> true)
        .map(check -> check.name() + " in " + Suite.stem(scenario));
  }

  private static <T> Optional<String> first(List<T> all, Function<T, Optional<String>> attempt) {
    for (T each : all) {
      Optional<String> found = attempt.apply(each);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
