package io.railhil.bridge.mqtt;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A way to a broker. Its {@code toString} is the broker's URL. */
public interface Broker {
  /**
   * Makes one attempt at a session.
   *
   * @param will what is published when the session ends, however it ends
   */
  MqttSession open(
      Duration timeout, MqttSession.@Nullable Message will, MqttSession.Listener listener)
      throws IOException, InterruptedException;

  /** Makes one attempt at a session that is subscribed to the topics, in their order. */
  default MqttSession open(
      Duration timeout,
      MqttSession.@Nullable Message will,
      List<String> topics,
      MqttSession.Listener listener)
      throws IOException, InterruptedException {
    long startNanos = System.nanoTime();
    MqttSession session = open(timeout, will, listener);
    try {
      for (String topic : topics) {
        if (!session.subscribe(topic, timeout.minusNanos(System.nanoTime() - startNanos))) {
          throw new IOException("the broker forbids subscribing to " + topic);
        }
      }
      return session;
    } catch (IOException | InterruptedException e) {
      session.close();
      throw e;
    }
  }

  /** Makes one attempt at a session that hears nothing, and can leave messages with the broker. */
  Retaining openRetaining(Duration timeout, MqttSession.@Nullable Message will)
      throws IOException, InterruptedException;

  /** Returns whether the broker belongs to this bench, which was then the first on it. */
  default boolean isOwn() {
    return false;
  }

  /** Returns why the broker last refused a connection, if it is this bench's own. */
  default Optional<String> lastRefusal() {
    return Optional.empty();
  }
}
