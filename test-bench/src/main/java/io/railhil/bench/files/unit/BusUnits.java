package io.railhil.bench.files.unit;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bridge.bus.BusMessage;
import io.railhil.bridge.bus.BusPlan;
import io.railhil.bridge.bus.CanText;
import io.railhil.bridge.bus.TrdpPacket;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.unit.Binding;
import io.railhil.proto.Identity;
import io.railhil.proto.Role;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the unit file of a unit on CAN or TRDP. */
final class BusUnits {
  private static final int MAX_MESSAGES = 500;

  private BusUnits() {}

  static Unit read(Path file, Node root, Role<?, ?> role) {
    Path folder = TextFiles.folderOf(file);
    boolean trdp = root.has("trdp");
    Node bus =
        trdp
            ? root.get("trdp").allow("xml", "listen", "unit", "lengths")
            : root.get("can").allow("dbc", "slcan", "socketcan", "kbps", "data_kbps");
    Path described = TextFiles.named(bus.get(trdp ? "xml" : "dbc"), folder, trdp ? "XML" : "DBC");
    BusDescription description =
        trdp ? TrdpDevice.read(described, lengths(bus.section("lengths"))) : Dbc.read(described);
    // A message's own fault says more than that its signal is unknown.
    root.find("signals").stream()
        .flatMap(lines -> lines.list().stream())
        .flatMap(line -> line.find("signal").stream())
        .map(signal -> messageOf(signal.text()))
        .distinct()
        .filter(description.messageNames()::contains)
        .forEach(description::layout);
    Map<String, Declared> declared = description.declared();
    Bindings bindings = UnitFiles.bindings(root, role, declared);
    BusPlan plan =
        new BusPlan(
            trdp
                ? new BusPlan.Trdp(endpoint(bus.get("listen"), ""), endpoint(bus.get("unit"), ""))
                : canPort(bus),
            messages(root, description, bindings, trdp),
            bindings.list,
            Duration.ofMillis(Math.round(1e3 * root.numberOr("settle_s", 0, 600, 1))),
            reset(root, folder),
            folder);
    Identity identity =
        UnitFiles.identity(
            root.find("name").map(Node::text).orElse(String.valueOf(file.getFileName())),
            "("
                + (trdp ? "TRDP" : "CAN")
                + ", unit file "
                + UnitFiles.shortHash(file)
                + ", description "
                + UnitFiles.shortHash(described)
                + ")");
    return new Unit(
        file.toString(),
        role,
        identity,
        declared,
        bindings.list,
        bindings.ownNames,
        new Unit.OnBus(plan));
  }

  private static String messageOf(String signal) {
    return signal.replaceFirst("(?s)\\..*", "");
  }

  private static Map<String, Integer> lengths(Node given) {
    return given.keys().stream()
        .collect(
            Collectors.toMap(
                key -> key, key -> given.get(key).integer(0, TrdpPacket.MOST_DATASET_BYTES)));
  }

  private static List<BusMessage> messages(
      Node root, BusDescription description, Bindings bindings, boolean trdp) {
    Node entries = root.section("messages");
    Map<String, MessageReader> readers = new LinkedHashMap<>();
    for (int i = 0; i < bindings.list.size(); i++) {
      Binding binding = bindings.list.get(i);
      Node line = bindings.lineOfSignal.get(binding.signal());
      if (line != null) {
        readers
            .computeIfAbsent(
                messageOf(binding.signal()),
                name ->
                    new MessageReader(
                        name,
                        description.layout(name),
                        entries.find(name).orElseGet(() -> line.section(name))))
            .carry(i, binding, line);
      }
    }
    for (String name : entries.keys()) {
      if (!description.messageNames().contains(name)) {
        throw entries
            .get(name)
            .error(Suggestions.unknown("message", name, description.messageNames()));
      }
      readers.computeIfAbsent(
          name, key -> new MessageReader(key, description.layout(key), entries.get(key)));
    }
    if (readers.size() > MAX_MESSAGES) {
      throw root.error("a unit has at most " + MAX_MESSAGES + " messages");
    }
    return readers.values().stream().map(reader -> reader.message(trdp)).toList();
  }

  private static BusPlan.Port canPort(Node can) {
    if (can.has("slcan") == can.has("socketcan")) {
      throw can.error("exactly one of these keys is needed here: slcan, socketcan");
    }
    BusPlan.Rates rates =
        new BusPlan.Rates(
            can.find("kbps").map(it -> it.integer(10, 1000)).orElse(500),
            can.find("data_kbps").map(it -> it.integer(10, 12_000)).orElse(2000));
    if (can.has("socketcan")) {
      return new BusPlan.SocketCan(can.get("socketcan").text(), rates);
    }
    if (!CanText.SLCAN_KBPS.contains(rates.kbps())) {
      throw can.get("kbps").error("SLCAN has only the bit rates " + CanText.SLCAN_KBPS);
    }
    Node device = can.get("slcan");
    return new BusPlan.Slcan(
        device.text(), device.text().contains("://") ? endpoint(device, "tcp") : null, rates);
  }

  private static Endpoint endpoint(Node node, String scheme) {
    try {
      Endpoint endpoint =
          scheme.isEmpty() ? Endpoint.parse(node.text()) : Endpoint.parseUrl(scheme, node.text());
      if (endpoint.port() == 0 || endpoint.host().matches("2(2[4-9]|3\\d)(\\.\\d+){3}")) {
        throw node.error(
            "this needs a port other than 0, and the address of one host: multicast is not supported");
      }
      return endpoint;
    } catch (IllegalArgumentException e) {
      throw node.error(
          String.valueOf(e.getMessage()).replace("1883", scheme.isEmpty() ? "17224" : "5100"));
    }
  }

  /** A program that is named with a folder is looked for beside the unit file. */
  private static List<String> reset(Node root, Path folder) {
    List<Node> words = root.find("reset").map(list -> list.list(1, 100)).orElse(List.of());
    List<String> command = new ArrayList<>(words.stream().map(Node::text).toList());
    if (!command.isEmpty() && command.get(0).matches(".*[/\\\\].*")) {
      command.set(0, TextFiles.named(words.get(0), folder, "program").toAbsolutePath().toString());
    }
    return command;
  }
}
