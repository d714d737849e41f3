package io.railhil.bench.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C or a termination signal into an interrupt of the working thread, gives that thread
 * time to write what it has, and exits as inconclusive unless the files already tell a verdict.
 */
final class Interruption implements AutoCloseable {
  private static final int GRACE_S = 10;

  private final CountDownLatch written = new CountDownLatch(1);
  private final Thread worker = Thread.currentThread();
  private final Thread hook = new Thread(this::stop, "interruption");
  private volatile boolean requested;
  private volatile int code = ExitCode.INCONCLUSIVE;

  /** Guards the calling thread until closed. */
  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean requested() {
    return requested || worker.isInterrupted();
  }

  /** Takes and returns the code of the verdict that is in the files, which a late signal leaves. */
  int exitingWith(int verdictCode) {
    code = verdictCode;
    return verdictCode;
  }

  private void stop() {
    requested = true;
    worker.interrupt();
    try {
      if (!written.await(GRACE_S, TimeUnit.SECONDS)) {
        System.err.println("railhil: stopped before all results were written");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(code);
  }

  @Override
  public void close() {
    written.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      requested = true; // The hook is running, and will end the process.
    }
  }
}
