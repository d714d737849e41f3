package io.railhil.bench.run.live;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.mqtt.BenchPresence;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Supplier;

/** Lets scripts watch and drive any number of runs in turn. */
public final class Live implements AutoCloseable {
  private static final long RETRY_MS = 200;

  private final LiveChannel channel;
  private final LiveSampling sampling;
  private final PrintWriter status;

  private Live(LiveChannel channel, LiveSampling sampling, PrintWriter status) {
    this.channel = channel;
    this.sampling = sampling;
    this.status = status;
  }

  /** Connects, waiting up to the timeout for the broker to come. */
  public static Live open(
      BenchPresence bench, Duration timeout, LiveSampling sampling, PrintWriter status)
      throws LinkException {
    status.println("live topics are " + bench.topic("live/#") + " on " + bench);
    try {
      return new Live(connect(bench, timeout), sampling, status);
    } catch (IOException e) {
      throw new LinkException("--live cannot connect to " + bench + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LinkException("interrupted", e);
    }
  }

  private static LiveChannel connect(BenchPresence bench, Duration timeout)
      throws IOException, InterruptedException {
    long startNs = System.nanoTime();
    while (true) {
      Duration left = timeout.minusNanos(System.nanoTime() - startNs);
      try {
        return new LiveChannel(bench, left);
      } catch (IOException e) {
        if (timeout.minusNanos(System.nanoTime() - startNs).toMillis() < 2 * RETRY_MS) {
          throw e;
        }
        Thread.sleep(RETRY_MS);
      }
    }
  }

  /**
   * Has a run carried out with its telemetry published and its commands taken.
   *
   * @param execution executes the run and stores its result, before scripts hear the verdict
   */
  public RunResult during(Run run, Scenario scenario, Supplier<RunResult> execution) {
    LiveRun live =
        new LiveRun(
            channel, run, scenario, sampling.signals(scenario, run.rig()), sampling.periodMs());
    RunResult result;
    try {
      result = execution.get();
    } finally {
      live.stop();
    }
    status.println(live.conclude(result));
    return result;
  }

  @Override
  public void close() {
    channel.close();
  }
}
