package io.railhil.bench.run.loop;

import io.railhil.bench.run.scenario.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs scenarios on every core, the longest first, and hands their results over in the given order.
 */
public final class ParallelRuns {
  private ParallelRuns() {}

  /**
   * Returns once no run is left. Interrupting the caller interrupts the runs under way, and each
   * that starts later.
   *
   * @param execution carries out the run at a place in the list
   * @param results is called on the caller's thread
   */
  public static void each(
      List<Scenario> scenarios, IntFunction<RunResult> execution, Consumer<RunResult> results) {
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    AtomicBoolean interrupted = new AtomicBoolean();
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      Map<Integer, Future<RunResult>> runs = new TreeMap<>();
      IntStream.range(0, scenarios.size())
          .boxed()
          .sorted(Comparator.comparingLong(index -> -scenarios.get(index).steps()))
          .forEachOrdered(
              index ->
                  runs.put(
                      index,
                      pool.submit(
                          () -> {
                            workers.add(Thread.currentThread());
                            if (interrupted.get()) {
                              Thread.currentThread().interrupt();
                            }
                            return execution.apply(index);
                          })));
      runs.values().forEach(run -> results.accept(await(run, workers, interrupted)));
    } finally {
      pool.shutdownNow();
      if (interrupted.get()) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static RunResult await(
      Future<RunResult> run, Set<Thread> workers, AtomicBoolean interrupted) {
    while (true) {
      try {
        return run.get();
      } catch (InterruptedException e) {
        interrupted.set(true);
        workers.forEach(Thread::interrupt);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof RuntimeException unchecked) {
          throw unchecked;
        }
        throw new IllegalStateException(e.getCause());
      }
    }
  }
}
