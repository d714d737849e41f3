package io.railhil.proto.wire;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.WireFormat;
import java.nio.ByteBuffer;

/**
 * Appends proto3 fields to a little-endian buffer, leaving out defaults as protobuf does. {@link
 * CodedOutputStream} cannot be rewound, so it would cost an object or a copy for each frame.
 */
public final class Wire {
  private Wire() {}

  /** Appends a double, even if it is zero. */
  public static void float64(ByteBuffer out, int field, double value) {
    tag(out, field, WireFormat.WIRETYPE_FIXED64);
    out.putDouble(value);
  }

  public static void float32(ByteBuffer out, int field, float value) {
    fixed32(out, field, Float.floatToRawIntBits(value));
  }

  public static void floats(ByteBuffer out, int field, float[] values) {
    floats(out, field, values, values.length);
  }

  private static void floats(ByteBuffer out, int field, float[] values, int count) {
    if (count > 0) {
      tag(out, field, WireFormat.WIRETYPE_LENGTH_DELIMITED);
      varint(out, (long) count * Float.BYTES);
      for (int i = 0; i < count; i++) {
        out.putFloat(values[i]);
      }
    }
  }

  /** Appends a list without the zeros at its end. */
  public static void trimmedFloats(ByteBuffer out, int field, float[] values) {
    int count = values.length;
    while (count > 0 && values[count - 1] == 0) {
      count--;
    }
    floats(out, field, values, count);
  }

  public static void fixed32(ByteBuffer out, int field, int value) {
    if (value != 0) {
      tag(out, field, WireFormat.WIRETYPE_FIXED32);
      out.putInt(value);
    }
  }

  public static void fixed64(ByteBuffer out, int field, long value) {
    if (value != 0) {
      tag(out, field, WireFormat.WIRETYPE_FIXED64);
      out.putLong(value);
    }
  }

  public static void uint64(ByteBuffer out, int field, long value) {
    if (value != 0) {
      tag(out, field, WireFormat.WIRETYPE_VARINT);
      varint(out, value);
    }
  }

  public static void uint32(ByteBuffer out, int field, int value) {
    uint64(out, field, Integer.toUnsignedLong(value));
  }

  public static void sint32(ByteBuffer out, int field, int value) {
    uint32(out, field, CodedOutputStream.encodeZigZag32(value));
  }

  public static void bool(ByteBuffer out, int field, boolean value) {
    uint64(out, field, value ? 1 : 0);
  }

  public static void tag(ByteBuffer out, int field, int wireType) {
    varint(out, (long) field << 3 | wireType);
  }

  public static void varint(ByteBuffer out, long value) {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      out.put((byte) (rest | 0x80));
    }
    out.put((byte) rest);
  }
}
