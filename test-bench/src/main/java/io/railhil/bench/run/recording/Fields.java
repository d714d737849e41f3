package io.railhil.bench.run.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** A growing run of MCAP's field types. */
final class Fields {
  private ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);

  Fields u8(byte value) {
    room(1).put(value);
    return this;
  }

  Fields u16(int value) {
    room(Short.BYTES).putShort((short) value);
    return this;
  }

  Fields u32(long value) {
    room(Integer.BYTES).putInt((int) value);
    return this;
  }

  Fields u64(long value) {
    room(Long.BYTES).putLong(value);
    return this;
  }

  Fields blob(byte[] value) {
    u32(value.length).room(value.length).put(value);
    return this;
  }

  Fields string(String value) {
    return blob(value.getBytes(StandardCharsets.UTF_8));
  }

  /** Appends an array or a map, given its entries. */
  Fields sized(Fields entries) {
    return u32(entries.size()).append(entries);
  }

  Fields map(Map<String, String> entries) {
    Fields pairs = new Fields();
    new TreeMap<>(entries).forEach((key, value) -> pairs.string(key).string(value));
    return sized(pairs);
  }

  Fields record(byte opcode, Fields content) {
    return u8(opcode).u64(content.size()).append(content);
  }

  int size() {
    return bytes.position();
  }

  void clear() {
    bytes.clear();
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes.array(), 0, size());
  }

  Fields append(Fields other) {
    room(other.size()).put(other.bytes.array(), 0, other.size());
    return this;
  }

  private ByteBuffer room(int more) {
    if (bytes.remaining() < more) {
      bytes =
          ByteBuffer.allocate(2 * (size() + more)).order(ByteOrder.LITTLE_ENDIAN).put(bytes.flip());
    }
    return bytes;
  }
}
