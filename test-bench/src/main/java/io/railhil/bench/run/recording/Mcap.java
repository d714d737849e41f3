package io.railhil.bench.run.recording;

/** The constants of the MCAP container, version 0: https://mcap.dev/spec. */
final class Mcap {
  static final byte[] MAGIC = {(byte) 0x89, 'M', 'C', 'A', 'P', '0', '\r', '\n'};

  static final String ZSTD = "zstd";

  static final byte HEADER = 0x01;
  static final byte FOOTER = 0x02;
  static final byte SCHEMA = 0x03;
  static final byte CHANNEL = 0x04;
  static final byte MESSAGE = 0x05;
  static final byte CHUNK = 0x06;
  static final byte MESSAGE_INDEX = 0x07;
  static final byte CHUNK_INDEX = 0x08;
  static final byte STATISTICS = 0x0B;
  static final byte METADATA = 0x0C;
  static final byte METADATA_INDEX = 0x0D;
  static final byte SUMMARY_OFFSET = 0x0E;
  static final byte DATA_END = 0x0F;

  /** Every record begins with its opcode and the length of the rest. */
  static final int PREFIX_BYTES = 1 + Long.BYTES;

  /** A message's channel, sequence number and two times, which come before its data. */
  static final int MESSAGE_FIELD_BYTES = Short.BYTES + Integer.BYTES + 2 * Long.BYTES;

  private Mcap() {}
}
