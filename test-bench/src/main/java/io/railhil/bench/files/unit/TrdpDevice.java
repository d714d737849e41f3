package io.railhil.bench.files.unit;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bridge.bus.BitField;
import io.railhil.bridge.bus.BusMessage;
import io.railhil.bridge.bus.BusSignal;
import io.railhil.bridge.bus.TrdpPacket;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the XML that describes a TRDP device. A message is named by its ComId, and the device is
 * the unit.
 */
final class TrdpDevice implements BusDescription {
  private static final int MAX_BYTES = 8 << 20;
  private static final int MAX_TELEGRAMS = 1000;
  private static final int MAX_LEVELS = 5;
  private static final long USUAL_TIMEOUT_US = 100_000;

  /** The types by their numbers, from 1. */
  private static final List<String> TYPES =
      List.of(
          "BOOL8",
          "CHAR8",
          "UTF16",
          "INT8",
          "INT16",
          "INT32",
          "INT64",
          "UINT8",
          "UINT16",
          "UINT32",
          "UINT64",
          "REAL32",
          "REAL64",
          "TIMEDATE32",
          "TIMEDATE48",
          "TIMEDATE64");

  private final Map<String, Telegram> telegrams = new LinkedHashMap<>();
  private final Map<String, XmlElement> datasets = new HashMap<>();
  private final Map<String, Integer> arrayLengths;

  private record Telegram(XmlElement element, XmlElement bus) {}

  /** Reads a file, given the length of each array that takes its own from the element before it. */
  static TrdpDevice read(Path file, Map<String, Integer> arrayLengths) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(file.toString(), "larger than the limit of 8 MiB");
      }
      return new TrdpDevice(XmlElement.parse(file.toString(), bytes), arrayLengths);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  TrdpDevice(XmlElement device, Map<String, Integer> arrayLengths) {
    this.arrayLengths = arrayLengths;
    for (XmlElement bus : device.all("bus-interface-list", "bus-interface")) {
      bus.all("telegram")
          .forEach(
              telegram ->
                  telegrams.putIfAbsent(telegram.text("com-id"), new Telegram(telegram, bus)));
    }
    device
        .all("data-set-list", "data-set")
        .forEach(
            dataset -> {
              datasets.putIfAbsent(dataset.text("name"), dataset);
              datasets.put(dataset.text("id"), dataset);
            });
    if (telegrams.isEmpty() || telegrams.size() > MAX_TELEGRAMS) {
      throw device.error(
          "a TRDP device has 1 to "
              + MAX_TELEGRAMS
              + " telegrams, under bus-interface-list and bus-interface");
    }
  }

  @Override
  public Set<String> messageNames() {
    return telegrams.keySet();
  }

  @Override
  public Map<String, Declared> declared() {
    Map<String, Declared> declared = new LinkedHashMap<>();
    telegrams.forEach(
        (comId, telegram) -> {
          Packing packing = new Packing(comId, false);
          try {
            packing.dataset(telegram.element(), telegram.element().text("data-set-id"), "", 1);
          } catch (InputException onlyIfUsed) {
            packing.units.clear();
          }
          packing.units.forEach(
              (name, unit) ->
                  declared.put(
                      comId + "." + name,
                      new Declared(comId + "." + name, way(telegram.element()), unit)));
        });
    return declared;
  }

  private static Declared.Way way(XmlElement telegram) {
    return switch (telegram.text("type")) {
      case "source" -> Declared.Way.OUTPUT;
      case "sink" -> Declared.Way.INPUT;
      default -> Declared.Way.EITHER;
    };
  }

  @Override
  public Layout layout(String comId) {
    Telegram telegram = Objects.requireNonNull(telegrams.get(comId));
    XmlElement element = telegram.element();
    Packing packing = new Packing(comId, true);
    packing.dataset(element, element.needed("data-set-id"), "", 1);
    long usualUs =
        telegram.bus().all("pd-com-parameter").stream()
            .mapToLong(it -> it.wholeOr("timeout-value", USUAL_TIMEOUT_US))
            .findFirst()
            .orElse(USUAL_TIMEOUT_US);
    Optional<XmlElement> timing = element.all("pd-parameter").stream().findFirst();
    long cycleUs = timing.map(it -> it.wholeOr("cycle", 0)).orElse(0L);
    long timeoutUs = timing.map(it -> it.wholeOr("timeout", 0)).orElse(0L);
    XmlElement sdt =
        Stream.of("source", "destination")
            .flatMap(end -> element.all(end, "sdt-parameter").stream())
            .findFirst()
            .orElse(null);
    return new Layout(
        new BusMessage.Label(element.whole("com-id"), false, false),
        way(element),
        Arrays.copyOf(packing.blank, packing.bytes),
        cycleUs,
        timeoutUs > 0 ? timeoutUs : usualUs > cycleUs ? usualUs : 0,
        packing.signals,
        packing.lengths,
        sdt);
  }

  /** Lays elements out one after another, without alignment. */
  private final class Packing {
    final Map<String, BusSignal> signals = new LinkedHashMap<>();
    final Map<String, String> units = new LinkedHashMap<>();
    final List<BitField> lengths = new ArrayList<>();
    final byte[] blank = new byte[TrdpPacket.MOST_DATASET_BYTES];
    int bytes;
    private final String comId;
    private final boolean strict;
    private @Nullable BitField last;

    Packing(String comId, boolean strict) {
      this.comId = comId;
      this.strict = strict;
    }

    void dataset(XmlElement user, String id, String prefix, int level) {
      XmlElement dataset = id.isEmpty() ? null : datasets.get(id);
      if (dataset == null || level > MAX_LEVELS || dataset.all("element").isEmpty()) {
        throw user.error(
            level > MAX_LEVELS
                ? "datasets nest more than " + MAX_LEVELS + " levels deep"
                : "there is no type or data-set " + Suggestions.quote(id) + " with elements");
      }
      int place = 0;
      for (XmlElement element : dataset.all("element")) {
        place++;
        String name =
            prefix + (element.text("name").isEmpty() ? "element" + place : element.text("name"));
        long size = element.wholeOr("array-size", 1);
        long count = size == 0 ? statedLength(element, name) : size;
        for (long i = 1; i <= count; i++) {
          element(element, size == 1 ? name : name + "[" + i + "]", level);
        }
      }
    }

    private long statedLength(XmlElement element, String name) {
      Integer length = arrayLengths.get(comId + "." + name);
      if (length == null && !strict) {
        return 1;
      }
      if (length == null || last == null || last.coding() == BitField.Coding.FLOAT) {
        throw element.error(
            name
                + " takes its length from the integer before it; give that in the unit file, as trdp: { lengths: { "
                + comId
                + "."
                + name
                + ": N } }");
      }
      last.putRaw(blank, length);
      lengths.add(last);
      return length;
    }

    private void element(XmlElement element, String name, int level) {
      String given = element.needed("type");
      boolean numbered = given.matches("[1-9]|1[0-6]");
      String type =
          numbered ? TYPES.get(Integer.parseInt(given) - 1) : given.replaceFirst("_LE$", "");
      if (type.matches("TIMEDATE(48|64)")) {
        number(element, name + ".seconds", "UINT32");
        number(
            element,
            name + (type.endsWith("48") ? ".ticks" : ".microseconds"),
            type.endsWith("48") ? "UINT16" : "UINT32");
      } else if (TYPES.contains(type) || type.matches("BITSET8|ANTIVALENT8")) {
        number(element, name, type);
      } else {
        dataset(element, given, name + ".", level + 1);
      }
    }

    private void number(XmlElement element, String name, String type) {
      int bits = Integer.parseInt(type.replaceAll("\\D", ""));
      if (bytes + bits / Byte.SIZE > blank.length) {
        throw element.error("the dataset is longer than the limit of " + blank.length + " bytes");
      }
      boolean bigEndian = !element.text("type").endsWith("_LE");
      boolean antivalent = type.equals("ANTIVALENT8");
      BitField.Coding coding =
          type.startsWith("REAL")
              ? BitField.Coding.FLOAT
              : type.startsWith("INT") ? BitField.Coding.SIGNED : BitField.Coding.UNSIGNED;
      double scale = element.numberOr("scale", 1);
      BitField field =
          new BitField(
              Byte.SIZE * bytes + (bigEndian ? 7 : 0),
              bits,
              bigEndian,
              coding,
              scale == 0 ? 1 : scale,
              antivalent ? -1 : element.numberOr("offset", 0));
      if (antivalent) {
        field.encode(blank, 0);
      }
      add(
          element,
          new BusSignal(
              name,
              field,
              antivalent ? 0 : field.least(),
              antivalent ? 1 : field.most(),
              List.of()));
      for (int bit = 0; type.equals("BITSET8") && bit < Byte.SIZE; bit++) {
        add(
            element,
            new BusSignal(
                name + ".bit" + bit,
                new BitField(Byte.SIZE * bytes + bit, 1, false, coding, 1, 0),
                0,
                1,
                List.of()));
      }
      bytes += bits / Byte.SIZE;
      last = field;
    }

    /** Spare elements often share a name, so a repeated one gets its byte's place. */
    private void add(XmlElement element, BusSignal signal) {
      String name =
          signals.containsKey(signal.name()) ? signal.name() + "@" + bytes : signal.name();
      signals.put(name, signal);
      units.put(name, element.text("unit"));
    }
  }
}
