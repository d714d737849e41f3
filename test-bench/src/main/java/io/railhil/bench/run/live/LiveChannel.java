package io.railhil.bench.run.live;

import io.railhil.bridge.mqtt.BenchPresence;
import io.railhil.bridge.mqtt.MqttSession;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** The live topics on the bench's broker, bounded both ways. One thread at a time may use it. */
final class LiveChannel implements AutoCloseable {
  static final int CAPACITY = 256;

  private static final Duration RETRY = Duration.ofSeconds(1);

  private record Connection(MqttSession session, Backlog backlog) {}

  private final BenchPresence bench;
  private final BlockingQueue<byte[]> inbox = new ArrayBlockingQueue<>(CAPACITY);
  private final AtomicLong losses = new AtomicLong();
  private Connection connection;
  private long attemptNs = System.nanoTime();

  /** Makes one attempt to connect. */
  LiveChannel(BenchPresence bench, Duration timeout) throws IOException, InterruptedException {
    this.bench = bench;
    connection = connect(timeout);
  }

  private Connection connect(Duration timeout) throws IOException, InterruptedException {
    Backlog backlog = new Backlog();
    List<String> topics = List.of(topic("command"), topic("mark"));
    return new Connection(bench.connect(timeout, topics, new Receiver(backlog)), backlog);
  }

  private String topic(String name) {
    return bench.topic("live/" + name);
  }

  /** Tries to connect again if the broker has gone, but not more than once a second. */
  void mend() {
    if (connection.session().isConnected() || System.nanoTime() - attemptNs < RETRY.toNanos()) {
      return;
    }
    try {
      Connection broken = connection;
      connection = connect(RETRY);
      broken.session().close();
    } catch (IOException e) {
      attemptNs = System.nanoTime();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the commands that have come. The session has passed over retained ones. */
  List<byte[]> drain() {
    List<byte[]> commands = new ArrayList<>();
    inbox.drainTo(commands);
    return commands;
  }

  /** Returns false if the sample was dropped. */
  boolean telemetry(Supplier<byte[]> sample) {
    return send("telemetry", sample, CAPACITY);
  }

  // Replies and verdicts have room of their own, so that telemetry cannot crowd them out.
  void reply(byte[] payload) {
    losses.addAndGet(send("reply", () -> payload, 2 * CAPACITY) ? 0 : 1);
  }

  void announce(byte[] payload) {
    losses.addAndGet(send("run", () -> payload, 3 * CAPACITY) ? 0 : 1);
  }

  private boolean send(String name, Supplier<byte[]> payload, int room) {
    Backlog backlog = connection.backlog();
    try {
      Optional<byte[]> mark = backlog.dueMark();
      if (mark.isPresent()) {
        publish("mark", mark.get());
      }
      if (backlog.size() >= room || !connection.session().isConnected()) {
        return false;
      }
      publish(name, payload.get());
      backlog.count();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void publish(String name, byte[] payload) throws IOException {
    connection.session().publish(topic(name), ByteBuffer.wrap(payload));
  }

  /** Returns how many messages other than samples were dropped since the last call. */
  long takeLosses() {
    return losses.getAndSet(0);
  }

  @Override
  public void close() {
    connection.session().close();
  }

  private final class Receiver implements MqttSession.Listener {
    private final Backlog backlog;

    Receiver(Backlog backlog) {
      this.backlog = backlog;
    }

    @Override
    public void arrived(String topic, ByteBuffer payload) {
      // One byte past the limit is enough to refuse it by.
      byte[] kept = new byte[Math.min(payload.remaining(), Request.MAX_BYTES + 1)];
      payload.get(payload.position(), kept);
      if (topic.equals(topic("mark"))) {
        backlog.confirm(kept);
      } else if (!inbox.offer(kept)) {
        losses.incrementAndGet();
      }
    }
  }
}
