package io.railhil.bench.run.live;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.plant.signal.Signal;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/**
 * The live side of one run. The loop only copies numbers and takes checked actions. A thread of its
 * own does all the rest: JSON, checking and the broker.
 */
final class LiveRun {
  private static final long IDLE_NANOS = 2_000_000;
  private static final String OVER = "command: the run ended first";

  private final LiveChannel channel;
  private final Scenario scenario;
  private final String runId =
      HexFormat.of().toHexDigits(UUID.randomUUID().getLeastSignificantBits());
  private final Messages messages;
  private final Samples samples;
  private final CommandQueue handover = new CommandQueue();
  private final long periodSteps;
  private final CompletableFuture<Void> served;
  private volatile boolean over;
  private long step;
  private long sent;

  /** Attaches itself to a run that has not begun. */
  LiveRun(LiveChannel channel, Run run, Scenario scenario, List<Signal> signals, int periodMs) {
    this.channel = channel;
    this.scenario = scenario;
    messages = new Messages(runId, signals);
    samples = new Samples(signals);
    periodSteps = Math.max(1, Math.round(periodMs * 1000.0 / scenario.clock().stepUs()));
    run.live(handover).observe(this::observe);
    served = CompletableFuture.runAsync(this::serve, LiveRun::onOwnThread);
  }

  private static void onOwnThread(Runnable work) {
    Thread thread = new Thread(work, "live");
    thread.setDaemon(true);
    thread.start();
  }

  private void observe(double timeS) {
    handover.stamp(timeS);
    if (step++ % periodSteps == 0) {
      samples.take(timeS);
    }
  }

  private void serve() {
    channel.mend();
    channel.announce(messages.started(scenario));
    while (!over) {
      channel.mend();
      takeCommands();
      report();
      LockSupport.parkNanos(IDLE_NANOS);
    }
  }

  private void takeCommands() {
    for (byte[] command : channel.drain()) {
      String id = null;
      try {
        Request request = Request.parse(command);
        id = request.id();

        handover.submit(new CommandQueue.Order(id, request.actionsFor(runId, scenario)));
      } catch (InputException e) {
        channel.reply(messages.refused(id, String.valueOf(e.getMessage())));
      }
    }
  }

  private void report() {
    for (var receipt = handover.nextReceipt(); receipt != null; receipt = handover.nextReceipt()) {
      channel.reply(messages.applied(receipt));
    }
    // A loop that outruns this thread must not keep it from the commands.
    for (int i = 0; i < Samples.CAPACITY; i++) {
      Samples.Sample sample = samples.poll();
      if (sample == null) {
        return;
      }
      if (channel.telemetry(() -> messages.sample(sample, sample.number() - sent))) {
        sent++;
      }
    }
  }

  /** Ends the thread. The caller's takes over the channel. */
  void stop() {
    over = true;
    served.join();
  }

  /** Publishes what remains and the verdict, and returns a line that tells what was lost. */
  String conclude(RunResult result) {
    takeCommands();
    report();
    handover.leftOver().forEach(order -> channel.reply(messages.refused(order.id(), OVER)));
    long dropped = samples.offered() - sent;
    channel.announce(messages.ended(result, samples.offered(), dropped));
    return "live: %d of %d samples dropped, and %d other messages"
        .formatted(dropped, samples.offered(), channel.takeLosses());
  }
}
