package io.railhil.bridge.remote;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Passes packets from the network's thread, which must never block, to the link's. When it is full
 * the oldest packet goes: lockstep has one frame under way, so a backlog is stale.
 */
public final class Inbox {
  private static final int CAPACITY = 1024;

  /** Enough for the burst that follows a stall, so that even that allocates nothing. */
  private static final int SPARES = 32;

  /** An answer over loopback comes within this, and sooner than a sleeping thread could wake. */
  public static final long SPIN_NANOS = 100_000;

  // On a busy host a yield gives away a whole time slice, and sleeping is quicker.
  private static final long LOST_SLICE_NANOS = 1_000_000;
  private static final int SKIPS_WHEN_BUSY = 200;

  private final Queue<Packet> packets = new ArrayDeque<>(CAPACITY);
  private final Deque<Packet> spare =
      Stream.generate(() -> new Packet(Lane.COMMAND))
          .limit(SPARES)
          .collect(Collectors.toCollection(ArrayDeque::new));
  private @Nullable Packet taken;
  private @Nullable IOException failure;
  private volatile boolean waiting;
  private int spinsToSkip;
  private @Nullable Consumer<Packet> answering;

  /** Adds a copy of a buffer's remaining bytes. */
  public synchronized void add(Lane lane, ByteBuffer bytes) {
    if (packets.size() == CAPACITY) {
      spare.push(packets.remove());
    }
    Packet packet = (spare.isEmpty() ? new Packet(lane) : spare.pop()).arrived(lane, bytes);
    if (answering != null) {
      answering.accept(packet);
      spare.push(packet);
      return;
    }
    packets.add(packet);
    waiting = true;
    notifyAll();
  }

  /** Makes {@link #poll} fail once the packets that came before are taken. */
  public synchronized void fail(IOException cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  /** Returns the next packet, which is valid until the next call, or null if none comes in time. */
  public synchronized @Nullable Packet poll(long timeoutNanos)
      throws IOException, InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    long startNanos = System.nanoTime();
    while (packets.isEmpty()) {
      if (failure != null) {
        throw failure;
      }
      long leftNanos = timeoutNanos - (System.nanoTime() - startNanos);
      if (leftNanos <= 0) {
        return null;
      }
      TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
    }
    waiting = packets.size() > 1;
    if (taken != null) {
      spare.push(taken);
    }
    taken = packets.remove();
    return taken;
  }

  /**
   * Has each packet answered by the thread that adds it, which saves waking another, and waits for
   * the connection to fail.
   */
  public synchronized void answerAll(Transport.Responder responder, Transport transport)
      throws IOException, InterruptedException {
    answering =
        packet -> {
          try {
            Packet answer = responder.answer(packet);
            if (answer != null) {
              transport.send(answer);
            }
          } catch (IOException e) {
            fail(e);
          }
        };
    try {
      packets.forEach(answering);
      packets.clear();
      while (failure == null) {
        wait();
      }
      throw failure;
    } finally {
      answering = null;
    }
  }

  /**
   * Stays awake until a packet is waiting or the time is up, which saves being woken. It yields,
   * because the thread with the packet may be queued for this core. Only the link's thread calls
   * it.
   *
   * @param fetch adds what has come, without waiting
   */
  @SuppressWarnings("ThreadPriorityCheck") // The yield is for speed; nothing depends on it.
  public @Nullable Packet spin(long limitNanos, Runnable fetch)
      throws IOException, InterruptedException {
    if (!waiting) {
      fetch.run();
    }
    if (spinsToSkip > 0) {
      spinsToSkip--;
      return poll(0);
    }
    long startNanos = System.nanoTime();
    long spentNanos = 0;
    while (!waiting && spentNanos < limitNanos) {
      Thread.yield();
      fetch.run();
      spentNanos = System.nanoTime() - startNanos;
    }
    if (spentNanos > LOST_SLICE_NANOS) {
      spinsToSkip = SKIPS_WHEN_BUSY;
    }
    return poll(0);
  }

  public boolean hasPacket() {
    return waiting;
  }
}
