package io.railhil.bridge.tcp;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.net.Network;
import io.railhil.bridge.net.Refusals;
import io.railhil.bridge.net.SocketWriter;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Transport;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Listening;
import io.railhil.bridge.security.Tls;
import io.railhil.proto.Role;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The bench's TCP port, where a controller for each role joins. */
public final class TcpListener implements AutoCloseable {
  private final EventLoopGroup thread;
  private final Endpoint endpoint;
  private final Access access;
  private final RoleHolders seats;

  private TcpListener(EventLoopGroup thread, Endpoint endpoint, Access access, RoleHolders seats) {
    this.thread = thread;
    this.endpoint = endpoint;
    this.access = access;
    this.seats = seats;
  }

  /** Listens for the roles, telling {@code status} why any connection is refused. */
  public static TcpListener start(
      Listening listening, List<Role<?, ?>> roles, Consumer<String> status) throws LinkException {
    Endpoint wanted = listening.endpoint();
    RoleHolders seats = new RoleHolders(new Refusals(status));
    EventLoopGroup thread = Network.newThread();
    ChannelFuture bound =
        new ServerBootstrap()
            .group(thread)
            .channel(Network.listener())
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childHandler(new Pipelines(listening.access(), roles, seats))
            .bind(wanted.host(), wanted.port())
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      Network.stop(thread);
      throw new LinkException(
          "cannot listen on " + wanted + ": " + Tls.reason(bound.cause()), bound.cause());
    }
    int port = ((InetSocketAddress) bound.channel().localAddress()).getPort();
    return new TcpListener(thread, new Endpoint(wanted.host(), port), listening.access(), seats);
  }

  /** Returns where it listens. */
  public Endpoint endpoint() {
    return endpoint;
  }

  /** Returns the bench's way to a role's controller. Connecting waits for one to join. */
  public Transport.Connector connector(Role<?, ?> role) {
    return new Transport.Connector() {
      @Override
      public Transport connect(Duration timeout, @Nullable Packet farewell)
          throws IOException, InterruptedException {
        return seats.awaitHolder(role, timeout);
      }

      @Override
      public String toString() {
        return access.url("tcp", endpoint);
      }
    };
  }

  @Override
  public void close() {
    Network.stop(thread);
  }

  /** Equips each new connection, on the listener's one thread. */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing has no failure to act on.
  private static final class Pipelines extends ChannelInitializer<Channel> {
    private final Access access;
    private final List<Role<?, ?>> roles;
    private final RoleHolders seats;
    private int connections;

    Pipelines(Access access, List<Role<?, ?>> roles, RoleHolders seats) {
      this.access = access;
      this.roles = roles;
      this.seats = seats;
    }

    @Override
    protected void initChannel(Channel channel) {
      if (connections == Network.MAX_CONNECTIONS) {
        seats.refused("there are " + Network.MAX_CONNECTIONS + " connections already");
        channel.close();
        return;
      }
      connections++;
      channel.closeFuture().addListener(closed -> connections--);
      Tls tls = access.tls();
      if (tls != null) {
        channel.pipeline().addLast(tls.netty().newHandler(channel.alloc()));
      }
      FrameDecoder decoder = new FrameDecoder();
      DirectReader reader = DirectReader.on(channel, decoder);
      channel
          .pipeline()
          .addLast(
              new SocketWriter(),
              decoder,
              new Admission(roles, access.credentials(), seats, reader));
    }
  }
}
