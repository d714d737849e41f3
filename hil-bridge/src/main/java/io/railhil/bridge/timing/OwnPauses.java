package io.railhil.bridge.timing;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/**
 * The times that this process's garbage collector stopped it, which are the bench's own share of
 * its lateness. Java tells them to a millisecond. Asking allocates nothing.
 */
public final class OwnPauses {
  /**
   * A run's pauses.
   *
   * @param longestMs the most that fell within one step
   * @param lateSteps the late steps that the pauses account for
   */
  public record Tally(long count, long totalMs, long longestMs, long lateSteps) {}

  private static final long NS_PER_MS = 1_000_000;

  private final GarbageCollectorMXBean[] collectors =
      ManagementFactory.getGarbageCollectorMXBeans().stream()
          // These beans time the work that runs beside the program.
          .filter(
              each -> !each.getName().contains("Cycles") && !each.getName().contains("Concurrent"))
          .toArray(GarbageCollectorMXBean[]::new);
  private final long periodNs;
  private long countBefore;
  private long msBefore;
  private long count;
  private long totalMs;
  private long longestMs;
  private long lateSteps;
  private long unexplainedNs;

  OwnPauses(long periodNs) {
    this.periodNs = periodNs;
  }

  /** Leaves out the pauses so far. */
  void start() {
    tick(false);
    countBefore += count;
    msBefore += totalMs;
    count = 0;
    totalMs = 0;
    longestMs = 0;
  }

  /** Looks at the time since the last tick. A pause explains as many late ticks as it was long. */
  void tick(boolean late) {
    long newCount = -countBefore;
    long newMs = -msBefore;
    for (GarbageCollectorMXBean collector : collectors) {
      newCount += collector.getCollectionCount();
      newMs += collector.getCollectionTime();
    }
    longestMs = Math.max(longestMs, newMs - totalMs);
    unexplainedNs = late ? unexplainedNs + (newMs - totalMs) * NS_PER_MS : 0;
    if (unexplainedNs > 0) {
      lateSteps++;
      unexplainedNs = Math.max(0, unexplainedNs - periodNs);
    }
    count = newCount;
    totalMs = newMs;
  }

  Tally tally() {
    return new Tally(count, totalMs, longestMs, lateSteps);
  }
}
