package io.railhil.bridge.mqtt;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.railhil.bridge.net.Network;
import io.railhil.bridge.net.Refusals;
import io.vertx.core.impl.transports.EpollTransport;
import io.vertx.core.impl.transports.JDKTransport;
import io.vertx.core.net.NetServerOptions;
import io.vertx.core.net.SocketAddress;
import io.vertx.core.spi.transport.Transport;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Notes the Netty channel of each connection that Vert.x accepts, which its MQTT endpoints do not
 * tell, and bounds their number.
 */
final class AcceptedChannels extends ChannelInboundHandlerAdapter {
  private final Set<Channel> open = ConcurrentHashMap.newKeySet();
  private final Refusals refusals;

  AcceptedChannels(Refusals refusals) {
    this.refusals = refusals;
  }

  /** Returns the transport with which Vert.x reports to this. */
  Transport transport() {
    if (Network.isNative()) {
      return new EpollTransport() {
        @Override
        public void configure(NetServerOptions options, boolean domain, ServerBootstrap server) {
          super.configure(options, domain, server.handler(AcceptedChannels.this));
        }
      };
    }
    return new JDKTransport() {
      @Override
      public void configure(NetServerOptions options, boolean domain, ServerBootstrap server) {
        super.configure(options, domain, server.handler(AcceptedChannels.this));
      }
    };
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The listener is all that is wanted.
  public void channelRead(ChannelHandlerContext context, Object accepted) {
    Channel channel = (Channel) accepted;
    if (open.size() == Network.MAX_CONNECTIONS) {
      refusals.add("there are " + Network.MAX_CONNECTIONS + " connections already");
      channel.unsafe().closeForcibly();
      return;
    }
    open.add(channel);
    channel.closeFuture().addListener(closed -> open.remove(channel));
    context.fireChannelRead(channel);
  }

  /** Returns the open connection between two addresses. */
  Optional<Channel> between(SocketAddress local, SocketAddress remote) {
    return open.stream()
        .filter(each -> is(each.localAddress(), local) && is(each.remoteAddress(), remote))
        .findAny();
  }

  private static boolean is(java.net.SocketAddress netty, SocketAddress vertx) {
    return netty instanceof InetSocketAddress address
        && address.getPort() == vertx.port()
        && address.getAddress().getHostAddress().equals(vertx.hostAddress());
  }
}
