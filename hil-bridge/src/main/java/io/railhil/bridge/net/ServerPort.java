package io.railhil.bridge.net;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.security.Listening;
import io.railhil.bridge.security.Tls;
import java.net.InetSocketAddress;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A TCP port with a thread of its own, optional TLS and a bounded number of connections. */
@SuppressWarnings("FutureReturnValueIgnored") // Closing has no failure to act on.
public final class ServerPort implements AutoCloseable {
  private final EventLoopGroup thread = Network.newThread();
  private Endpoint endpoint;
  private int connections;

  /**
   * Begins to listen. Port 0 takes any free port.
   *
   * @param refused hears why a connection is refused
   * @param equip adds a new connection's handlers, on the port's thread
   */
  public ServerPort(Listening listening, Consumer<String> refused, Consumer<Channel> equip)
      throws LinkException {
    endpoint = listening.endpoint();
    ChannelFuture bound =
        new ServerBootstrap()
            .group(thread)
            .channel(Network.listener())
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(ChannelOption.SO_KEEPALIVE, true)
            .childHandler(
                new ChannelInitializer<Channel>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    if (connections == Network.MAX_CONNECTIONS) {
                      refused.accept(
                          "there are " + Network.MAX_CONNECTIONS + " connections already");
                      channel.close();
                    } else {
                      take(channel, listening.access().tls());
                      equip.accept(channel);
                    }
                  }
                })
            .bind(endpoint.host(), endpoint.port())
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      close();
      throw new LinkException(
          "cannot listen on " + endpoint + ": " + Tls.reason(bound.cause()), bound.cause());
    }
    endpoint =
        new Endpoint(
            endpoint.host(), ((InetSocketAddress) bound.channel().localAddress()).getPort());
  }

  private void take(Channel channel, @Nullable Tls tls) {
    connections++;
    channel.closeFuture().addListener(closed -> connections--);
    if (tls != null) {
      channel.pipeline().addLast(tls.netty().newHandler(channel.alloc()));
    }
  }

  public Endpoint endpoint() {
    return endpoint;
  }

  /** Ends every connection, and frees the port. */
  @Override
  public void close() {
    Network.stop(thread);
  }
}
