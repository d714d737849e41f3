package io.railhil.bridge.mqtt;

import com.google.protobuf.Message;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The bench's session with its own broker, which needs no socket and no thread. */
final class LocalSession implements Retaining, Router.Subscriber {
  private final Router router;
  private final @Nullable Message will;
  private final Listener listener;
  private volatile boolean over;

  LocalSession(Router router, @Nullable Message will, Listener listener) {
    this.router = router;
    this.will = will;
    this.listener = listener;
  }

  @Override
  public boolean subscribe(String filter, Duration timeout) {
    boolean allowed = router.subscribe(this, filter);
    if (allowed) {
      router.replay(this, filter);
    }
    return allowed;
  }

  @Override
  public void publish(String topic, ByteBuffer payload) {
    router.publish(topic, payload);
  }

  @Override
  public void retain(String topic, byte[] payload, Duration timeout) {
    router.publish(new Message(topic, payload, true));
  }

  @Override
  public void deliver(String topic, ByteBuffer payload, boolean retained) {
    if (retained) {
      listener.retained(topic, MqttSession.copy(payload));
    } else {
      listener.arrived(topic, payload);
    }
  }

  @Override
  public boolean isConnected() {
    return !over;
  }

  @Override
  public void close() {
    router.remove(this);
    if (!over && will != null) {
      router.publish(will);
    }
    over = true;
  }
}
