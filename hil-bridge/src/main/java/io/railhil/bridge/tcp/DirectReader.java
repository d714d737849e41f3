package io.railhil.bridge.tcp;

import io.netty.channel.Channel;
import io.netty.channel.ChannelConfig;
import io.netty.channel.DefaultMaxMessagesRecvByteBufAllocator;
import io.netty.channel.unix.FileDescriptor;
import io.netty.channel.unix.UnixChannel;
import io.netty.handler.ssl.SslHandler;
import io.railhil.bridge.net.Network;
import io.railhil.bridge.remote.Inbox;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a plain epoll socket on the link's own thread, which saves waking Netty's. The two take
 * turns: Netty lends the socket after each of its reads, and has it back when the link's thread
 * goes to sleep. Netty also reads unasked when the peer hangs up, so this is the channel's buffer
 * allocator, which hears of every read before it happens.
 */
final class DirectReader extends DefaultMaxMessagesRecvByteBufAllocator {
  private static final int CHUNK_BYTES = 4096;

  private final ByteBuffer buffer = ByteBuffer.allocateDirect(CHUNK_BYTES);
  private final Channel channel;
  private final FrameDecoder decoder;
  private @Nullable FileDescriptor lent;
  private boolean stopped;
  private boolean sleeping;

  private DirectReader(Channel channel, FrameDecoder decoder) {
    this.channel = channel;
    this.decoder = decoder;
  }

  /** Equips a channel that has not yet been read. Its owner must stop this and then close it. */
  static DirectReader on(Channel channel, FrameDecoder decoder) {
    DirectReader reader = new DirectReader(channel, decoder);
    channel.config().setRecvByteBufAllocator(reader);
    return reader;
  }

  /** Takes the socket from Netty, if it can. Only Netty's thread calls it, after a read. */
  synchronized void borrow() {
    if (!stopped
        && !sleeping
        && channel instanceof UnixChannel unix
        && channel.pipeline().get(SslHandler.class) == null) {
      channel.config().setAutoRead(false);
      lent = unix.fd();
    }
  }

  /**
   * Passes on the frames that have come, if it has the socket. It never blocks. A failure is passed
   * on before Netty can read again, so that a hang-up that follows does not hide its cause.
   */
  synchronized void read(Consumer<ByteBuffer> frames, Consumer<IOException> failures) {
    if (lent == null) {
      return;
    }
    try {
      int count = lent.read(buffer.clear(), 0, CHUNK_BYTES);
      if (count < 0) {
        // Netty meets the same end of the stream, and reports it.
        giveBack();
      } else if (count > 0) {
        decoder.feed(buffer.limit(count), frames);
      }
    } catch (IOException e) {
      failures.accept(Network.failure(e));
    }
  }

  /** While the link's thread sleeps, the socket stays with Netty, which alone can wake it. */
  synchronized void sleeping(boolean asleep) {
    sleeping = asleep;
    if (asleep) {
      giveBack();
    }
  }

  /** Ends the sleep as soon as its packet is there, since the sleeper takes a while to notice. */
  synchronized void wakeFor(Inbox inbox) {
    sleeping = sleeping && !inbox.hasPacket();
  }

  private synchronized void giveBack() {
    lent = null;
    if (!stopped) {
      channel.config().setAutoRead(true);
    }
  }

  synchronized void stop() {
    lent = null;
    stopped = true;
  }

  private synchronized void nettyReads() {
    lent = null;
  }

  @Override
  public ExtendedHandle newHandle() {
    return new MaxMessageHandle() {
      @Override
      public void reset(ChannelConfig config) {
        nettyReads();
        super.reset(config);
      }

      @Override
      public int guess() {
        return CHUNK_BYTES;
      }
    };
  }
}
