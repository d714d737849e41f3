package io.railhil.bridge.bus;

/**
 * A cyclic redundancy check of 1 to 32 bits.
 *
 * @param reflected true if each byte, and the result, go lowest bit first
 */
public record Crc(int bits, long polynomial, long initial, long finalXor, boolean reflected) {
  /**
   * Returns the usual one of a width: SAE J1850, CCITT or IEEE 802.3. Another width has a
   * polynomial of 0.
   */
  public static Crc usual(int bits) {
    return switch (bits) {
      case 8 -> new Crc(bits, 0x1D, 0xFF, 0xFF, false);
      case 16 -> new Crc(bits, 0x1021, 0xFFFF, 0, false);
      case 32 -> new Crc(bits, 0x04C11DB7, 0xFFFFFFFFL, 0xFFFFFFFFL, true);
      default -> new Crc(bits, 0, 0, 0, false);
    };
  }

  public long of(byte[] data, int length) {
    long mask = (1L << bits) - 1;
    long register = initial;
    for (int i = 0; i < length; i++) {
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        long in = data[i] >> (reflected ? bit : Byte.SIZE - 1 - bit) & 1;
        register =
            ((register << 1) ^ ((register >>> (bits - 1) & 1) == in ? 0 : polynomial)) & mask;
      }
    }
    return (reflected ? Long.reverse(register) >>> (Long.SIZE - bits) : register) ^ finalXor;
  }
}
