package io.railhil.bridge.net;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Why connections to a port were turned away. Thread-safe. */
public final class Refusals {
  private static final int MAX_REPORTED = 32;

  private final Set<String> reported = new HashSet<>();
  private final Consumer<String> status;
  private volatile @Nullable String last;

  public Refusals(Consumer<String> status) {
    this.status = status;
  }

  /** Tells the user of each reason once, however often a controller tries again. */
  public void add(String reason) {
    boolean news;
    synchronized (this) {
      last = reason;
      news = reported.size() < MAX_REPORTED && reported.add(reason);
    }
    if (news) {
      status.accept("refused a connection: " + reason);
    }
  }

  public Optional<String> last() {
    return Optional.ofNullable(last);
  }
}
