package io.railhil.bridge.timing;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps a small machine's other cores from going to sleep. A controller or a network thread that is
 * woken on a sleeping core must wait for that core, in a virtual machine often for milliseconds.
 * These threads give way to any other at once, and rest while the loop stands still, as at a
 * breakpoint.
 */
public final class AwakeCores implements AutoCloseable {
  /** A larger machine is left alone, since keeping all of it awake would cost too much. */
  private static final int MOST_CORES = 4;

  private static final long STANDING_NS = 50_000_000;

  private final AtomicLong ticks = new AtomicLong();
  private volatile boolean wanted = true;

  /** Says that the loop has come to a step. */
  public void reach(long step) {
    ticks.lazySet(step);
  }

  public void start() {
    int cores = Runtime.getRuntime().availableProcessors();
    for (int core = 1; core < cores && cores <= MOST_CORES; core++) {
      Thread thread = new Thread(this::idle, "awake core");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Nothing depends on whom the yield lets run.
  private void idle() {
    long seen = -1;
    long seenNs = 0;
    while (wanted) {
      if (ticks.get() != seen) {
        seen = ticks.get();
        seenNs = System.nanoTime();
      }
      if (System.nanoTime() - seenNs < STANDING_NS) {
        Thread.yield();
      } else {
        LockSupport.parkNanos(STANDING_NS / 10);
      }
    }
  }

  @Override
  public void close() {
    wanted = false;
  }
}
