package io.railhil.bridge.bus;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The last 16 bytes of a dataset under SDTv2: six zeros, the user data's version, a safe sequence
 * counter, and a CRC of all before it, seeded with the source's identifier.
 *
 * @param version its major number in the upper byte
 * @param longestJump how far the counter may go on between two packets
 */
public record SdtTrailer(long sid, int version, int longestJump) {
  public static final int BYTES = 16;
  public static final int CONSIST_BYTES = 16;

  private static final long POLYNOMIAL = 0xF4ACFB13L;

  /** Returns the identifier of a safe message in a consist, whose id is padded with zeros. */
  public static long sid(long messageId, byte[] consist, long topologyCounter) {
    ByteBuffer bytes =
        ByteBuffer.allocate(32)
            .putInt((int) messageId)
            .putInt(2)
            .put(Arrays.copyOf(consist, CONSIST_BYTES))
            .putInt((int) topologyCounter);
    return crc(0xFFFFFFFFL, bytes.array(), bytes.capacity());
  }

  private static long crc(long seed, byte[] data, int length) {
    return new Crc(Integer.SIZE, POLYNOMIAL, seed, 0, false).of(data, length);
  }

  public void seal(byte[] data, long counter) {
    int end = data.length;
    ByteBuffer.wrap(data).putLong(end - BYTES, version).putInt(end - 8, (int) counter);
    ByteBuffer.wrap(data).putInt(end - 4, (int) crc(sid, data, end - 4));
  }

  /** Returns the counter, or −1 if the CRC or the major version is wrong. */
  public long open(byte[] data) {
    int end = data.length;
    ByteBuffer bytes = ByteBuffer.wrap(data);
    boolean sound =
        bytes.getInt(end - 4) == (int) crc(sid, data, end - 4)
            && data[end - 10] == (byte) (version >> 8);
    return sound ? Integer.toUnsignedLong(bytes.getInt(end - 8)) : -1;
  }
}
