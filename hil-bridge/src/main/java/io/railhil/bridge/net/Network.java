package io.railhil.bridge.net;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.ServerChannel;
import io.netty.channel.epoll.Epoll;
import io.netty.channel.epoll.EpollDatagramChannel;
import io.netty.channel.epoll.EpollEventLoopGroup;
import io.netty.channel.epoll.EpollServerSocketChannel;
import io.netty.channel.epoll.EpollSocketChannel;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.channel.unix.Errors;
import io.netty.handler.ssl.SslHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.netty.util.concurrent.Future;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.security.Tls;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Netty's native epoll where there is one, and Java's own selector elsewhere. */
public final class Network {
  // Held here because the logging framework forgets the level of a logger that nobody holds.
  private static final Logger NETTY_LOG = Logger.getLogger("io.netty");
  private static final long STOP_WAIT_MS = 1000;

  /** Far more than a rig needs on one port, and too few to use up the process's file handles. */
  public static final int MAX_CONNECTIONS = 64;

  static {
    NETTY_LOG.setLevel(Level.OFF);
  }

  private Network() {}

  public static EventLoopGroup newThread() {
    ThreadFactory threads = new DefaultThreadFactory("railhil-link", true);
    return Epoll.isAvailable()
        ? new EpollEventLoopGroup(1, threads)
        : new NioEventLoopGroup(1, threads);
  }

  public static Class<? extends ServerChannel> listener() {
    return Epoll.isAvailable() ? EpollServerSocketChannel.class : NioServerSocketChannel.class;
  }

  public static Class<? extends Channel> datagrams() {
    return Epoll.isAvailable() ? EpollDatagramChannel.class : NioDatagramChannel.class;
  }

  /** Returns whether sockets are native ones, which any thread can read and write. */
  public static boolean isNative() {
    return Epoll.isAvailable();
  }

  /**
   * Connects on a thread of its own, which the caller stops when it has done with the channel.
   *
   * @param equip adds the handlers, and makes what the caller gets
   * @param peer what is being called, for the error
   */
  public static <T> T dial(
      Endpoint endpoint, @Nullable Tls tls, long endNanos, String peer, Function<Channel, T> equip)
      throws IOException, InterruptedException {
    InetSocketAddress address =
        new InetSocketAddress(InetAddress.getByName(endpoint.host()), endpoint.port());
    EventLoopGroup thread = newThread();
    try {
      ChannelFuture registered =
          new Bootstrap()
              .group(thread)
              .channel(isNative() ? EpollSocketChannel.class : NioSocketChannel.class)
              .option(ChannelOption.TCP_NODELAY, true)
              .option(ChannelOption.SO_KEEPALIVE, true)
              .handler(new ChannelInboundHandlerAdapter())
              .register();
      await(registered, endNanos, peer);
      Channel channel = registered.channel();
      SslHandler secure =
          tls == null
              ? null
              : tls.netty().newHandler(channel.alloc(), endpoint.host(), endpoint.port());
      if (secure != null) {
        channel.pipeline().addLast(secure);
      }
      T equipped = equip.apply(channel);
      await(channel.connect(address), endNanos, peer);
      if (secure != null) {
        await(secure.handshakeFuture(), endNanos, peer);
      }
      return equipped;
    } catch (IOException | InterruptedException e) {
      stop(thread);
      throw e;
    }
  }

  /** Waits for a step of making a connection. */
  public static void await(Future<?> step, long endNanos, String peer)
      throws IOException, InterruptedException {
    if (!step.await(endNanos - System.nanoTime(), TimeUnit.NANOSECONDS)) {
      throw new IOException("no answer from " + peer);
    }
    if (!step.isSuccess()) {
      throw new IOException(Tls.reason(step.cause()), step.cause());
    }
  }

  /** Says in plain words why a connection ended. */
  public static IOException failure(Throwable cause) {
    // A peer that leaves with a frame unread resets the connection instead of closing it.
    boolean reset = cause instanceof SocketException || cause instanceof Errors.NativeIoException;
    String reason = Tls.reason(cause);
    return new IOException(reset ? "the other end disconnected (" + reason + ")" : reason, cause);
  }

  /** Ends a thread, which closes its connections. */
  public static void stop(EventLoopGroup thread) {
    thread
        .shutdownGracefully(0, STOP_WAIT_MS, TimeUnit.MILLISECONDS)
        .awaitUninterruptibly(STOP_WAIT_MS);
  }
}
