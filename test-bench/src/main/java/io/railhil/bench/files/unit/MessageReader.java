package io.railhil.bench.files.unit;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bridge.bus.BitField;
import io.railhil.bridge.bus.BusMessage;
import io.railhil.bridge.bus.BusSignal;
import io.railhil.bridge.bus.Checksum;
import io.railhil.bridge.bus.Crc;
import io.railhil.bridge.bus.SdtTrailer;
import io.railhil.bridge.unit.Binding;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Makes one of a unit's messages from its layout, its bindings and its entry under {@code
 * messages}.
 */
final class MessageReader {
  private static final long LEAST_TIMEOUT_US = 100_000;
  private static final int TIMEOUT_PERIODS = 3;
  private static final long MOST_32 = 0xFFFFFFFFL;
  private static final int MOST_SDT_BYTES = 1000;

  private final String name;
  private final BusDescription.Layout layout;
  private final Node entry;
  private final Map<Integer, BusSignal> signals = new TreeMap<>();
  private final Set<Boolean> toUnit = new HashSet<>();

  MessageReader(String name, BusDescription.Layout layout, Node entry) {
    this.name = name;
    this.layout = layout;
    this.entry = entry.allow("from", "period_ms", "timeout_ms", "counter", "checksum", "sdt");
    entry
        .find("from")
        .ifPresent(from -> toUnit.add(from.choice(List.of("bench", "unit")).equals("bench")));
  }

  void carry(int place, Binding binding, Node line) {
    BusSignal signal = layout.signals().get(binding.signal().substring(name.length() + 1));
    if (signal == null || layout.lengths().contains(signal.field())) {
      throw line.error(binding.signal() + " is the length of an array, or beyond it");
    }
    boolean selects =
        layout.signals().values().stream()
            .flatMap(other -> other.selectors().stream())
            .anyMatch(selector -> selector.field().equals(signal.field()));
    if (selects && !binding.isCommand()) {
      throw line.error(binding.signal() + " is a multiplexer, which the bench sets by itself");
    }
    toUnit.add(!binding.isCommand());
    if (toUnit.size() > 1) {
      throw line.error(name + " would go both to the unit and from it; a message has one sender");
    }
    signals.put(place, signal);
  }

  BusMessage message(boolean trdp) {
    if (toUnit.isEmpty() && layout.way() == Declared.Way.EITHER) {
      throw entry.error(
          "no signal of " + name + " is mapped, so say who sends it, as from: bench or from: unit");
    }
    if (layout.periodUs() == 0 && !entry.has("period_ms")) {
      throw entry.error(
          "the description gives no period for "
              + name
              + "; give one here, as messages: { "
              + name
              + ": { period_ms: 10 } }");
    }
    double periodMs = entry.numberOr("period_ms", 1, 60_000, Math.max(1, layout.periodUs() / 1e3));
    double usualMs = Math.max(TIMEOUT_PERIODS * periodMs, LEAST_TIMEOUT_US / 1e3);
    double timeoutMs =
        entry.numberOr(
            "timeout_ms",
            periodMs,
            600_000,
            layout.timeoutUs() > 1e3 * periodMs ? layout.timeoutUs() / 1e3 : usualMs);
    if (entry.has("sdt") && !trdp) {
      throw entry.get("sdt").error("sdt goes with trdp");
    }
    SdtTrailer sdt = entry.has("sdt") || layout.sdt() != null ? sdt(entry.section("sdt")) : null;
    BusSignal counter = entry.find("counter").map(this::guardSignal).orElse(null);
    Checksum checksum = entry.find("checksum").map(this::checksum).orElse(null);
    if (checksum != null
        && (sdt != null || (counter != null && counter.field().equals(checksum.field())))) {
      throw entry
          .get("checksum")
          .error(
              "a checksum needs a signal of its own, and does not go with SDT, which has its own");
    }
    return new BusMessage(
        name,
        layout.label(),
        toUnit.isEmpty() ? layout.way() == Declared.Way.INPUT : toUnit.contains(true),
        layout.blank(),
        Math.round(periodMs * 1e6),
        Math.round(timeoutMs * 1e6),
        signals,
        new BusMessage.Safeguards(counter, checksum, sdt, layout.lengths()));
  }

  private BusSignal guardSignal(Node named) {
    BusSignal signal = layout.signals().get(named.text());
    if (signal == null) {
      throw named.error(
          Suggestions.unknown("signal of " + name, named.text(), layout.signals().keySet()));
    }
    BitField field = signal.field();
    if (field.coding() != BitField.Coding.UNSIGNED
        || field.bits() > Integer.SIZE
        || field.factor() < 0
        || !signal.selectors().isEmpty()
        || signals.containsValue(signal)) {
      throw named.error(
          "a counter or a checksum needs an unsigned signal of up to 32 bits, which is neither multiplexed nor mapped to a field");
    }
    return signal;
  }

  private Checksum checksum(Node node) {
    node.allow("signal", "type", "polynomial", "initial", "final_xor", "reflected");
    BitField field = guardSignal(node.get("signal")).field();
    Checksum.Method method =
        Checksum.Method.valueOf(
            node.get("type").choice(List.of("xor", "sum", "crc")).toUpperCase(Locale.ROOT));
    Crc usual = Crc.usual(field.bits());
    if (method != Checksum.Method.CRC) {
      node.allow("signal", "type");
      return new Checksum(field, method, usual);
    }
    long most = (1L << field.bits()) - 1;
    return new Checksum(
        field,
        method,
        new Crc(
            field.bits(),
            whole(node, "polynomial", most, usual.polynomial() == 0 ? -1 : usual.polynomial()),
            whole(node, "initial", most, usual.initial()),
            whole(node, "final_xor", most, usual.finalXor()),
            node.find("reflected").map(Node::bool).orElse(usual.reflected())));
  }

  /** Reads a number that may be hexadecimal. Without a default, given as −1, the key is needed. */
  private static long whole(Node map, String key, long most, long byDefault) {
    if (!map.has(key) && byDefault >= 0) {
      return byDefault;
    }
    Node node = map.get(key);
    return (node.text().matches("0[xX]\\p{XDigit}{1,8}")
            ? node.saying(Long.decode(node.text()).toString())
            : node)
        .whole(0, most);
  }

  private SdtTrailer sdt(Node node) {
    node.allow("smi", "consist", "topology_counter", "sid", "version");
    int bytes = layout.blank().length;
    if (bytes < SdtTrailer.BYTES
        || bytes > MOST_SDT_BYTES
        || bytes % 4 != 0
        || signals.values().stream()
            .anyMatch(signal -> signal.field().bytesNeeded() > bytes - SdtTrailer.BYTES)) {
      throw node.error(
          "under SDT, the dataset of "
              + name
              + " must have 16 to 1000 bytes, a multiple of 4, and its last 16 must be left for the trailer");
    }
    byte[] consist =
        node.find("consist").map(Node::text).orElse("").getBytes(StandardCharsets.UTF_8);
    if (consist.length > SdtTrailer.CONSIST_BYTES) {
      throw node.get("consist")
          .error("a consist's id is text of up to 16 bytes; for any other, give the sid");
    }
    XmlElement stated = layout.sdt();
    long version = whole(node, "version", 0xFFFF, stated == null ? 1 : stated.wholeOr("udv", 1));
    long sid =
        node.has("sid")
            ? whole(node, "sid", MOST_32, -1)
            : SdtTrailer.sid(
                whole(node, "smi", MOST_32, stated == null ? -1 : stated.wholeOr("smi1", -1)),
                consist,
                whole(node, "topology_counter", MOST_32, 0));
    return new SdtTrailer(
        sid,
        (int) (version < 256 ? version << 8 : version),
        (int) Math.min(1000, stated == null ? 3 : stated.wholeOr("n-rxsafe", 3)));
  }
}
