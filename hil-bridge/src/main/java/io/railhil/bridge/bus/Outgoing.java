package io.railhil.bridge.bus;

import io.railhil.bridge.MessageFault;
import io.railhil.bridge.MessageTiming;
import io.railhil.bridge.timing.Distribution;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;

/**
 * A message that a node sends: its schedule, its counter and its faults. The node's lock guards it.
 */
final class Outgoing {
  final BusMessage message;
  final byte[] data;
  final Map<MessageFault, Integer> faults = new EnumMap<>(MessageFault.class);
  final Histogram lateness = Distribution.newHistogram();
  long dueNs = System.nanoTime();
  long sequence = -1;
  long lost;
  long clipped;

  private final List<byte[]> pages;
  private final int[] places;
  private final BusSignal[] signals;
  private final byte[] scratch;
  private long counter = -1;
  private int page;

  Outgoing(BusMessage message) {
    this.message = message;
    pages = message.pages();
    places = message.signals().keySet().stream().mapToInt(Integer::intValue).toArray();
    signals = message.signals().values().toArray(BusSignal[]::new);
    data = message.blank().clone();
    scratch = data.clone();
  }

  boolean suffers(MessageFault fault) {
    return faults.getOrDefault(fault, 0) > 0;
  }

  /** Returns whether it has a counter of its own, or else only the header's. */
  boolean counts() {
    return message.safeguards().counter() != null || message.safeguards().sdt() != null;
  }

  boolean isSummed() {
    return message.safeguards().checksum() != null || message.safeguards().sdt() != null;
  }

  /** Makes the next one from the newest values. */
  void compose(double[] values) {
    System.arraycopy(pages.get(page), 0, data, 0, data.length);
    page = (page + 1) % pages.size();
    boolean within = true;
    for (int i = 0; i < signals.length; i++) {
      BusSignal signal = signals[i];
      if (signal.isIn(data)) {
        within &= signal.admits(values[places[i]]);
        signal.put(data, values[places[i]]);
      }
    }
    clipped += within ? 0 : 1;
    boolean frozen = suffers(MessageFault.FROZEN_COUNTER) && counter >= 0;
    counter += frozen ? 0 : 1;
    sequence += frozen && !counts() ? 0 : 1;
    seal(message.safeguards(), suffers(MessageFault.BAD_CHECKSUM) ? 1 : 0);
  }

  private void seal(BusMessage.Safeguards guards, int flipped) {
    if (guards.counter() != null) {
      guards.counter().field().putRaw(data, counter % message.counterModulus());
    }
    if (guards.checksum() != null) {
      guards.checksum().field().putRaw(data, guards.checksum().expected(data, scratch) ^ flipped);
    }
    if (guards.sdt() != null) {
      guards.sdt().seal(data, counter);
      data[data.length - 1] = (byte) (data[data.length - 1] ^ flipped);
    }
  }

  MessageTiming timing() {
    return new MessageTiming(
        message.name(),
        true,
        message.periodNs() / 1e6,
        lateness.getTotalCount(),
        Distribution.of(lateness),
        clipped,
        0,
        lost);
  }
}
