package io.railhil.bridge.timing;

/**
 * Keeps a small machine's other cores from going to sleep. A controller or a network thread that is
 * woken on a sleeping core must wait for that core, in a virtual machine often for milliseconds.
 * These threads give way to any other at once.
 */
final class AwakeCores implements AutoCloseable {
  /** A larger machine is left alone, since keeping all of it awake would cost too much. */
  private static final int MOST_CORES = 4;

  private volatile boolean wanted = true;

  void start() {
    int cores = Runtime.getRuntime().availableProcessors();
    for (int core = 1; core < cores && cores <= MOST_CORES; core++) {
      Thread thread = new Thread(this::idle, "awake core");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Nothing depends on whom the yield lets run.
  private void idle() {
    while (wanted) {
      Thread.yield();
    }
  }

  @Override
  public void close() {
    wanted = false;
  }
}
