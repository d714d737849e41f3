package io.railhil.bench.view.console;

import io.netty.channel.Channel;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.util.concurrent.EventExecutor;
import io.netty.util.concurrent.Future;

/** The connected browsers. Nothing here waits for one, or queues much for one. */
@SuppressWarnings("FutureReturnValueIgnored") // A browser that fails is closed, and reconnects.
final class ConsoleClients {
  private static final long MAX_BACKLOG_BYTES = 8 << 20;

  private final ChannelGroup browsers;

  ConsoleClients(EventExecutor executor) {
    browsers = new DefaultChannelGroup(executor);
  }

  void add(Channel browser) {
    browsers.add(browser);
  }

  /** Sends a message to those that keep up. */
  void offer(String message) {
    browsers.stream().filter(Channel::isWritable).forEach(browser -> tell(browser, message));
  }

  void tell(String message) {
    browsers.forEach(browser -> tell(browser, message));
  }

  /** Sends a message, or drops a browser that is too far behind. It catches up by reconnecting. */
  void tell(Channel browser, String message) {
    if (browser.bytesBeforeWritable() > MAX_BACKLOG_BYTES) {
      browser.close();
    } else {
      browser.writeAndFlush(new TextWebSocketFrame(message));
    }
  }

  /** Says goodbye. The future completes when every browser has been sent all there was. */
  Future<Void> dismiss() {
    return browsers.writeAndFlush(new CloseWebSocketFrame(WebSocketCloseStatus.NORMAL_CLOSURE));
  }
}
