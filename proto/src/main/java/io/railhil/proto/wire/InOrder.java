package io.railhil.proto.wire;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import java.nio.ByteBuffer;

/**
 * Reads proto3 fields from a little-endian buffer without allocating, if they come as every common
 * encoder writes them: once each, by rising number, with lists packed. A field that is not next is
 * taken as left out. So whatever else a message holds stays unread, and the caller can see that.
 */
public final class InOrder {
  private static final int MAX_VARINT_BYTES = 10;

  private InOrder() {}

  public static float float32(ByteBuffer in, int field) {
    return Float.intBitsToFloat(fixed32(in, field));
  }

  public static int fixed32(ByteBuffer in, int field) {
    return opens(in, field, WireFormat.WIRETYPE_FIXED32, Integer.BYTES) ? in.getInt() : 0;
  }

  public static long fixed64(ByteBuffer in, int field) {
    return opens(in, field, WireFormat.WIRETYPE_FIXED64, Long.BYTES) ? in.getLong() : 0;
  }

  public static long uint64(ByteBuffer in, int field) {
    int start = in.position();
    if (opens(in, field, WireFormat.WIRETYPE_VARINT, 1) && hasVarint(in)) {
      return varint(in);
    }
    in.position(start);
    return 0;
  }

  public static int uint32(ByteBuffer in, int field) {
    return (int) uint64(in, field);
  }

  public static int sint32(ByteBuffer in, int field) {
    return CodedInputStream.decodeZigZag32(uint32(in, field));
  }

  public static boolean bool(ByteBuffer in, int field) {
    return uint64(in, field) != 0;
  }

  /** Fills a list. One of another length stays unread. */
  public static void floats(ByteBuffer in, int field, float[] values) {
    floats(in, field, values, values.length);
  }

  private static void floats(ByteBuffer in, int field, float[] values, int fewest) {
    int start = in.position();
    long bytes =
        opens(in, field, WireFormat.WIRETYPE_LENGTH_DELIMITED, 1) && hasVarint(in)
            ? varint(in)
            : -1;
    long count = bytes / Float.BYTES;
    if (bytes < 0
        || bytes % Float.BYTES != 0
        || count < fewest
        || count > values.length
        || in.remaining() < bytes) {
      in.position(start);
      count = 0;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = i < count ? in.getFloat() : 0;
    }
  }

  /** Fills a list from a shorter one too, and the rest with zeros. */
  public static void trimmedFloats(ByteBuffer in, int field, float[] values) {
    floats(in, field, values, 0);
  }

  /** Returns whether a whole varint is next. */
  public static boolean hasVarint(ByteBuffer in) {
    for (int i = 0; i < Math.min(in.remaining(), MAX_VARINT_BYTES); i++) {
      if (in.get(in.position() + i) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Reads the varint that {@link #hasVarint} has found. */
  public static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Passes the field's tag, if it is next and has at least so many bytes after it. */
  private static boolean opens(ByteBuffer in, int field, int wireType, int bytes) {
    int start = in.position();
    if (hasVarint(in) && varint(in) == ((long) field << 3 | wireType) && in.remaining() >= bytes) {
      return true;
    }
    in.position(start);
    return false;
  }
}
