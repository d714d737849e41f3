package io.railhil.bridge.remote;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One connection that carries packets for one role. It may lose, repeat or delay them. One thread
 * at a time calls it. After an {@link IOException} it is only good for closing.
 */
public interface Transport extends AutoCloseable {
  /** Hands over a packet without waiting for it to leave. */
  void send(Packet packet) throws IOException;

  /** Returns the next packet, which is valid until the next call, or null if none comes in time. */
  @Nullable Packet poll(long timeoutNanos) throws IOException, InterruptedException;

  /**
   * Answers every packet until the connection fails or the thread is interrupted. The responder may
   * be called on another thread, for one packet at a time.
   */
  void answerAll(Responder responder) throws IOException, InterruptedException;

  /** Returns whether another controller has been refused the role that this connection holds. */
  default boolean hasRival() {
    return false;
  }

  /** Gives unsent packets a moment to leave, and lets go of the connection. */
  @Override
  void close();

  /** The end of a link that speaks only when spoken to. */
  interface Responder {
    @Nullable Packet answer(Packet packet);
  }

  /** Makes connections to one place. Its {@code toString} names that place for the user. */
  interface Connector {
    /**
     * Makes one attempt.
     *
     * @param farewell what the other side should get when this connection ends, however it ends
     */
    Transport connect(Duration timeout, @Nullable Packet farewell)
        throws IOException, InterruptedException;

    /** Returns why a connection to this place was last refused, where that is known. */
    default Optional<String> lastRefusal() {
      return Optional.empty();
    }
  }
}
