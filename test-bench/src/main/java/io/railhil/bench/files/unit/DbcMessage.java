package io.railhil.bench.files.unit;

import io.railhil.bench.files.input.InputException;
import io.railhil.bridge.bus.BitField;
import io.railhil.bridge.bus.BusMessage;
import io.railhil.bridge.bus.BusSignal;
import io.railhil.bridge.bus.CanText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One message of a DBC file while it is read, and then its checked layout. */
final class DbcMessage {
  private static final long EXTENDED = 1L << 31;

  final long id;
  final int line;
  final List<Part> parts = new ArrayList<>();
  final Map<String, String> attributes = new HashMap<>();
  String name;
  @Nullable InputException fault;
  private final String source;
  private final int bytes;

  /** One signal. Its selector is a multiplexer's name, or "" for the message's only one. */
  static final class Part {
    final String shortName;
    final int line;
    final String unit;
    final double min;
    final double max;
    String name;
    BitField field;
    boolean multiplexer;
    String selector = "";
    List<Long> ranges = List.of();
    double startRaw;

    Part(String name, int line, BitField field, double min, double max, String unit) {
      shortName = name;
      this.name = name;
      this.line = line;
      this.field = field;
      this.min = min;
      this.max = max;
      this.unit = unit;
    }
  }

  DbcMessage(String source, int line, long id, String name, int bytes) {
    this.source = source;
    this.line = line;
    this.id = id;
    this.name = name;
    this.bytes = bytes;
  }

  Optional<Part> part(String shortName) {
    return parts.stream().filter(part -> part.shortName.equals(shortName)).findFirst();
  }

  BusDescription.Layout layout(boolean markedFd, double cycleMs) {
    if (fault != null) {
      throw fault;
    }
    boolean extended = (id & EXTENDED) != 0;
    if ((id & ~EXTENDED) >>> (extended ? 29 : 11) != 0) {
      throw new InputException(
          source,
          line,
          "the id of " + name + " is too large; an extended id has up to 29 bits, and bit 31 set");
    }
    if (bytes > CanText.MOST_BYTES) {
      throw new InputException(
          source,
          line,
          name + " has " + bytes + " bytes, and a frame has at most " + CanText.MOST_BYTES);
    }
    byte[] blank = new byte[CanText.frameLength(bytes)];
    Map<String, BusSignal> signals = new LinkedHashMap<>();
    for (Part part : parts) {
      BusSignal signal = signal(part);
      signals.values().stream()
          .filter(other -> overlap(signal, other))
          .findAny()
          .ifPresent(
              other -> {
                throw new InputException(
                    source, part.line, part.name + " overlaps " + other.name());
              });
      if (signals.put(part.name, signal) != null) {
        throw new InputException(source, part.line, name + " has two signals called " + part.name);
      }
      if (part.ranges.isEmpty()) {
        part.field.encode(blank, part.startRaw * part.field.factor() + part.field.offset());
      }
    }
    return new BusDescription.Layout(
        new BusMessage.Label(id & ~EXTENDED, extended, markedFd || bytes > 8),
        Declared.Way.EITHER,
        blank,
        Math.round(1e3 * cycleMs),
        0,
        signals,
        List.of(),
        null);
  }

  private BusSignal signal(Part part) {
    BitField field = part.field;
    boolean sized =
        field.coding() == BitField.Coding.FLOAT
            ? field.bits() == Float.SIZE || field.bits() == Double.SIZE
            : field.bits() >= 1 && field.bits() <= Long.SIZE;
    if (!sized || field.factor() == 0 || !Double.isFinite(field.factor() + field.offset())) {
      throw new InputException(
          source,
          part.line,
          part.name + " needs 1 to 64 bits, or 32 or 64 as a float, and a factor other than 0");
    }
    if (field.bytesNeeded() > bytes) {
      throw new InputException(
          source, part.line, part.name + " ends beyond the " + bytes + " bytes of " + name);
    }
    List<BusSignal.Selector> selectors = new ArrayList<>();
    for (Part below = part; !below.ranges.isEmpty(); ) {
      Part selected = below;
      Part above =
          parts.stream()
              .filter(
                  other ->
                      selected.selector.isEmpty()
                          ? other.multiplexer && other.ranges.isEmpty()
                          : other.shortName.equals(selected.selector))
              .findFirst()
              .orElse(null);
      if (above == null || selectors.size() == parts.size()) {
        throw new InputException(source, part.line, "no multiplexer selects " + part.name);
      }
      selectors.add(new BusSignal.Selector(above.field, below.ranges));
      below = above;
    }
    boolean limited = part.min < part.max && part.min < field.most() && part.max > field.least();
    return new BusSignal(
        part.name,
        field,
        limited ? Math.max(part.min, field.least()) : field.least(),
        limited ? Math.min(part.max, field.most()) : field.most(),
        selectors);
  }

  private static boolean overlap(BusSignal one, BusSignal other) {
    return bits(one.field()).intersects(bits(other.field()))
        && one.selectors().stream()
            .allMatch(
                own ->
                    other.selectors().stream()
                        .noneMatch(
                            its ->
                                its.field().equals(own.field())
                                    && !meet(own.ranges(), its.ranges())));
  }

  private static boolean meet(List<Long> one, List<Long> other) {
    for (int i = 0; i < one.size(); i += 2) {
      for (int j = 0; j < other.size(); j += 2) {
        if (one.get(i) <= other.get(j + 1) && other.get(j) <= one.get(i + 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private static BitSet bits(BitField field) {
    BitSet bits = new BitSet();
    IntStream.range(0, field.bits()).forEach(bit -> bits.set(field.position(bit)));
    return bits;
  }
}
