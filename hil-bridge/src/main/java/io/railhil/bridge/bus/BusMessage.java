package io.railhil.bridge.bus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cyclic message that a unit file uses.
 *
 * @param blank its bytes before any signal is put in
 * @param signals those that it carries, by their bindings' places
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record BusMessage(
    String name,
    Label label,
    boolean toUnit,
    byte[] blank,
    long periodNs,
    long timeoutNs,
    Map<Integer, BusSignal> signals,
    Safeguards safeguards) {
  /** What names it on the wire: a CAN id with the form of its frame, or a ComId. */
  public record Label(long id, boolean extended, boolean fd) {}

  /**
   * What shows that it is new and whole.
   *
   * @param lengths the elements that must give the lengths which the layout assumes
   */
  public record Safeguards(
      @Nullable BusSignal counter,
      @Nullable Checksum checksum,
      @Nullable SdtTrailer sdt,
      List<BitField> lengths) {}

  /**
   * Returns its bytes with each setting of the multiplexers that its signals need. These are sent
   * in turn.
   */
  public List<byte[]> pages() {
    List<byte[]> pages = new ArrayList<>();
    List<BusSignal> deepestFirst =
        signals.values().stream()
            .sorted(Comparator.comparingInt(signal -> -signal.selectors().size()))
            .toList();
    for (BusSignal signal : deepestFirst) {
      if (pages.stream().noneMatch(signal::isIn)) {
        byte[] page = blank.clone();
        signal.select(page);
        pages.add(page);
      }
    }
    return pages.isEmpty() ? List.of(blank) : pages;
  }

  /** Returns how many values its counter runs through. */
  long counterModulus() {
    BusSignal counter = Objects.requireNonNull(safeguards.counter());
    return Math.round((counter.most() - counter.field().offset()) / counter.field().factor()) + 1;
  }
}
