package io.railhil.bridge.bus;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/** A packet of TRDP process data: a header of 40 bytes, and a dataset padded to a multiple of 4. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TrdpPacket(long sequence, long comId, byte[] dataset) {
  public static final int MOST_DATASET_BYTES = 1432;

  private static final int HEADER_BYTES = 40;
  private static final int CRC_AT = 36;
  private static final short VERSION = 0x0100;
  private static final short PROCESS_DATA = 'P' << 8 | 'd';

  public byte[] encode() {
    ByteBuffer packet = ByteBuffer.allocate(HEADER_BYTES + (dataset.length + 3) / 4 * 4);
    packet
        .putInt((int) sequence)
        .putShort(VERSION)
        .putShort(PROCESS_DATA)
        .putInt((int) comId)
        .putInt(20, dataset.length)
        .put(HEADER_BYTES, dataset);
    return packet.putInt(CRC_AT, headerCrc(packet.array())).array();
  }

  /** The CRC is stored little-endian, unlike all else. */
  private static int headerCrc(byte[] packet) {
    CRC32 crc = new CRC32();
    crc.update(packet, 0, CRC_AT);
    return Integer.reverseBytes((int) crc.getValue());
  }

  /** Returns the ComId that some bytes would have, or −1 if they are too few. */
  static long comIdOf(byte[] bytes) {
    return bytes.length < 12 ? -1 : Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt(8));
  }

  /**
   * Reads a datagram.
   *
   * @throws IllegalArgumentException with the reason, if it is no process data of this consist
   */
  public static TrdpPacket decode(byte[] bytes) {
    ByteBuffer packet = ByteBuffer.wrap(bytes);
    require(bytes.length >= HEADER_BYTES, "too short for a header");
    require(packet.getInt(CRC_AT) == headerCrc(bytes), "a wrong header CRC");
    require(bytes[4] == VERSION >> 8, "another major version of TRDP");
    require(packet.getShort(6) == PROCESS_DATA, "a type other than Pd");
    require(packet.getLong(12) == 0, "a topology counter other than 0");
    int length = packet.getInt(20);
    require(
        length >= 0 && length <= MOST_DATASET_BYTES && length <= bytes.length - HEADER_BYTES,
        "a dataset length beyond its end");
    return new TrdpPacket(
        Integer.toUnsignedLong(packet.getInt(0)),
        comIdOf(bytes),
        Arrays.copyOfRange(bytes, HEADER_BYTES, HEADER_BYTES + length));
  }

  private static void require(boolean sound, String otherwise) {
    if (!sound) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
