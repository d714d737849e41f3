package io.railhil.bench.run.live;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.run.scenario.Action;
import java.util.AbstractQueue;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries checked commands to the loop, and back the time at which each acted, without a lock. The
 * loop sees the actions of one command together or not at all.
 */
public final class CommandQueue extends AbstractQueue<Action> {
  static final int CAPACITY = 64;

  /** Each is kept for the result. */
  private static final int MAX_IN_A_RUN = 100_000;

  /** A command on its way to the loop. */
  public record Order(@Nullable String id, List<Action> actions) {}

  /** A command that has acted. */
  public record Receipt(@Nullable String id, double timeS) {}

  private final Queue<Order> waiting = new ConcurrentLinkedQueue<>();
  private final Queue<Order> taken = new ArrayDeque<>(CAPACITY);
  private final Queue<Action> acting = new ArrayDeque<>();
  private final Queue<Receipt> receipts = new ConcurrentLinkedQueue<>();
  private int submitted;

  /** Throws an {@link InputException} if there are too many. Only the sender may call it. */
  public void submit(Order order) {
    if (waiting.size() >= CAPACITY) {
      throw new InputException("command", CAPACITY + " others are still waiting for a step");
    }
    if (submitted == MAX_IN_A_RUN) {
      throw new InputException("command", "a run takes at most " + MAX_IN_A_RUN + " commands");
    }
    submitted++;
    waiting.add(order);
  }

  /** Gives this step's time to the commands it has taken. Only the loop may call it. */
  public void stamp(double timeS) {
    while (!taken.isEmpty() && acting.isEmpty()) {
      receipts.add(new Receipt(taken.remove().id(), timeS));
    }
  }

  public @Nullable Receipt nextReceipt() {
    return receipts.poll();
  }

  /** Returns the commands that no whole step followed, once the loop has ended. */
  List<Order> leftOver() {
    return Stream.concat(taken.stream(), waiting.stream()).toList();
  }

  @Override
  public @Nullable Action peek() {
    Order next = acting.isEmpty() ? waiting.poll() : null;
    if (next != null) {
      taken.add(next);
      acting.addAll(next.actions());
    }
    return acting.peek();
  }

  @Override
  public @Nullable Action poll() {
    return peek() == null ? null : acting.poll();
  }

  @Override
  public int size() {
    return peek() == null ? 0 : acting.size();
  }

  @Override
  public Iterator<Action> iterator() {
    return acting.iterator();
  }

  @Override
  public boolean offer(Action action) {
    throw new UnsupportedOperationException("actions come in whole commands");
  }
}
