package io.railhil.bench.files.unit;

import io.railhil.bridge.bus.BitField;
import io.railhil.bridge.bus.BusMessage;
import io.railhil.bridge.bus.BusSignal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The messages that a DBC file or a TRDP device's XML declares. A fault in one matters only once
 * that is used.
 */
interface BusDescription {
  /**
   * A message as its description gives it.
   *
   * @param periodUs 0 if it is not given, as is timeoutUs
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Layout(
      BusMessage.Label label,
      Declared.Way way,
      byte[] blank,
      long periodUs,
      long timeoutUs,
      Map<String, BusSignal> signals,
      List<BitField> lengths,
      @Nullable XmlElement sdt) {}

  /** Returns every signal, as Message.Signal. */
  Map<String, Declared> declared();

  Set<String> messageNames();

  /** Returns a message that it has, or refuses it with the line at fault. */
  Layout layout(String message);
}
