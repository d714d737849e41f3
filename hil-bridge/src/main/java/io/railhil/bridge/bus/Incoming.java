package io.railhil.bridge.bus;

import io.railhil.bridge.MessageTiming;
import io.railhil.bridge.timing.Distribution;
import java.util.Arrays;
import org.HdrHistogram.Histogram;

/**
 * A message that a node expects: whether each one is new and whole, and how old its values are. The
 * node's lock guards it.
 */
final class Incoming {
  static final long NEVER = Long.MIN_VALUE;

  final BusMessage message;
  final byte[] data;
  final long timeoutNs;
  final Histogram intervals = Distribution.newHistogram();
  long count;
  long bad;
  long repeated;
  long lost;
  String lastFault = "";
  long newestNs = NEVER;

  private final int[] places;
  private final BusSignal[] signals;
  private final long[] seenNs;
  private final byte[] scratch;
  private final boolean exactLength;
  private long lastSequence = -1;
  private long lastCounter = -1;
  private long lastSafeCounter = -1;

  Incoming(BusMessage message, boolean exactLength) {
    this.message = message;
    this.exactLength = exactLength;
    places = message.signals().keySet().stream().mapToInt(Integer::intValue).toArray();
    signals = message.signals().values().toArray(BusSignal[]::new);
    seenNs = new long[signals.length];
    data = message.blank().clone();
    scratch = data.clone();
    timeoutNs = message.timeoutNs() + (message.pages().size() - 1) * message.periodNs();
    forget();
  }

  /** Takes it as never having come, so that it may begin its counters anew. */
  void forget() {
    newestNs = NEVER;
    Arrays.fill(seenNs, NEVER);
    lastSequence = -1;
    lastCounter = -1;
    lastSafeCounter = -1;
  }

  /** Returns when its oldest value came, or {@link #NEVER}. */
  long oldestNs() {
    long oldestNs = newestNs;
    for (long atNs : seenNs) {
      oldestNs = Math.min(oldestNs, atNs);
    }
    return oldestNs;
  }

  /** Returns true if it has timed out, counting no time before a moment. */
  boolean isOverdue(long nowNs, long fromNs) {
    long heardNs = Math.max(oldestNs(), fromNs);
    return heardNs == NEVER || nowNs - heardNs > timeoutNs;
  }

  long seenNs(int place) {
    return seenNs[Arrays.stream(places).boxed().toList().indexOf(place)];
  }

  void refuse(String why) {
    bad++;
    lastFault = why;
    lastSafeCounter = -1;
  }

  /**
   * Takes one, and returns whether its values were new and sound, and so are now among the values.
   */
  boolean take(byte[] bytes, int length, long sequence, long nowNs, double[] values, long[] raws) {
    if (exactLength ? length != data.length : length < data.length) {
      refuse(length + " bytes in place of " + data.length);
      return false;
    }
    System.arraycopy(bytes, 0, data, 0, data.length);
    String damage = damage();
    if (!damage.isEmpty()) {
      refuse(damage);
      return false;
    }
    if (!isInSequence(sequence, nowNs) || !hasCountedOn() || !isSafelyNew()) {
      return false;
    }
    for (int i = 0; i < signals.length; i++) {
      if (signals[i].isIn(data)) {
        values[places[i]] = signals[i].field().decode(data);
        raws[places[i]] = signals[i].field().raw(data);
        seenNs[i] = nowNs;
      }
    }
    if (newestNs != NEVER) {
      Distribution.record(intervals, nowNs - newestNs);
    }
    newestNs = nowNs;
    count++;
    return true;
  }

  private String damage() {
    BusMessage.Safeguards guards = message.safeguards();
    if (guards.checksum() != null && !guards.checksum().holds(data, scratch)) {
      return "a wrong checksum";
    }
    if (guards.sdt() != null && guards.sdt().open(data) < 0) {
      return "a wrong CRC or version in its SDT trailer";
    }
    for (BitField length : guards.lengths()) {
      if (length.raw(data) != length.raw(message.blank())) {
        return "an array of another length";
      }
    }
    for (BusSignal signal : signals) {
      if (signal.isIn(data) && !signal.admits(signal.field().decode(data))) {
        return signal.name() + " outside its range";
      }
    }
    return "";
  }

  /** TRDP takes a gap, a restart at 0, and anything after a time-out. */
  private boolean isInSequence(long sequence, long nowNs) {
    int ahead = (int) (sequence - lastSequence);
    boolean restarted =
        lastSequence < 0
            || (sequence == 0 && lastSequence != 0)
            || (ahead < 0 && nowNs - newestNs > timeoutNs);
    if (sequence >= 0 && !restarted && ahead <= 0) {
      return repeat();
    }
    lost += restarted || message.safeguards().counter() != null ? 0 : ahead - 1;
    lastSequence = sequence;
    return true;
  }

  /** The first one only shows where the counter stands, since it may be frozen. */
  private boolean hasCountedOn() {
    BusSignal counter = message.safeguards().counter();
    if (counter == null) {
      return true;
    }
    long before = lastCounter;
    lastCounter = counter.field().raw(data);
    if (before == lastCounter) {
      return repeat();
    }
    lost += before < 0 ? 0 : Math.floorMod(lastCounter - before - 1, message.counterModulus());
    return before >= 0;
  }

  /** After a start, an error or too long a jump, a first good packet only initialises. */
  private boolean isSafelyNew() {
    SdtTrailer sdt = message.safeguards().sdt();
    if (sdt == null) {
      return true;
    }
    long before = lastSafeCounter;
    lastSafeCounter = sdt.open(data);
    long jump = Integer.toUnsignedLong((int) (lastSafeCounter - before));
    return before >= 0 && (jump == 0 ? repeat() : jump <= sdt.longestJump());
  }

  private boolean repeat() {
    repeated++;
    lastFault = "a counter that did not move on";
    return false;
  }

  MessageTiming timing() {
    return new MessageTiming(
        message.name(),
        false,
        message.periodNs() / 1e6,
        count,
        Distribution.of(intervals),
        bad,
        repeated,
        lost);
  }
}
