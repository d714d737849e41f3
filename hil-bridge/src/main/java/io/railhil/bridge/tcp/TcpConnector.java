package io.railhil.bridge.tcp;

import io.netty.channel.Channel;
import io.railhil.bridge.net.Network;
import io.railhil.bridge.net.SocketWriter;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.Lane;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Protocol;
import io.railhil.bridge.remote.Transport;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Credentials;
import io.railhil.proto.Role;
import io.railhil.proto.v1.ControllerMessage;
import io.railhil.proto.v1.Join;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A controller's way to the bench's TCP port. */
public final class TcpConnector implements Transport.Connector {
  private final Endpoint bench;
  private final Access access;
  private final Role<?, ?> role;
  private boolean eager;

  public TcpConnector(Endpoint bench, Access access, Role<?, ?> role) {
    this.bench = bench;
    this.access = access;
    this.role = role;
  }

  /**
   * Has the controller's own thread watch the socket for a moment after each answer, which is
   * quicker but busier.
   */
  public TcpConnector eager() {
    eager = true;
    return this;
  }

  /** Joins as the controller whose farewell this is. Closing the connection says the rest. */
  @Override
  public Transport connect(Duration timeout, @Nullable Packet farewell)
      throws IOException, InterruptedException {
    long endNanos = System.nanoTime() + timeout.toNanos();
    Packet join = join(Objects.requireNonNull(farewell));
    TcpTransport transport = Network.dial(bench, access.tls(), endNanos, "the bench", this::equip);
    transport.send(join);
    return transport;
  }

  private TcpTransport equip(Channel channel) {
    FrameDecoder decoder = new FrameDecoder();
    channel.pipeline().addLast(new SocketWriter(), decoder);
    Runnable stop = () -> Network.stop(channel.eventLoop().parent());
    TcpTransport transport =
        new TcpTransport(channel, role, List.of(Lane.SENSORS, Lane.BENCH), stop);
    if (eager) {
      transport.bypassNetty(DirectReader.on(channel, decoder));
    }
    channel.pipeline().addLast(transport);
    return transport;
  }

  private Packet join(Packet farewell) throws IOException {
    Join.Builder join = Join.newBuilder().setRole(Protocol.wireRole(role));
    Credentials credentials = access.credentials();
    if (credentials != null) {
      join.setPassword(credentials.password());
    }
    ControllerMessage.Builder message = ControllerMessage.parseFrom(farewell.bytes()).toBuilder();
    return new Packet(Lane.CONTROLLER, message.setJoin(join).build().toByteArray());
  }

  @Override
  public String toString() {
    return access.url("tcp", bench);
  }
}
