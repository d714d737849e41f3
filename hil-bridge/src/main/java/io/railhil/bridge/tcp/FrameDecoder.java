package io.railhil.bridge.tcp;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.handler.codec.DecoderException;
import io.railhil.bridge.remote.Packet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * Cuts a stream into its frames, for one thread at a time. Each is passed on as the remaining bytes
 * of one buffer, which the next frame overwrites. A bad length is refused as soon as it is read,
 * and nothing after it is believed, as a stream has no way to find its place again.
 */
final class FrameDecoder extends ChannelInboundHandlerAdapter {
  private static final int MAX_LENGTH_BYTES = 5;
  private static final int BITS_PER_BYTE = 7;
  private static final int VALUE_MASK = 0x7f;

  private final ByteBuf pending = Unpooled.buffer(Packet.MAX_BYTES);
  private final ByteBuffer frame = ByteBuffer.allocate(Packet.MAX_BYTES);
  private boolean broken;

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    ByteBuf bytes = (ByteBuf) message;
    try {
      feed(
          bytes.internalNioBuffer(bytes.readerIndex(), bytes.readableBytes()),
          context::fireChannelRead);
    } catch (IOException e) {
      throw new DecoderException(e);
    } finally {
      bytes.release();
    }
  }

  /** Takes the next part of the stream, and passes on each frame that it completes. */
  void feed(ByteBuffer bytes, Consumer<ByteBuffer> frames) throws IOException {
    if (broken) {
      return;
    }
    pending.discardReadBytes().writeBytes(bytes);
    while (next()) {
      frames.accept(frame);
    }
  }

  /** Puts the next frame in the buffer, if all of it has come. */
  private boolean next() throws IOException {
    long length = 0;
    for (int i = 0; i < pending.readableBytes(); i++) {
      byte next = pending.getByte(pending.readerIndex() + i);
      length |= (long) (next & VALUE_MASK) << (BITS_PER_BYTE * i);
      if (next >= 0) {
        return take(i + 1, length);
      }
      if (i + 1 == MAX_LENGTH_BYTES) {
        throw refuse("a frame does not begin with a length");
      }
    }
    return false;
  }

  private boolean take(int lengthBytes, long length) throws IOException {
    if (length == 0 || length > Packet.MAX_BYTES) {
      throw refuse("a frame has " + length + " bytes; it must have 1 to " + Packet.MAX_BYTES);
    }
    if (pending.readableBytes() < lengthBytes + length) {
      return false;
    }
    pending.skipBytes(lengthBytes).readBytes(frame.array(), 0, (int) length);
    frame.clear().limit((int) length);
    return true;
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof ChannelInputShutdownEvent) {
      reportUnfinished(context);
    }
    context.fireUserEventTriggered(event);
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    reportUnfinished(context);
    context.fireChannelInactive();
  }

  private void reportUnfinished(ChannelHandlerContext context) {
    if (pending.isReadable() && !broken) {
      context.fireExceptionCaught(refuse("the connection closed in the middle of a frame"));
    }
  }

  private IOException refuse(String reason) {
    broken = true;
    return new IOException(reason);
  }
}
