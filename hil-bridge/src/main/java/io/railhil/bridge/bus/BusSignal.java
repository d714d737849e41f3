package io.railhil.bridge.bus;

import java.util.List;

/**
 * A named number in a message.
 *
 * @param least the lowest value that it may have, by its bits and its description
 * @param selectors what the multiplexers must be for it to be there
 */
public record BusSignal(
    String name, BitField field, double least, double most, List<Selector> selectors) {
  /** A multiplexer, and pairs of the lowest and highest raw values that select a signal. */
  public record Selector(BitField field, List<Long> ranges) {
    boolean holds(byte[] data) {
      long raw = field.raw(data);
      for (int i = 0; i < ranges.size(); i += 2) {
        if (raw >= ranges.get(i) && raw <= ranges.get(i + 1)) {
          return true;
        }
      }
      return false;
    }
  }

  public boolean isIn(byte[] data) {
    for (int i = 0; i < selectors.size(); i++) {
      if (!selectors.get(i).holds(data)) {
        return false;
      }
    }
    return true;
  }

  /** Sets the multiplexers so that it is there. */
  public void select(byte[] data) {
    selectors.forEach(selector -> selector.field().putRaw(data, selector.ranges().get(0)));
  }

  /** Returns true if a value is in its range, to within half a step. */
  boolean admits(double value) {
    return value >= least - field.step() / 2 && value <= most + field.step() / 2;
  }

  /** Stores the nearest value in its range. */
  void put(byte[] data, double value) {
    field.encode(data, Math.max(least, Math.min(most, value)));
  }
}
