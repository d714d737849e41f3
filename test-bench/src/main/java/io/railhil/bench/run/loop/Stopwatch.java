package io.railhil.bench.run.loop;

import io.railhil.bench.run.loop.RunResult.Timing;
import io.railhil.bench.run.scenario.Clock;

/** Times the loop in blocks of steps, since reading the clock costs a fair share of a fast step. */
final class Stopwatch {
  private static final double NS_PER_S = 1e9;

  private final int blockSteps;
  private long lastNs;
  private long totalNs;
  private long worstNs;
  private long worstStep;
  private int stepsInBlock;
  private boolean started;

  Stopwatch(int blockSteps) {
    this.blockSteps = blockSteps;
  }

  void start() {
    started = true;
    lastNs = System.nanoTime();
  }

  /** Counts a step that has brought the plant to {@code step}. */
  void count(long step) {
    if (++stepsInBlock == blockSteps) {
      lap(step);
    }
  }

  Timing stop(long step, Clock clock) {
    if (started) {
      lap(step);
    }
    return new Timing(totalNs / NS_PER_S, worstNs / NS_PER_S, clock.timeS(worstStep), blockSteps);
  }

  private void lap(long step) {
    long nowNs = System.nanoTime();
    long blockNs = nowNs - lastNs;
    lastNs = nowNs;
    totalNs += blockNs;
    stepsInBlock = 0;
    if (blockNs > worstNs) {
      worstNs = blockNs;
      worstStep = step;
    }
  }
}
