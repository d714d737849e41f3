package io.railhil.bench.view.console;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoop;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.handler.timeout.WriteTimeoutHandler;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.run.live.Request;
import java.net.InetSocketAddress;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Accepts browsers on loopback, within limits, on one thread. */
@SuppressWarnings("FutureReturnValueIgnored") // A browser that fails is closed, and reconnects.
final class ConsoleServer extends ChannelInitializer<SocketChannel> {
  private static final int MAX_CONNECTIONS = 64;
  private static final int PATIENCE_S = 10;

  /** Hears of browsers on the server's thread. */
  interface Listener {
    void joined(Channel browser);

    void said(Channel browser, String text);
  }

  private final ConsoleSite site = new ConsoleSite();
  private final Listener listener;
  private int connections;

  private ConsoleServer(Listener listener) {
    this.listener = listener;
  }

  /** Listens until the thread is shut down, and returns the port. */
  static int listen(EventLoop thread, int port, Listener listener) {
    ChannelFuture bound =
        new ServerBootstrap()
            .group(thread)
            .channel(NioServerSocketChannel.class)
            .childHandler(new ConsoleServer(listener))
            .bind("127.0.0.1", port)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      throw new InputException(
          "--console-port", "cannot listen on port " + port + ": " + bound.cause().getMessage());
    }
    return ((InetSocketAddress) bound.channel().localAddress()).getPort();
  }

  @Override
  protected void initChannel(SocketChannel channel) {
    channel.closeFuture().addListener(closed -> connections--);
    if (++connections > MAX_CONNECTIONS) {
      channel.close();
      return;
    }
    Future<?> idle =
        channel.eventLoop().schedule(() -> channel.close(), PATIENCE_S, TimeUnit.SECONDS);
    channel
        .pipeline()
        .addLast(
            new WriteTimeoutHandler(PATIENCE_S),
            new HttpServerCodec(),
            new HttpObjectAggregator(Request.MAX_BYTES),
            site,
            new WebSocketServerProtocolHandler(ConsoleSite.SOCKET, null, false, Request.MAX_BYTES),
            new WebSocketFrameAggregator(Request.MAX_BYTES),
            new Conversation(idle));
  }

  private final class Conversation extends SimpleChannelInboundHandler<TextWebSocketFrame> {
    private final Future<?> idle;

    Conversation(Future<?> idle) {
      this.idle = idle;
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
      if (event instanceof WebSocketServerProtocolHandler.HandshakeComplete) {
        idle.cancel(false);
        listener.joined(context.channel());
      }
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, TextWebSocketFrame frame) {
      listener.said(context.channel(), frame.text());
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      context.close();
    }
  }
}
