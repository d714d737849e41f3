package io.railhil.bridge.timing;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one core for a real-time loop, while it runs.
 *
 * <p>The loop never sleeps, so its core is awake. The bench's network threads share it, and so do
 * those that answer in the reference controllers' processes. They work for microseconds, and a busy
 * host can take 10 ms to wake a sleeping core. Every other thread of the bench and of its child
 * processes moves to the other cores, because a compiler or a writer that gets the loop's core
 * keeps it for milliseconds.
 */
final class LoopCore implements AutoCloseable {
  /** How the names of the threads that carry frames begin. */
  private static final String CARRIER = "railhil-";

  /** A second loop in one process would undo the first one's arrangement. */
  private static final AtomicBoolean TAKEN = new AtomicBoolean();

  private final BitSet all = Scheduler.cores(Scheduler.CALLER);
  private final BitSet own = new BitSet();
  private final BitSet others = new BitSet();
  private @Nullable CoreProbe probe;
  private boolean held;

  /** Takes the core that the calling thread is on. A thread that the user has confined stays so. */
  void take() {
    int core = Scheduler.presentCore();
    if (held || core < 0 || all.cardinality() < 2 || !TAKEN.compareAndSet(false, true)) {
      return;
    }
    held = true;
    own.set(core);
    others.or(all);
    others.clear(core);
    eachThread(
        (thread, carrier) -> {
          if (Scheduler.cores(thread).equals(all)) {
            Scheduler.confine(thread, carrier ? own : others);
          }
          if (carrier) {
            Scheduler.shortSlice(thread, true);
          }
        });
    probe = new CoreProbe(others);
    stay(true);
  }

  /** Stands still if an overdue answer turns out to be waiting for a core that is stopped. */
  void waitOutAStoppedCore(long overdueNs) {
    if (probe != null) {
      probe.follow(overdueNs);
    }
  }

  /** Holds the calling thread to the core, or frees it. What it starts inherits its cores. */
  void stay(boolean wanted) {
    if (held) {
      Scheduler.confine(Scheduler.CALLER, wanted ? own : all);
    }
  }

  /** Gives every thread all its cores back, also those that have started since. */
  @Override
  public void close() {
    if (!held) {
      return;
    }
    held = false;
    if (probe != null) {
      probe.close();
    }
    eachThread(
        (thread, carrier) -> {
          if (List.of(own, others).contains(Scheduler.cores(thread))) {
            Scheduler.confine(thread, all);
          }
          if (carrier) {
            Scheduler.shortSlice(thread, false);
          }
        });
    TAKEN.set(false);
  }

  /**
   * Gives the id of each thread that is to be placed, and whether it belongs on the loop's core.
   */
  private static void eachThread(BiConsumer<Integer, Boolean> action) {
    ProcessHandle bench = ProcessHandle.current();
    threads(bench).forEach(thread -> action.accept(id(thread), name(thread).startsWith(CARRIER)));
    bench
        .children()
        .flatMap(LoopCore::threads)
        .forEach(thread -> action.accept(id(thread), name(thread).equals(Scheduler.HASTENED)));
  }

  private static Stream<File> threads(ProcessHandle process) {
    return Stream.ofNullable(new File("/proc/" + process.pid() + "/task").listFiles())
        .flatMap(Arrays::stream);
  }

  private static int id(File thread) {
    return Integer.parseInt(thread.getName());
  }

  private static String name(File thread) {
    try (InputStream name = new FileInputStream(new File(thread, "comm"))) {
      return new String(name.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException hasEnded) {
      return "";
    }
  }
}
