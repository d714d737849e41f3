package io.railhil.bridge.mqtt;

import java.io.IOException;
import java.time.Duration;

/** A session that can leave a message with the broker. Only the bench's own sessions do that. */
public interface Retaining extends MqttSession {
  /** Publishes a retained message, and waits until the broker has it. */
  void retain(String topic, byte[] payload, Duration timeout)
      throws IOException, InterruptedException;
}
