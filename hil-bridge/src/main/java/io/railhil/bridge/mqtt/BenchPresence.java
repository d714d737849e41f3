package io.railhil.bridge.mqtt;

import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Transport;
import io.railhil.proto.Role;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One bench on one broker. Every connection made through it first sees to it that the bench has its
 * id and that its state topic says "online", so that both are also restored after the broker
 * restarts.
 */
public final class BenchPresence implements AutoCloseable {
  static final String ONLINE = "online";

  private final Broker broker;
  private final String benchId;
  private @Nullable IdClaim claim;
  private @Nullable Retaining state;

  public BenchPresence(Broker broker, String benchId) {
    this.broker = broker;
    this.benchId = Topics.requireBenchId(benchId);
  }

  /** Returns {@code railhil/BENCH/} and then {@code rest}. */
  public String topic(String rest) {
    return Topics.under(benchId, rest);
  }

  /** Makes one attempt at a further session, with the bench's password and TLS. */
  public MqttSession connect(Duration timeout, List<String> topics, MqttSession.Listener listener)
      throws IOException, InterruptedException {
    return broker.open(announce(timeout), null, topics, listener);
  }

  /** Returns the bench's way to one role's controller. */
  public Transport.Connector connector(Role<?, ?> role) {
    Transport.Connector link = MqttConnector.forBench(broker, new Topics(benchId, role));
    return new Transport.Connector() {
      @Override
      public Transport connect(Duration timeout, @Nullable Packet farewell)
          throws IOException, InterruptedException {
        return link.connect(announce(timeout), farewell);
      }

      @Override
      public Optional<String> lastRefusal() {
        return broker.lastRefusal();
      }

      @Override
      public String toString() {
        return link.toString();
      }
    };
  }

  /**
   * Makes one attempt to take the bench's place, unless it has it.
   *
   * @return what is left of the timeout
   * @throws IdTakenException if another bench has it
   */
  public synchronized Duration announce(Duration timeout) throws IOException, InterruptedException {
    long startNanos = System.nanoTime();
    if (state == null || !state.isConnected()) {
      close();
      claim = IdClaim.take(broker, benchId, timeout);
      // Listening for an objection is not waiting for the broker.
      startNanos = System.nanoTime();
      String topic = topic("state");
      MqttSession.Message will = new MqttSession.Message(topic, utf8("offline"), true);
      state = broker.openRetaining(timeout, will);
      state.retain(topic, utf8(ONLINE), timeout.minusNanos(System.nanoTime() - startNanos));
    }
    return timeout.minusNanos(System.nanoTime() - startNanos);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Says "offline". */
  @Override
  public synchronized void close() {
    if (state != null) {
      state.close();
    }
    if (claim != null) {
      claim.close();
    }
    state = null;
    claim = null;
  }

  @Override
  public String toString() {
    return broker.toString();
  }
}
