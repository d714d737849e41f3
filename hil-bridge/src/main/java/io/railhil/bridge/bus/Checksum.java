package io.railhil.bridge.bus;

import java.util.Arrays;

/**
 * A checksum over the rest of its message. Bytes that it fills are left out, and its bits in any
 * other count as 0.
 */
public record Checksum(BitField field, Method method, Crc crc) {
  /** How the bytes are combined. */
  public enum Method {
    XOR,
    SUM,
    CRC
  }

  /** Returns what it should be, with the help of a buffer as long as the message. */
  long expected(byte[] data, byte[] scratch) {
    Arrays.fill(scratch, (byte) -1);
    field.putRaw(scratch, 0);
    int count = 0;
    long sum = 0;
    for (int i = 0; i < scratch.length; i++) {
      if (scratch[i] != 0) {
        int own = data[i] & scratch[i] & 0xFF;
        scratch[count++] = (byte) own;
        sum = method == Method.XOR ? sum ^ own : sum + own;
      }
    }
    return (method == Method.CRC ? crc.of(scratch, count) : sum) & mask();
  }

  boolean holds(byte[] data, byte[] scratch) {
    return (field.raw(data) & mask()) == expected(data, scratch);
  }

  private long mask() {
    return (1L << field.bits()) - 1;
  }
}
