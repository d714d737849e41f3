package io.railhil.benchmarks.defects;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** When a defect acts. */
record Trigger(String words, Predicate<Situation> holds) {
  /** The kinds that the suite's scenarios were developed against, and all of them. */
  static final int KNOWN_KINDS = 7;

  static final int ALL_KINDS = 12;

  private static final List<Situation.Happening> HAPPENINGS = List.of(Situation.Happening.values());

  /** Draws one from so many of the first kinds. */
  static Trigger draw(SplittableRandom random, int kinds) {
    int kind = random.nextInt(kinds);
    return kind < KNOWN_KINDS ? known(kind, random) : heldOut(kind - KNOWN_KINDS, random);
  }

  private static Trigger known(int kind, SplittableRandom random) {
    int from = random.nextInt(0, 80);
    int to = random.nextBoolean() ? from + random.nextInt(15, 50) : 200;
    int way = random.nextBoolean() ? 1 : -1;
    int afterS = random.nextInt(10, 240);
    int use = random.nextInt(2, 6);
    Situation.Happening used = HAPPENINGS.get(random.nextInt(2));
    Situation.Happening event = HAPPENINGS.get(random.nextInt(2, 6));
    return switch (kind) {
      case 0 -> new Trigger("always", now -> true);
      case 1 ->
          new Trigger(
              range(from, to) + " of top speed", now -> within(Math.abs(now.speedShare), from, to));
      case 2 ->
          new Trigger(
              way > 0 ? "running forward" : "running backward", now -> now.speedShare * way > 0);
      case 3 ->
          new Trigger(
              "with a lever " + range(from + 1, to), now -> within(now.lever, from + 1, to));
      case 4 -> new Trigger("after " + afterS + " s", now -> now.timeS > afterS);
      case 5 -> new Trigger("in " + name(used) + " number " + use, now -> now.count(used) == use);
      default -> new Trigger("after the first " + name(event), now -> now.count(event) > 0);
    };
  }

  private static Trigger heldOut(int kind, SplittableRandom random) {
    int heldS = random.nextInt(3, 15);
    int afterM = random.nextInt(100, 1500);
    int everyS = random.nextInt(10, 40);
    int forS = random.nextInt(3, 8);
    boolean slowing = random.nextBoolean();
    return switch (kind) {
      case 0 ->
          new Trigger(
              "once the levers have rested for " + heldS + " s", now -> now.steadyS() > heldS);
      case 1 -> new Trigger("after " + afterM + " m", now -> now.distanceM > afterM);
      case 2 ->
          new Trigger(
              "for the last " + forS + " s of every " + everyS,
              now -> now.timeS % everyS > everyS - forS);
      case 3 -> new Trigger("after a lever was eased", now -> now.eased);
      default ->
          new Trigger(
              slowing ? "while slowing" : "unless slowing", now -> now.slowing() == slowing);
    };
  }

  private static boolean within(double share, int fromPercent, int toPercent) {
    return 100 * share >= fromPercent && 100 * share < toPercent;
  }

  private static String range(int from, int to) {
    return to > 100 ? "from " + from + " %" : "from " + from + " to " + to + " %";
  }

  private static String name(Situation.Happening what) {
    return what.name().toLowerCase(Locale.ROOT);
  }
}
