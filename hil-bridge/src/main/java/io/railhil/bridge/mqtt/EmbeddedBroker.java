package io.railhil.bridge.mqtt;

import io.railhil.bridge.LinkException;
import io.railhil.bridge.net.Refusals;
import io.railhil.bridge.net.ServerPort;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Listening;
import java.time.Duration;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The bench's own broker: Netty's MQTT codec on one thread, in front of a {@link Router}. It keeps
 * no session and no file, and makes no connection of its own.
 */
public final class EmbeddedBroker implements Broker, AutoCloseable {
  /**
   * Above the protocol's limit, so that the receiver can say what was wrong with a large message.
   */
  static final int MAX_MESSAGE_BYTES = 4 * Packet.MAX_BYTES;

  private final Access access;
  private final Refusals refusals;
  private final Router router = new Router();
  private final ServerPort port;

  private EmbeddedBroker(Listening listening, Consumer<String> status) throws LinkException {
    access = listening.access();
    refusals = new Refusals(status);
    BrokerDoor.Shared shared =
        new BrokerDoor.Shared(access.credentials(), refusals, router, new HashMap<>());
    port = new ServerPort(listening, refusals::add, channel -> BrokerDoor.guard(channel, shared));
  }

  /** Starts a broker on a loopback address. Port 0 takes any free port. */
  public static EmbeddedBroker start(Endpoint listen) throws LinkException {
    return start(Listening.onLoopback(listen), refusal -> {});
  }

  /**
   * Starts a broker that tells {@code status} why any connection is refused. With TLS, it takes no
   * plain connections.
   */
  public static EmbeddedBroker start(Listening listening, Consumer<String> status)
      throws LinkException {
    return new EmbeddedBroker(listening, status);
  }

  /** Returns where the broker listens. */
  public Endpoint endpoint() {
    return port.endpoint();
  }

  @Override
  public MqttSession open(
      Duration timeout, MqttSession.@Nullable Message will, MqttSession.Listener listener) {
    return new LocalSession(router, will, listener);
  }

  @Override
  public Retaining openRetaining(Duration timeout, MqttSession.@Nullable Message will) {
    return new LocalSession(router, will, new MqttSession.Listener() {});
  }

  @Override
  public boolean isOwn() {
    return true;
  }

  @Override
  public Optional<String> lastRefusal() {
    return refusals.last();
  }

  /** Returns once the port is free. */
  @Override
  public void close() {
    port.close();
  }

  @Override
  public String toString() {
    return access.url("mqtt", endpoint().fromThisMachine());
  }
}
