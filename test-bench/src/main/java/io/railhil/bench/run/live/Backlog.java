package io.railhil.bench.run.live;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;

/**
 * Counts the messages of one connection that the broker may not have read yet. QoS 0 has no
 * acknowledgement and the client's own queue has no bound, so the bench now and then publishes its
 * count as a mark, and listens for it to come back.
 */
final class Backlog {
  private static final int MESSAGES_PER_MARK = 32;
  private static final long REPEAT_NS = 1_000_000_000L;

  private final long connection = UUID.randomUUID().getLeastSignificantBits();
  private volatile long confirmed;
  private long sent;
  private long marked;
  private long markedNs = System.nanoTime();

  void count() {
    sent++;
  }

  long size() {
    return sent - confirmed;
  }

  /** Returns the mark to publish now, if one is due. A lost one is repeated. */
  Optional<byte[]> dueMark() {
    boolean lost = marked > confirmed && System.nanoTime() - markedNs > REPEAT_NS;
    if (!lost && sent - marked < MESSAGES_PER_MARK) {
      return Optional.empty();
    }
    marked = sent;
    markedNs = System.nanoTime();
    return Optional.of((prefix() + sent).getBytes(StandardCharsets.US_ASCII));
  }

  /** Takes a mark that has come back, on any one thread. */
  void confirm(byte[] mark) {
    String text = new String(mark, StandardCharsets.US_ASCII);
    if (text.matches(prefix() + "\\d{1,18}")) {
      confirmed = Long.parseLong(text.substring(prefix().length()));
    }
  }

  private String prefix() {
    return Long.toHexString(connection) + " ";
  }
}
