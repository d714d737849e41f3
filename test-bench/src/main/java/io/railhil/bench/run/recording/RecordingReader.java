package io.railhil.bench.run.recording;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import com.google.protobuf.ByteString;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.TextFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Reads a recording's messages in the order they were written, a chunk at a time. It needs no
 * index, so it reads a file that was cut short up to its last whole chunk. Damage is bad input.
 */
public final class RecordingReader implements AutoCloseable {
  /** An encoded protobuf message. */
  public record Entry(Topic topic, long timeUs, ByteString data) {}

  private static final int MAX_RECORD_BYTES = 16 << 20;

  private final String source;
  private final InputStream in;
  private final Map<Short, Topic> topics = new HashMap<>();
  private final int[] sequences = new int[Topic.IDS];
  private ByteBuffer records = ByteBuffer.allocate(0);
  private long recordAt;
  private long position;
  private boolean ended;
  private boolean whole;

  /** Opens a file, refusing one that is not MCAP. */
  public RecordingReader(Path file) {
    source = file.toString();
    try {
      in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
      if (!Arrays.equals(read(Mcap.MAGIC.length), Mcap.MAGIC)) {
        in.close();
        throw new InputException(source, "not an MCAP file; give a run's recording.mcap");
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Returns the next message, or null at the end. */
  public @Nullable Entry next() {
    try {
      while (records.hasRemaining() || !ended) {
        if (!records.hasRemaining()) {
          load();
          continue;
        }
        byte opcode = records.get();
        ByteBuffer content = take(records, records.getLong());
        Entry entry = opcode == Mcap.MESSAGE ? message(content) : null;
        if (entry != null) {
          return entry;
        }
        if (opcode == Mcap.CHANNEL) {
          channel(content);
        }
      }
      return null;
    } catch (BufferUnderflowException e) {
      throw damaged("a record is shorter than its fields");
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public long bytesRead() {
    return position;
  }

  /** Returns, after the last message, whether the file had its proper end. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns the error for something wrong in the part just read. */
  public InputException damaged(String cause) {
    return new InputException(source, "damaged near byte " + recordAt + ": " + cause);
  }

  /** Reads the file's next record. A chunk gives the records inside it. */
  private void load() throws IOException {
    recordAt = position;
    byte[] prefix = read(Mcap.PREFIX_BYTES);
    if (ended) {
      return;
    }
    long length = ByteBuffer.wrap(prefix).order(ByteOrder.LITTLE_ENDIAN).getLong(1);
    if (prefix[0] == 0 || length < 0 || length > MAX_RECORD_BYTES) {
      throw damaged("not a record of at most " + (MAX_RECORD_BYTES >> 20) + " MiB");
    }
    byte[] bytes = read((int) length);
    if (ended) {
      return;
    }
    if (prefix[0] == Mcap.CHUNK) {
      records = chunk(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
    } else if (prefix[0] == Mcap.FOOTER) {
      end();
    } else {
      records = ByteBuffer.allocate(prefix.length + bytes.length).order(ByteOrder.LITTLE_ENDIAN);
      records.put(prefix).put(bytes).flip();
    }
  }

  private void end() throws IOException {
    whole = Arrays.equals(read(Mcap.MAGIC.length), Mcap.MAGIC);
    ended = true;
    if (in.read() >= 0) {
      throw damaged("more follows the end of the recording");
    }
    if (topics.isEmpty()) {
      throw new InputException(source, "an MCAP file, but not one that railhil recorded");
    }
  }

  private byte[] read(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    position += bytes.length;
    ended = bytes.length < count;
    return bytes;
  }

  private ByteBuffer chunk(ByteBuffer content) {
    take(content, 2L * Long.BYTES); // Its times.
    long size = content.getLong();
    int expected = content.getInt();
    String compression = string(content);
    if (!compression.isEmpty() && !compression.equals(Mcap.ZSTD)) {
      throw new InputException(
          source,
          "its chunks are compressed, and not with zstd; give the file as railhil wrote it");
    }
    ByteBuffer stored = take(content, content.getLong());
    ByteBuffer inside = compression.isEmpty() ? stored : unpack(stored, size);
    CRC32 crc = new CRC32();
    crc.update(inside.duplicate());
    if (expected != 0 && expected != (int) crc.getValue()) {
      throw damaged("a chunk does not match its checksum");
    }
    return inside;
  }

  private ByteBuffer unpack(ByteBuffer packed, long size) {
    if (size < 0 || size > MAX_RECORD_BYTES) {
      throw damaged("not a chunk of at most " + (MAX_RECORD_BYTES >> 20) + " MiB");
    }
    byte[] bytes = new byte[(int) size];
    try {
      long length =
          Zstd.decompressByteArray(
              bytes, 0, bytes.length, packed.array(), packed.arrayOffset(), packed.remaining());
      return ByteBuffer.wrap(bytes, 0, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    } catch (ZstdException e) {
      throw damaged("a chunk cannot be unpacked");
    }
  }

  private void channel(ByteBuffer content) {
    short id = content.getShort();
    content.getShort(); // Its schema.
    String path = string(content);
    string(content); // Its encoding.
    ByteBuffer metadata = take(content, content.getInt());
    while (metadata.hasRemaining()) {
      String key = string(metadata);
      String value = string(metadata);
      if (key.equals("format") && value.startsWith("railhil-recording/")) {
        if (!value.equals(Topic.FORMAT)) {
          throw new InputException(
              source,
              "its format is %s; this railhil reads %s"
                  .formatted(Suggestions.printable(value), Topic.FORMAT));
        }
        Arrays.stream(Topic.values())
            .filter(topic -> topic.path.equals(path))
            .forEach(topic -> topics.put(id, topic));
      }
    }
  }

  private @Nullable Entry message(ByteBuffer content) {
    Topic topic = topics.get(content.getShort());
    if (topic == null) {
      return null;
    }
    if (content.getInt() != sequences[topic.id]++) {
      throw damaged("messages of " + topic.path + " are missing or out of order");
    }
    long timeUs = content.getLong() / 1000;
    content.getLong(); // Its publishing time.
    return new Entry(topic, timeUs, ByteString.copyFrom(content));
  }

  private static String string(ByteBuffer from) {
    return StandardCharsets.UTF_8.decode(take(from, from.getInt())).toString();
  }

  private static ByteBuffer take(ByteBuffer from, long length) {
    if (length < 0 || length > from.remaining()) {
      throw new BufferUnderflowException();
    }
    ByteBuffer part = from.slice(from.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
    from.position(from.position() + (int) length);
    return part;
  }

  private InputException unreadable(IOException cause) {
    return new InputException(source, "cannot be read: " + TextFiles.reason(cause));
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
