package io.railhil.bridge.mqtt;

import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Credentials;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A broker that is reached through a socket, and what it takes to be let in. */
public record RemoteBroker(Endpoint endpoint, Access access, Client client) implements Broker {
  /** The MQTT client that does the talking. */
  public enum Client {
    /** The bench's, for an outside broker. */
    PAHO,
    /** A controller's, which answers on the thread that reads the socket. */
    NETTY
  }

  /**
   * Checks that the client can send the credentials.
   *
   * @throws IllegalArgumentException with a message for the user, if it cannot
   */
  public RemoteBroker {
    Credentials credentials = access.credentials();
    if (client == Client.PAHO && credentials != null) {
      PahoSession.requireSendable("user's name", credentials.user());
      PahoSession.requireSendable("password", credentials.password());
    }
  }

  @Override
  public MqttSession open(
      Duration timeout, MqttSession.@Nullable Message will, MqttSession.Listener listener)
      throws IOException, InterruptedException {
    return client == Client.PAHO
        ? PahoSession.open(this, timeout, will, listener)
        : NettySession.open(this, timeout, will, listener);
  }

  @Override
  public Retaining openRetaining(Duration timeout, MqttSession.@Nullable Message will)
      throws IOException, InterruptedException {
    return PahoSession.open(this, timeout, will, new MqttSession.Listener() {});
  }

  @Override
  public String toString() {
    return access.url("mqtt", endpoint);
  }
}
