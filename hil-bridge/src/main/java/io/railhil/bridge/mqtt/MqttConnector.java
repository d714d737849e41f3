package io.railhil.bridge.mqtt;

import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.Lane;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Transport;
import io.railhil.bridge.security.Access;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Connects one end of a role's link to a broker. */
public final class MqttConnector implements Transport.Connector {
  private final Broker broker;
  private final Topics topics;
  private final List<Lane> incoming;

  private MqttConnector(Broker broker, Topics topics, List<Lane> incoming) {
    this.broker = broker;
    this.topics = topics;
    this.incoming = incoming;
  }

  /** Returns the bench's way to the broker. */
  public static Transport.Connector forBench(Broker broker, Topics topics) {
    return new MqttConnector(broker, topics, List.of(Lane.COMMAND, Lane.CONTROLLER));
  }

  /** Returns the bench's way to a broker that admits anyone. */
  public static Transport.Connector forBench(Endpoint broker, Topics topics) {
    return forBench(new RemoteBroker(broker, Access.OPEN, RemoteBroker.Client.PAHO), topics);
  }

  /** Returns a controller's way to a broker. */
  public static Transport.Connector forController(Endpoint broker, Access access, Topics topics) {
    return new MqttConnector(
        new RemoteBroker(broker, access, RemoteBroker.Client.NETTY),
        topics,
        List.of(Lane.SENSORS, Lane.BENCH));
  }

  /** Returns a controller's way to a broker that admits anyone. */
  public static Transport.Connector forController(Endpoint broker, Topics topics) {
    return forController(broker, Access.OPEN, topics);
  }

  @Override
  public Transport connect(Duration timeout, @Nullable Packet farewell)
      throws IOException, InterruptedException {
    return new MqttTransport(broker, topics, incoming, timeout, farewell);
  }

  @Override
  public String toString() {
    return broker.toString();
  }
}
