package io.railhil.bench.files.text;

import io.railhil.bench.files.input.Suggestions;
import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * Shows how far long work has come: a bar at a terminal, and a plain line now and then otherwise.
 * Work that ends soon shows nothing. Its own thread does the writing, so reporting never waits.
 */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 79;
  private static final long BAR_AFTER_MS = 1000;
  private static final int BAR_EVERY_MS = 200;
  private static final long LINE_EVERY_MS = 10_000;

  private final PrintWriter err;
  private final String label;
  private final long total;
  private final AtomicLong done = new AtomicLong();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final CompletableFuture<Void> erased;

  /** Starts on work of so many parts. */
  public Progress(PrintWriter err, String label, long total) {
    this(err, label, total, atTerminal(), LINE_EVERY_MS);
  }

  Progress(PrintWriter err, String label, long total, boolean terminal, long lineEveryMs) {
    this.err = err;
    this.label = Suggestions.printable(label);
    this.total = Math.max(1, total);
    erased =
        CompletableFuture.runAsync(
            () -> show(terminal, lineEveryMs),
            task -> {
              Thread thread = new Thread(task, "progress");
              thread.setDaemon(true);
              thread.start();
            });
  }

  /** From JDK 22 to 24 there is a console even in a pipe, and only a newer method tells. */
  public static boolean atTerminal() {
    Optional<Console> console = Optional.ofNullable(System.console());
    if (console.isEmpty() || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console.get()));
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }

  /** Says how many parts are done. */
  public void reach(long parts) {
    done.lazySet(parts);
  }

  /** Says that one more part is done. Any thread may. */
  public void step() {
    done.incrementAndGet();
  }

  private void show(boolean terminal, long lineEveryMs) {
    try {
      if (terminal && !ended.await(BAR_AFTER_MS, TimeUnit.MILLISECONDS)) {
        drawBar();
      }
      while (!ended.await(lineEveryMs, TimeUnit.MILLISECONDS)) {
        err.println(label + ": " + 100 * done.get() / total + " %");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void drawBar() throws InterruptedException {
    try (ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(label.substring(0, Math.min(label.length(), 24)))
            .setInitialMax(total)
            .startsFrom(done.get(), Duration.ZERO)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(BAR_EVERY_MS)
            .setConsumer(new DelegatingProgressBarConsumer(this::overwrite, WIDTH))
            .build()) {
      while (!ended.await(BAR_EVERY_MS, TimeUnit.MILLISECONDS)) {
        bar.stepTo(done.get());
      }
    }
    overwrite(" ".repeat(WIDTH));
  }

  private void overwrite(String line) {
    err.print(line + "\r");
    err.flush();
  }

  /** Returns once the bar is gone. */
  @Override
  public void close() {
    ended.countDown();
    erased.join();
  }
}
