package io.railhil.bridge.timing;

import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;

/**
 * An absolute schedule: tick n is due n periods after the start, however late earlier ticks were.
 * It parks until shortly before a tick and then spins, since parking alone wakes 0.1 ms late.
 */
public final class Pacer {
  private static final long SPIN_NS = 200_000;
  private static final long NAP_NS = 20_000;

  private final long periodNs;
  private final Histogram lateness = Distribution.newHistogram();
  private final OwnPauses pauses;
  private long startNs = System.nanoTime();
  private long lookedNs = startNs;
  private long resumedNs = startNs;
  private long lateTicks;
  private long lastLateTick = -1;

  public Pacer(long periodNs) {
    this.periodNs = periodNs;
    pauses = new OwnPauses(periodNs);
  }

  /** Makes this moment tick 0. */
  public void start() {
    pauses.start();
    startNs = System.nanoTime();
    lookedNs = startNs;
    resumedNs = startNs;
  }

  /** Sleeps very briefly, if there is time for that before a tick. Returns whether there was. */
  public boolean nap(long tick) {
    boolean time = leftNs(tick) > SPIN_NS + NAP_NS;
    if (time) {
      LockSupport.parkNanos(NAP_NS);
    }
    return time;
  }

  /** Returns when a tick is due, or at once on an interrupted thread. */
  public void await(long tick) {
    long leftNs = leftNs(tick);
    while (leftNs > 0 && !Thread.currentThread().isInterrupted()) {
      if (leftNs > SPIN_NS) {
        LockSupport.parkNanos(leftNs - SPIN_NS);
      } else {
        Thread.onSpinWait();
      }
      leftNs = leftNs(tick);
    }
    Distribution.record(lateness, -leftNs);
    pauses.tick(-leftNs > periodNs);
    if (-leftNs > periodNs) {
      lateTicks++;
      lastLateTick = tick;
    }
  }

  private long leftNs(long tick) {
    return startNs + tick * periodNs - now();
  }

  /** Reads the clock. Two readings far apart show that the bench stood still between them. */
  public long now() {
    long nowNs = System.nanoTime();
    if (nowNs - lookedNs > 2 * periodNs) {
      resumedNs = nowNs;
    }
    lookedNs = nowNs;
    return nowNs;
  }

  /** Returns when the bench last came out of a stall. */
  public long resumedNs() {
    return resumedNs;
  }

  /** Returns whether the bench has been late at this tick or since, or is late for the next. */
  public boolean wasLateSince(long tick, long next) {
    return lastLateTick >= tick || -leftNs(next) > periodNs;
  }

  public OwnPauses.Tally pauses() {
    return pauses.tally();
  }

  /** Returns how many ticks came more than a whole period late. */
  public long lateTicks() {
    return lateTicks;
  }

  /** Returns the last such tick, or -1. */
  public long lastLateTick() {
    return lastLateTick;
  }

  public Distribution lateness() {
    return Distribution.of(lateness);
  }
}
