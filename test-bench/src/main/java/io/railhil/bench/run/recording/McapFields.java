package io.railhil.bench.run.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** A growing run of MCAP's field types. */
final class McapFields {
  private ByteBuffer bytes = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);

  McapFields u8(byte value) {
    room(1).put(value);
    return this;
  }

  McapFields u16(int value) {
    room(Short.BYTES).putShort((short) value);
    return this;
  }

  McapFields u32(long value) {
    room(Integer.BYTES).putInt((int) value);
    return this;
  }

  McapFields u64(long value) {
    room(Long.BYTES).putLong(value);
    return this;
  }

  McapFields blob(byte[] value) {
    u32(value.length).room(value.length).put(value);
    return this;
  }

  McapFields string(String value) {
    return blob(value.getBytes(StandardCharsets.UTF_8));
  }

  /** Appends an array or a map, given its entries. */
  McapFields sized(McapFields entries) {
    return u32(entries.size()).append(entries);
  }

  McapFields map(Map<String, String> entries) {
    McapFields pairs = new McapFields();
    new TreeMap<>(entries).forEach((key, value) -> pairs.string(key).string(value));
    return sized(pairs);
  }

  McapFields record(byte opcode, McapFields content) {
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

  McapFields append(McapFields other) {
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
