package io.railhil.bench.study.doctor;

import io.railhil.bench.run.loop.Budget;
import io.railhil.bridge.timing.Distribution;
import io.railhil.bridge.timing.Pacer;

/** How an empty loop, paced as a real-time run is, kept to one period. */
public record PacingTrial(int periodUs, long lateTicks, Distribution lateness) {
  /** Paces for a time on the calling thread. */
  public static PacingTrial measure(int periodUs, double durationS) throws InterruptedException {
    try (Pacer pacer = Pacer.punctual(periodUs * 1000L)) {
      long ticks = Math.max(1, Math.round(durationS * 1e6 / periodUs));
      pacer.start();
      for (long tick = 1; tick <= ticks; tick++) {
        pacer.await(tick);
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
      }
      return new PacingTrial(periodUs, pacer.lateTicks(), pacer.lateness());
    }
  }

  public double latePercent() {
    return 100.0 * lateTicks / lateness.count();
  }

  /** Returns true if a run with this lateness could still be judged. */
  boolean holds(Budget budget) {
    return latePercent() <= budget.latePercent() && lateness.maxUs() <= budget.latenessMs() * 1e3;
  }
}
