package io.railhil.bridge.net;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPromise;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.unix.FileDescriptor;
import io.netty.channel.unix.UnixChannel;
import io.netty.handler.ssl.SslHandler;
import io.railhil.bridge.remote.Packet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Writes to a plain native socket from the sender's own thread, which saves waking Netty's and
 * allocates nothing. What does not fit, and everything on any other kind of socket, goes through
 * Netty's thread. The pipeline's own writes pass through here too, so all bytes stay in order.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Every failure of a channel reaches its handlers.
public final class SocketWriter extends ChannelDuplexHandler {
  private static final int MAX_QUEUED_BYTES = 1 << 20;

  private final ByteBuffer buffer = ByteBuffer.allocateDirect(Packet.MAX_BYTES);
  private @Nullable ChannelHandlerContext pipeline;
  private @Nullable FileDescriptor socket;
  private int queuedBytes;

  @Override
  public synchronized void handlerAdded(ChannelHandlerContext context) {
    pipeline = context;
    if (context.channel() instanceof UnixChannel unix
        && context.pipeline().get(SslHandler.class) == null) {
      // Netty must not close the descriptor unannounced: its number could pass to another file.
      unix.config().setOption(ChannelOption.ALLOW_HALF_CLOSURE, true);
      socket = unix.fd();
    }
  }

  /**
   * Sends two buffers' remaining bytes as one message, and leaves the buffers as they are. It never
   * blocks: if the peer has stopped reading the message is lost, so that memory stays bounded.
   */
  public synchronized void send(ByteBuffer head, ByteBuffer body) {
    if (queuedBytes > MAX_QUEUED_BYTES) {
      return;
    }
    int headBytes = head.remaining();
    int length = headBytes + body.remaining();
    ByteBuffer whole = length <= buffer.capacity() ? buffer.clear() : ByteBuffer.allocate(length);
    whole.put(0, head, head.position(), headBytes);
    whole.put(headBytes, body, body.position(), body.remaining()).limit(length);
    int written = whole.isDirect() ? writeNow(length) : 0;
    if (written < length) {
      queue(Unpooled.copiedBuffer(whole.position(written)));
    }
  }

  private int writeNow(int length) {
    if (socket == null || queuedBytes > 0 || !socket.isOpen()) {
      return 0;
    }
    try {
      return socket.write(buffer, 0, length);
    } catch (IOException e) {
      // Netty meets the same failure, and reports it.
      socket = null;
      return 0;
    }
  }

  private void queue(ByteBuf bytes) {
    ChannelHandlerContext context = Objects.requireNonNull(pipeline);
    int length = bytes.readableBytes();
    queuedBytes += length;
    try {
      context
          .executor()
          .execute(
              () ->
                  context.writeAndFlush(bytes).addListener(done -> left(length, done.isSuccess())));
    } catch (RejectedExecutionException stopped) {
      socket = null;
    }
  }

  private synchronized void left(int length, boolean sound) {
    queuedBytes -= length;
    socket = sound ? socket : null;
  }

  private synchronized void stop() {
    socket = null;
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    ByteBuf bytes = (ByteBuf) message;
    send(ByteBuffer.allocate(0), bytes.nioBuffer());
    bytes.release();
    promise.trySuccess();
  }

  /** Takes its turn behind what is queued. */
  @Override
  public void close(ChannelHandlerContext context, ChannelPromise promise) {
    stop();
    context.executor().execute(() -> context.close(promise));
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    boolean hungUp = event instanceof ChannelInputShutdownEvent;
    if (hungUp) {
      stop();
    }
    context.fireUserEventTriggered(event);
    if (hungUp) {
      context.channel().close();
    }
  }
}
