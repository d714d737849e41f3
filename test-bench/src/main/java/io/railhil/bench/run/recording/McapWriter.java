package io.railhil.bench.run.recording;

import com.github.luben.zstd.Zstd;
import io.railhil.proto.Release;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * Wraps batches of message records in indexed chunks, and ends the file with its summary. The index
 * of chunks waits in a scratch file, so that memory does not grow with the run.
 */
final class McapWriter implements Spool.Sink {
  private static final int QUICKEST_LEVEL = 1;
  private static final String METADATA_NAME = "railhil";
  private static final int FOOTER_BYTES = 2 * Long.BYTES + Integer.BYTES;

  private final McapFields schemas = new McapFields();
  private final McapFields channels = new McapFields();
  private final McapFields metadataIndex = new McapFields();
  private final McapFields[] entries = new McapFields[Topic.IDS];
  private final McapFields indexes = new McapFields();
  private final long[] counts = new long[Topic.IDS];
  private final FileChannel chunkIndexes;
  private final String compression;
  private byte[] packed = {};
  private OutputStream out;
  private long position;
  private long chunks;
  private long startNs;
  private long endNs;

  McapWriter(
      OutputStream out,
      Path scratch,
      List<String> signals,
      Map<String, String> metadata,
      boolean compressed)
      throws IOException {
    compression = compressed ? Mcap.ZSTD : "";
    this.out = out;
    Arrays.setAll(entries, id -> new McapFields());
    for (Topic topic : Topic.values()) {
      Schemas.Schema schema = Schemas.of(topic, signals);
      schemas.record(
          Mcap.SCHEMA,
          new McapFields()
              .u16(topic.id)
              .string(schema.name())
              .string("protobuf")
              .blob(schema.files().toByteArray()));
      channels.record(
          Mcap.CHANNEL,
          new McapFields()
              .u16(topic.id)
              .u16(topic.id)
              .string(topic.path)
              .string("protobuf")
              .map(Map.of("format", Topic.FORMAT)));
    }
    out.write(Mcap.MAGIC);
    position = Mcap.MAGIC.length;
    put(Mcap.HEADER, new McapFields().string("").string("railhil " + Release.VERSION));
    long metadataAt = position;
    put(Mcap.METADATA, new McapFields().string(METADATA_NAME).map(metadata));
    metadataIndex.record(
        Mcap.METADATA_INDEX,
        new McapFields().u64(metadataAt).u64(position - metadataAt).string(METADATA_NAME));
    put(schemas);
    put(channels);
    chunkIndexes =
        FileChannel.open(
            scratch,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Writes one chunk. The messages' times never fall. */
  @Override
  public void write(ByteBuffer messages) throws IOException {
    int size = messages.remaining();
    long firstNs = timeAt(messages, messages.position());
    index(messages);
    startNs = chunks++ == 0 ? firstNs : startNs;

    CRC32 crc = new CRC32();
    crc.update(messages.duplicate());
    ByteBuffer stored = compression.isEmpty() ? messages : compress(messages);
    int storedSize = stored.remaining();
    McapFields head =
        new McapFields()
            .u64(firstNs)
            .u64(endNs)
            .u64(size)
            .u32(crc.getValue())
            .string(compression)
            .u64(storedSize);
    long chunkAt = position;
    put(new McapFields().u8(Mcap.CHUNK).u64((long) head.size() + storedSize).append(head));
    out.write(stored.array(), stored.arrayOffset() + stored.position(), storedSize);
    position += storedSize;

    McapFields offsets = new McapFields();
    indexes.clear();
    for (int id = 0; id < entries.length; id++) {
      if (entries[id].size() > 0) {
        offsets.u16(id).u64(position + indexes.size());
        indexes.u8(Mcap.MESSAGE_INDEX).u64(Short.BYTES + Integer.BYTES + (long) entries[id].size());
        indexes.u16(id).sized(entries[id]);
        entries[id].clear();
      }
    }
    McapFields place =
        new McapFields().u64(firstNs).u64(endNs).u64(chunkAt).u64(position - chunkAt);
    place.sized(offsets).u64(indexes.size()).string(compression).u64(storedSize).u64(size);
    put(indexes);
    new McapFields()
        .record(Mcap.CHUNK_INDEX, place)
        .writeTo(Channels.newOutputStream(chunkIndexes));
  }

  private ByteBuffer compress(ByteBuffer messages) {
    int most = (int) Zstd.compressBound(messages.remaining());
    packed = packed.length < most ? new byte[most] : packed;
    long size =
        Zstd.compressByteArray(
            packed,
            0,
            packed.length,
            messages.array(),
            messages.arrayOffset() + messages.position(),
            messages.remaining(),
            QUICKEST_LEVEL);
    return ByteBuffer.wrap(packed, 0, (int) size);
  }

  private void index(ByteBuffer messages) {
    for (int at = messages.position(); at < messages.limit(); ) {
      int id = messages.getShort(at + Mcap.PREFIX_BYTES);
      endNs = timeAt(messages, at);
      entries[id].u64(endNs).u64(at - messages.position());
      counts[id]++;
      at += Mcap.PREFIX_BYTES + (int) messages.getLong(at + 1);
    }
  }

  private static long timeAt(ByteBuffer messages, int at) {
    return messages.getLong(at + Mcap.PREFIX_BYTES + Short.BYTES + Integer.BYTES);
  }

  @Override
  public void complete() throws IOException {
    put(Mcap.DATA_END, new McapFields().u32(0)); // Each chunk has its own checksum.
    CRC32 crc = new CRC32();
    out = new CheckedOutputStream(out, crc);
    long summaryAt = position;
    McapFields groups = new McapFields();
    putGroup(Mcap.SCHEMA, schemas, groups);
    putGroup(Mcap.CHANNEL, channels, groups);
    putGroup(Mcap.STATISTICS, statistics(), groups);
    putGroup(Mcap.METADATA_INDEX, metadataIndex, groups);
    if (chunks > 0) {
      locate(Mcap.CHUNK_INDEX, chunkIndexes.size(), groups);
      position += Channels.newInputStream(chunkIndexes.position(0)).transferTo(out);
    }
    long groupsAt = position;
    put(groups.u8(Mcap.FOOTER).u64(FOOTER_BYTES).u64(summaryAt).u64(groupsAt));
    put(new McapFields().u32(crc.getValue()));
    out.write(Mcap.MAGIC);
  }

  private McapFields statistics() {
    McapFields byChannel = new McapFields();
    for (Topic topic : Topic.values()) {
      byChannel.u16(topic.id).u64(counts[topic.id]);
    }
    int topics = Topic.values().length;
    McapFields totals = new McapFields().u64(Arrays.stream(counts).sum()).u16(topics).u32(topics);
    totals.u32(/* attachments */ 0).u32(/* metadata records */ 1).u32(chunks);
    return new McapFields()
        .record(Mcap.STATISTICS, totals.u64(startNs).u64(endNs).sized(byChannel));
  }

  private void putGroup(byte opcode, McapFields records, McapFields groups) throws IOException {
    locate(opcode, records.size(), groups);
    put(records);
  }

  private void locate(byte opcode, long length, McapFields groups) {
    groups.record(Mcap.SUMMARY_OFFSET, new McapFields().u8(opcode).u64(position).u64(length));
  }

  private void put(byte opcode, McapFields content) throws IOException {
    put(new McapFields().record(opcode, content));
  }

  private void put(McapFields fields) throws IOException {
    fields.writeTo(out);
    position += fields.size();
  }

  @Override
  public void close() throws IOException {
    chunkIndexes.close();
  }
}
