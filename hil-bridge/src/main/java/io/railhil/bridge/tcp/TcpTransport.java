package io.railhil.bridge.tcp;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.railhil.bridge.net.Network;
import io.railhil.bridge.net.SocketWriter;
import io.railhil.bridge.remote.Inbox;
import io.railhil.bridge.remote.Lane;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Protocol;
import io.railhil.bridge.remote.Transport;
import io.railhil.proto.Role;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Either end of one role's connection, as the last handler of its pipeline. */
@SuppressWarnings("FutureReturnValueIgnored") // Every failure of a channel reaches its handler.
final class TcpTransport extends ChannelInboundHandlerAdapter implements Transport {
  private static final long CLOSE_WAIT_MS = 500;

  private final Channel channel;
  private final EnvelopeCodec envelopes;
  private final SocketWriter writer;
  private final Runnable afterClose;
  private final Inbox inbox = new Inbox();
  private final Runnable fetch = this::readDirectly;
  private final Consumer<ByteBuffer> taker = this::take;
  private final Consumer<IOException> failer = this::fail;
  private volatile @Nullable IOException failure;
  private volatile @Nullable DirectReader reader;
  private volatile boolean rival;
  private volatile long probeId;
  private volatile boolean probeAnswered;

  TcpTransport(Channel channel, Role<?, ?> role, List<Lane> incoming, Runnable afterClose) {
    this.channel = channel;
    envelopes = new EnvelopeCodec(role, incoming);
    writer = Objects.requireNonNull(channel.pipeline().get(SocketWriter.class));
    this.afterClose = afterClose;
  }

  /** A closed connection shows in {@link #poll}, after whatever the peer said last. */
  @Override
  public void send(Packet packet) {
    synchronized (envelopes) {
      writer.send(envelopes.head(packet), packet.content());
    }
  }

  /** Lets the link's thread read the socket itself. */
  void bypassNetty(DirectReader directReader) {
    reader = directReader;
  }

  @Override
  public @Nullable Packet poll(long timeoutNanos) throws IOException, InterruptedException {
    long spinNanos = Math.min(timeoutNanos, Inbox.SPIN_NANOS);
    Packet packet = inbox.spin(spinNanos, fetch);
    if (packet != null || timeoutNanos == spinNanos) {
      return packet;
    }
    DirectReader borrower = reader;
    if (borrower == null) {
      return inbox.poll(timeoutNanos - spinNanos);
    }
    borrower.sleeping(true);
    try {
      return inbox.poll(timeoutNanos - spinNanos);
    } finally {
      borrower.sleeping(false);
    }
  }

  private void readDirectly() {
    DirectReader borrower = reader;
    if (borrower != null) {
      borrower.read(taker, failer);
    }
  }

  void noteRival() {
    rival = true;
  }

  @Override
  public boolean hasRival() {
    return rival;
  }

  /** Calls the controller for a run that will never be, to learn whether it is still there. */
  void probe(Role<?, ?> role) {
    probeAnswered = false;
    probeId = ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
    send(Protocol.call(role, probeId));
  }

  /** Returns whether the controller has answered the last {@link #probe}. */
  boolean answeredProbe() {
    readDirectly();
    return probeAnswered;
  }

  /** Gives up a connection that a controller's restart has left open at this end. */
  void supersede() {
    fail(new IOException("the controller restarted and joined again"));
  }

  @Override
  public void answerAll(Responder responder) throws IOException, InterruptedException {
    if (reader == null) {
      inbox.answerAll(responder, this);
      return;
    }
    while (true) {
      Packet packet = poll(TimeUnit.SECONDS.toNanos(1));
      Packet answer = packet == null ? null : responder.answer(packet);
      if (answer != null) {
        send(answer);
      }
    }
  }

  /** Returns why the connection ended, or null while it lasts. */
  @Nullable IOException failure() {
    return failure;
  }

  @Override
  public void close() {
    fail(new IOException("the connection was given up"));
    channel.closeFuture().awaitUninterruptibly(CLOSE_WAIT_MS);
    afterClose.run();
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object frame) {
    take((ByteBuffer) frame);
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    DirectReader borrower = reader;
    if (borrower != null) {
      borrower.borrow();
    }
  }

  private void take(ByteBuffer frame) {
    try {
      Lane lane = failure == null ? envelopes.open(frame) : null;
      if (lane == null) {
        return;
      }
      if (lane == Lane.CONTROLLER && probeId != 0) {
        probeAnswered |= Protocol.isAbout(frame, probeId);
      }
      inbox.add(lane, frame);
      DirectReader borrower = reader;
      if (borrower != null) {
        borrower.wakeFor(inbox);
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    fail(Network.failure(cause));
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    fail(new IOException("the other end disconnected"));
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof ChannelInputShutdownEvent) {
      channelInactive(context);
    }
  }

  private void fail(IOException cause) {
    DirectReader borrower = reader;
    if (borrower != null) {
      borrower.stop();
    }
    if (failure == null) {
      failure = cause;
      inbox.fail(cause);
      channel.close();
    }
  }
}
