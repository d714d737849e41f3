package io.railhil.bench.view.console;

import io.railhil.bench.files.input.InputException;
import io.railhil.bridge.timing.Pacer;
import java.util.concurrent.locks.LockSupport;

/** Keeps a lockstep run to the wall clock, and holds, steps or ends it for one other thread. */
final class ConsolePace {
  private static final long TICK_US = 20_000;
  private static final long HELD_NAP_NS = 2_000_000;
  private static final long NEVER = Long.MAX_VALUE;

  private final boolean lockstep;
  private final Pacer pacer = Pacer.relaxed(TICK_US * 1000);
  private volatile long holdAtUs;
  private volatile long nowUs;
  private volatile boolean ending;
  private long startUs;
  private long tick;

  /** A run that is not in lockstep keeps its own time, and can only be ended. */
  ConsolePace(boolean lockstep, boolean paused) {
    this.lockstep = lockstep;
    holdAtUs = paused ? 0 : NEVER;
  }

  boolean isLockstep() {
    return lockstep;
  }

  boolean isPaused() {
    return holdAtUs != NEVER;
  }

  void pause() {
    if (!lockstep) {
      throw new InputException("command", "a run with --realtime cannot pause");
    }
    if (!isPaused()) {
      holdAtUs = 0;
    }
  }

  void resume() {
    holdAtUs = NEVER;
  }

  /** Lets the run go on for a time, rounded up to whole steps, and then holds it. */
  void advance(long byUs) {
    pause();
    holdAtUs = Math.max(holdAtUs, nowUs) + byUs;
  }

  void end() {
    ending = true;
  }

  /** Returns when the loop, which calls it at every step, may go on. */
  void await(long timeUs, Runnable beforeHold) {
    nowUs = timeUs;
    if (timeUs >= holdAtUs) {
      beforeHold.run();
      while (timeUs >= holdAtUs && !ending && !Thread.currentThread().isInterrupted()) {
        LockSupport.parkNanos(HELD_NAP_NS);
      }
      restart(timeUs);
    } else if (lockstep && timeUs - startUs >= (tick + 1) * TICK_US) {
      pacer.await(++tick);
      if (pacer.lastLateTick() == tick) {
        restart(timeUs); // Racing to catch up would take the train out of the driver's hands.
      }
    }
    if (ending) {
      Thread.currentThread().interrupt();
    }
  }

  /** Shifts the schedule so that it counts from now. */
  private void restart(long timeUs) {
    pacer.start();
    startUs = timeUs;
    tick = 0;
  }
}
