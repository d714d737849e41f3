package io.railhil.benchmarks.defects;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** When a defect acts. */
@SuppressWarnings("EnumOrdinal") // Ordinals index a list that is never stored.
record Trigger(String words, Predicate<Situation> holds) {
  private static final int PLAIN_KINDS = 7;
  private static final int TIMED_KINDS = 5;

  private static final List<Situation.Happening> HAPPENINGS = List.of(Situation.Happening.values());

  /** Draws one of a single condition. */
  static Trigger single(SplittableRandom random) {
    int kind = random.nextInt(PLAIN_KINDS + TIMED_KINDS);
    return kind < PLAIN_KINDS ? plain(kind, random) : timed(kind - PLAIN_KINDS, random);
  }

  /** Draws one of two conditions, of a second occurrence or of a restart. */
  static Trigger withMemory(SplittableRandom random) {
    int lasting = Situation.Happening.RESTART.ordinal();
    int place = random.nextInt(lasting);
    Situation.Happening first = HAPPENINGS.get(place);
    Situation.Happening second = HAPPENINGS.get((place + random.nextInt(1, lasting)) % lasting);
    Situation.Happening restart = Situation.Happening.RESTART;
    String one = name(first);
    String other = name(second);
    return switch (random.nextInt(8)) {
      case 0 ->
          new Trigger(
              "in " + one + " and " + other + " at once", now -> now.has(first) && now.has(second));
      case 1 ->
          new Trigger(
              "in " + other + " that began in " + one, now -> now.hasSinceDuring(second, first));
      case 2 ->
          new Trigger(
              "once " + other + " has begun in " + one, now -> now.hadDuring(second, first));
      case 3 ->
          new Trigger(
              "in " + other + " after any " + one, now -> now.has(second) && now.count(first) > 0);
      case 4 -> new Trigger("in the second " + one, now -> now.has(first) && now.count(first) == 2);
      case 5 -> new Trigger("from the second " + one + " on", now -> now.count(first) >= 2);
      case 6 -> new Trigger("after a restart", now -> now.count(restart) > 0);
      default -> new Trigger("after a restart in " + one, now -> now.hadDuring(restart, first));
    };
  }

  private static Trigger plain(int kind, SplittableRandom random) {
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

  private static Trigger timed(int kind, SplittableRandom random) {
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
    return what.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
