package io.railhil.bridge.bus;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CAN frames as text: SLCAN's lines, and those of a candump log. */
public final class CanText {
  public static final int MOST_BYTES = 64;

  /** The bit rates of SLCAN's commands S0 to S8. */
  public static final List<Integer> SLCAN_KBPS = List.of(10, 20, 50, 100, 125, 250, 500, 800, 1000);

  private static final List<Integer> LENGTHS =
      List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, MOST_BYTES);
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final Pattern SLCAN =
      Pattern.compile(
          "(?:([tdb])(\\p{XDigit}{3})|([TDB])(\\p{XDigit}{8}))(\\p{XDigit})(\\p{XDigit}*+)");
  private static final int STAMP_DIGITS = 4;

  /** A data frame. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record DataFrame(BusMessage.Label label, byte[] data) {}

  private CanText() {}

  /** Returns the shortest length of a frame that holds so many bytes. */
  public static int frameLength(int bytes) {
    return LENGTHS.get(code(bytes));
  }

  private static int code(int bytes) {
    int code = 0;
    while (LENGTHS.get(code) < bytes) {
      code++;
    }
    return code;
  }

  private static String id(BusMessage.Label label) {
    return HEX.toHexDigits((int) label.id()).substring(label.extended() ? 0 : 5);
  }

  /** Returns a frame's line, with its carriage return. An FD frame switches its bit rate. */
  public static String slcan(BusMessage.Label label, byte[] data) {
    char kind = label.fd() ? 'b' : 't';
    return (label.extended() ? Character.toUpperCase(kind) : kind)
        + id(label)
        + HEX.toLowHexDigit(code(data.length))
        + HEX.formatHex(data)
        + '\r';
  }

  /**
   * Reads a line without its end. Commands, replies, remote frames and broken lines give nothing.
   */
  public static Optional<DataFrame> fromSlcan(CharSequence line) {
    Matcher parts = SLCAN.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    boolean extended = parts.group(3) != null;
    boolean fd = Character.toLowerCase(line.charAt(0)) != 't';
    long id = Long.parseLong(parts.group(extended ? 4 : 2), 16);
    int digits = 2 * LENGTHS.get(Integer.parseInt(parts.group(5), 16));
    int extra = parts.group(6).length() - digits;
    if ((extra != 0 && extra != STAMP_DIGITS)
        || id >>> (extended ? 29 : 11) != 0
        || (!fd && digits > 16)) {
      return Optional.empty();
    }
    return Optional.of(
        new DataFrame(
            new BusMessage.Label(id, extended, fd), HEX.parseHex(parts.group(6), 0, digits)));
  }

  static String candump(long epochUs, String channel, DataFrame frame) {
    return "("
        + epochUs / 1_000_000
        + "."
        + Long.toString(1_000_000 + epochUs % 1_000_000).substring(1)
        + ") "
        + channel
        + " "
        + id(frame.label())
        + (frame.label().fd() ? "##1" : "#")
        + HEX.formatHex(frame.data())
        + "\n";
  }
}
