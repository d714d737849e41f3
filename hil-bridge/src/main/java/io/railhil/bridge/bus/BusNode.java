package io.railhil.bridge.bus;

import io.railhil.bridge.LinkException;
import io.railhil.bridge.MessageFault;
import io.railhil.bridge.MessageTiming;
import io.railhil.bridge.timing.Distribution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One end of a unit's bus. Its own thread sends each message at its period, from the newest values,
 * and the port's thread keeps the newest sound values that come. There is a value for each binding.
 */
public final class BusNode implements BusPort.Receiver, AutoCloseable {
  private static final long IDLE_NS = 100_000_000;

  private final Outgoing[] outgoing;
  private final Incoming[] incoming;
  private final boolean[] sends;
  private final double[] values;
  private final long[] raws;
  private final boolean trdp;
  private final BusPort port;
  private final Thread sender = new Thread(this::sendAll, "railhil-bus");
  private volatile @Nullable CandumpLog log;
  private volatile boolean closed;
  private long validUntilNs = System.nanoTime();

  /** A signal as it last crossed the bus. Its age is NaN if it never has. */
  public record Reading(
      int binding, long raw, double value, double ageS, long errors, String lastFault) {}

  /** Opens the bench's end, or the unit's. It sends nothing until it has values. */
  public BusNode(BusPlan plan, boolean asUnit) throws LinkException {
    trdp = plan.port() instanceof BusPlan.Trdp;
    outgoing =
        plan.messages().stream()
            .filter(message -> message.toUnit() != asUnit)
            .map(Outgoing::new)
            .toArray(Outgoing[]::new);
    incoming =
        plan.messages().stream()
            .filter(message -> message.toUnit() == asUnit)
            .map(message -> new Incoming(message, trdp))
            .toArray(Incoming[]::new);
    values = new double[plan.bindings().size()];
    raws = new long[values.length];
    sends = new boolean[values.length];
    Arrays.stream(outgoing)
        .forEach(own -> own.message.signals().keySet().forEach(place -> sends[place] = true));
    try {
      port = BusPort.open(plan.port(), asUnit, this);
    } catch (IOException | LinkageError e) {
      throw new LinkException("the unit's bus cannot be opened: " + e.getMessage(), e);
    }
    sender.setDaemon(true);
    sender.start();
  }

  /** Takes the values to send. If no newer ones come within a time, it falls silent. */
  public synchronized void put(double[] newest, long validNs) {
    for (int i = 0; i < values.length; i++) {
      values[i] = sends[i] ? newest[i] : values[i];
    }
    validUntilNs = System.nanoTime() + validNs;
  }

  /** Gives the values that have come. */
  public synchronized void get(double[] newest) {
    for (int i = 0; i < values.length; i++) {
      newest[i] = sends[i] ? newest[i] : values[i];
    }
  }

  /** Makes every message due after a time, and each period from then. */
  public synchronized void align(long afterNs) {
    long dueNs = System.nanoTime() + afterNs;
    for (Outgoing own : outgoing) {
      own.dueNs = dueNs;
    }
    LockSupport.unpark(sender);
  }

  private void sendAll() {
    while (!closed) {
      long waitNs = IDLE_NS;
      for (Outgoing own : outgoing) {
        if (isReady(own)) {
          boolean sent = port.send(own.message.label(), own.data, own.sequence, spoils(own));
          account(own, sent);
        }
      }
      synchronized (this) {
        for (Outgoing own : outgoing) {
          waitNs = Math.min(waitNs, own.dueNs - System.nanoTime());
        }
      }
      LockSupport.parkNanos(waitNs);
    }
  }

  /** Composes a message that is due, and returns whether it is to leave. */
  private synchronized boolean isReady(Outgoing own) {
    long nowNs = System.nanoTime();
    long lateNs = nowNs - own.dueNs;
    if (lateNs < 0) {
      return false;
    }
    own.dueNs += (lateNs / own.message.periodNs() + 1) * own.message.periodNs();
    if (nowNs - validUntilNs > 0) {
      return false;
    }
    own.compose(values);
    if (own.suffers(MessageFault.LOSS)) {
      return false;
    }
    Distribution.record(own.lateness, lateNs);
    return true;
  }

  private synchronized boolean spoils(Outgoing own) {
    return own.suffers(MessageFault.BAD_CHECKSUM) && !own.isSummed();
  }

  private synchronized void account(Outgoing own, boolean sent) {
    own.lost += sent ? 0 : 1;
    CandumpLog open = log;
    if (sent && open != null) {
      open.add(own.message.label(), own.data, own.data.length);
    }
  }

  @Override
  public synchronized void take(BusMessage.Label label, byte[] data, int length, long sequence) {
    CandumpLog open = log;
    if (open != null) {
      open.add(label, data, length);
    }
    Incoming expected = expected(label);
    if (expected != null) {
      expected.take(data, length, sequence, System.nanoTime(), values, raws);
    }
  }

  @Override
  public synchronized void spoilt(BusMessage.Label label, String why) {
    Incoming expected = expected(label);
    if (expected != null) {
      expected.refuse(why);
    }
  }

  private @Nullable Incoming expected(BusMessage.Label label) {
    for (Incoming own : incoming) {
      if (own.message.label().id() == label.id()
          && own.message.label().extended() == label.extended()) {
        return own;
      }
    }
    return null;
  }

  /** Returns true if no value that it expects is older than its message's time-out. */
  public synchronized boolean isFresh() {
    return overdue(Incoming.NEVER) == null;
  }

  /** Returns a message that has timed out, counting no time before a moment. */
  synchronized @Nullable Incoming overdue(long fromNs) {
    long nowNs = System.nanoTime();
    for (Incoming own : incoming) {
      if (own.isOverdue(nowNs, fromNs)) {
        return own;
      }
    }
    return null;
  }

  /** Returns true if every message of at most a period has come since a moment. */
  synchronized boolean hasHeardSince(long atNs, long periodNs) {
    for (Incoming own : incoming) {
      if (own.message.periodNs() <= periodNs && own.newestNs <= atNs) {
        return false;
      }
    }
    return true;
  }

  /** Names the messages that are missing, with what is known of why. */
  public synchronized String missing() {
    long nowNs = System.nanoTime();
    return Stream.concat(
            Arrays.stream(incoming)
                .filter(own -> own.isOverdue(nowNs, Incoming.NEVER))
                .map(
                    own ->
                        "no sound "
                            + own.message.name()
                            + (own.lastFault.isEmpty()
                                ? ""
                                : " (it came with " + own.lastFault + ")")),
            Stream.of(port.obstacle()).filter(why -> !why.isEmpty()))
        .collect(Collectors.joining("; "));
  }

  /** Returns a sentence for each message that has come damaged since the counts were cleared. */
  synchronized List<String> damage() {
    return Arrays.stream(incoming)
        .filter(own -> own.bad > 0)
        .map(
            own ->
                own.message.name()
                    + " came damaged "
                    + own.bad
                    + " times, last with "
                    + own.lastFault)
        .toList();
  }

  /** Forgets what has come. */
  synchronized void forget() {
    Arrays.stream(incoming).forEach(Incoming::forget);
  }

  synchronized void endFaults() {
    Arrays.stream(outgoing).forEach(own -> own.faults.clear());
  }

  public synchronized void clearCounts() {
    for (Incoming own : incoming) {
      own.intervals.reset();
      own.count = 0;
      own.bad = 0;
      own.repeated = 0;
      own.lost = 0;
      own.lastFault = "";
    }
    for (Outgoing own : outgoing) {
      own.lateness.reset();
      own.lost = 0;
      own.clipped = 0;
    }
  }

  /** Begins or ends a fault of a message that it sends. */
  synchronized void disturb(MessageFault fault, String name, boolean begins) throws LinkException {
    Outgoing own =
        Arrays.stream(outgoing)
            .filter(each -> each.message.name().equals(name))
            .findAny()
            .orElseThrow(
                () ->
                    new LinkException(
                        "a fault names the message \""
                            + name
                            + "\", but the bench sends only "
                            + Arrays.stream(outgoing).map(each -> each.message.name()).toList()));
    if (!trdp
        && ((fault == MessageFault.FROZEN_COUNTER && !own.counts())
            || (fault == MessageFault.BAD_CHECKSUM && !own.isSummed()))) {
      throw new LinkException(
          "the unit file gives "
              + name
              + " no "
              + (fault == MessageFault.BAD_CHECKSUM ? "checksum to corrupt" : "counter to freeze"));
    }
    own.faults.merge(fault, begins ? 1 : -1, Integer::sum);
  }

  public synchronized List<MessageTiming> timings() {
    return Stream.concat(
            Arrays.stream(outgoing).map(Outgoing::timing),
            Arrays.stream(incoming).map(Incoming::timing))
        .toList();
  }

  /** Returns each mapped signal, whichever way it goes. */
  public synchronized List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    for (Outgoing own : outgoing) {
      own.message
          .signals()
          .forEach(
              (place, signal) -> {
                byte[] data = own.message.blank().clone();
                signal.put(data, values[place]);
                readings.add(
                    new Reading(
                        place,
                        signal.field().raw(data),
                        signal.field().decode(data),
                        0,
                        own.lost + own.clipped,
                        own.lost > 0 ? "not sent" : own.clipped > 0 ? "clipped" : ""));
              });
    }
    for (Incoming own : incoming) {
      own.message
          .signals()
          .keySet()
          .forEach(
              place ->
                  readings.add(
                      new Reading(
                          place,
                          raws[place],
                          values[place],
                          own.seenNs(place) == Incoming.NEVER
                              ? Double.NaN
                              : (System.nanoTime() - own.seenNs(place)) / 1e9,
                          own.bad + own.repeated,
                          own.lastFault)));
    }
    return readings;
  }

  void logTo(@Nullable CandumpLog target) {
    log = target;
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(sender);
    port.close();
  }
}
