package io.railhil.bench.study.accept;

import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.loop.Seating;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.study.accept.plan.MoveTally;
import io.railhil.bench.study.accept.plan.ScenarioDraft;
import io.railhil.bench.study.accept.plan.Walk;
import io.railhil.proto.Identity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * Counts what the suite's walks have reached, and drives further ones, without files. Of several
 * candidates it takes the one that promises most, given what the walks so far have reached and
 * where they came near a limit.
 */
final class Exploration {
  /**
   * Walks are chosen so many at a time, however many cores there are, so that the choice repeats.
   */
  private static final int ROUND = 4;

  /** The suite's own walks have lower numbers than this. */
  private static final int FIRST_NUMBER = 10_000;

  /** Further walks that break only the same requirements are counted, and not kept. */
  private static final int MOST_KEPT_EACH = 2;

  /** A margin is small below this share of the room that its limit gives. */
  private static final double NEAR_SHARE = 0.2;

  private final Suite suite;
  private final Terms terms;
  private final Seating seating;
  private final BiConsumer<ScenarioDraft, Attempts> keeper;
  private final Map<String, Identity> controllers;
  private final MoveTally tally;
  private final Map<Requirement, Integer> breaches = new EnumMap<>(Requirement.class);

  private int walks;
  private int unpassed;
  private int undecided;
  private double drivenS;
  private boolean stopped;

  /** Goes on from a result, and hands to the keeper each walk that is to become a part of it. */
  Exploration(Matrix before, Seating seating, BiConsumer<ScenarioDraft, Attempts> keeper) {
    suite = before.suite;
    terms = before.terms;
    controllers = before.controllers();
    this.seating = seating;
    this.keeper = keeper;
    tally = new MoveTally(suite.walks, FIRST_NUMBER);
    for (int i = 0; i < before.attempts.size(); i++) {
      Attempts made = before.attempts.get(i);
      Walk.numberOf(suite.draft(i).stem).ifPresent(number -> count(suite.walks.walk(number), made));
    }
  }

  /** A walk that did not pass before an interruption is already a part of the suite. */
  private boolean isNew(Walk walk) {
    return !suite.has(walk.draft().stem);
  }

  /** Drives for a simulated time, unless a walk is cut short, and tells how far it has come. */
  Explored run(double wantedS, DoubleConsumer progressS) {
    while (drivenS < wantedS && !stopped) {
      List<Walk> round = new ArrayList<>();
      for (double plannedS = drivenS; round.size() < ROUND && plannedS < wantedS; ) {
        round.add(Stream.generate(tally::next).filter(this::isNew).findFirst().orElseThrow());
        plannedS += round.get(round.size() - 1).draft().timeS();
      }
      drive(round);
      progressS.accept(drivenS);
    }
    return new Explored(drivenS, walks, unpassed, tally.possible(), tally.missed(), tally.pairs());
  }

  private void drive(List<Walk> round) {
    Suite part = suite.of(round.stream().map(Walk::draft).toList());
    List<Attempts> attempts = part.scenarios().stream().map(Attempts::new).toList();
    Examiner examiner = new Examiner(part, terms, seating, null);
    AtomicInteger taken = new AtomicInteger();
    examiner.each(
        index -> {
          examiner.settle(index, attempts.get(index), result -> {});
          return attempts.get(index).result();
        },
        result -> {
          int index = taken.getAndIncrement();
          take(round.get(index), attempts.get(index));
        });
  }

  /**
   * A walk that is cut short, or that another controller drove, voids the verdict and is the last.
   */
  private void take(Walk walk, Attempts made) {
    RunResult result = made.result();
    boolean voiding =
        !result.ending().completed() || made.all().stream().anyMatch(this::hasStranger);
    count(walk, made);
    if (result.steps() > 0 || !stopped) {
      walks++;
      drivenS += result.simulatedS();
      boolean passed = result.verdict() == Verdict.PASS;
      unpassed += passed ? 0 : 1;
      if (voiding || (!passed && isNews(made))) {
        keeper.accept(walk.draft(), made);
      }
    }
    stopped |= voiding;
  }

  private boolean hasStranger(Attempt attempt) {
    return !controllers.entrySet().containsAll(attempt.run().controllers().entrySet());
  }

  private boolean isNews(Attempts made) {
    boolean news = made.broken().isEmpty() && ++undecided <= MOST_KEPT_EACH;
    for (Requirement requirement : made.broken()) {
      news |= breaches.merge(requirement, 1, Integer::sum) <= MOST_KEPT_EACH;
    }
    return news;
  }

  /** Counts the moves of a walk, if it was driven to its end. */
  private void count(Walk walk, Attempts made) {
    RunResult result = made.result();
    List<Double> startsS = Excerpts.startsS(walk.draft());
    if (!result.ending().completed() || made.last().slipsKmh().size() != startsS.size()) {
      return;
    }
    Attempt attempt = made.last();
    List<Double> nearS =
        result.applied().stream()
            .flatMap(check -> check.evidence().stream())
            .filter(Exploration::isNear)
            .map(Evidence::timeS)
            .toList();
    for (int i = 0; i < walk.steps().size(); i++) {
      Walk.Step step = walk.steps().get(i);
      double untilS =
          i + 1 < walk.steps().size() ? walk.steps().get(i + 1).atS() : Double.MAX_VALUE;
      int place = startsS.indexOf(step.atS());
      tally.count(
          step,
          attempt.speedsKmh().get(place),
          attempt.slipsKmh().get(place),
          nearS.stream().anyMatch(timeS -> timeS >= step.atS() && timeS < untilS));
    }
  }

  /** A limit such as 90 or 105 % gives the room between itself and 100. */
  private static boolean isNear(Evidence found) {
    return found.margin() < NEAR_SHARE * Math.min(found.limit(), Math.abs(100 - found.limit()));
  }
}
