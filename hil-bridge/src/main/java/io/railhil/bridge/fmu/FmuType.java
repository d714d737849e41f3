package io.railhil.bridge.fmu;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The types that an FMU's numbers may have, with their layout in memory. */
public enum FmuType {
  FLOAT32("Float32", 4, true),
  FLOAT64("Float64", 8, true),
  INT8("Int8", 1, true),
  UINT8("UInt8", 1, false),
  INT16("Int16", 2, true),
  UINT16("UInt16", 2, false),
  INT32("Int32", 4, true),
  UINT32("UInt32", 4, false),
  INT64("Int64", 8, true),
  UINT64("UInt64", 8, false),
  BOOLEAN("Boolean", 1, false),
  FMI2_REAL("Real", 8, true),
  FMI2_INTEGER("Integer", 4, true),
  FMI2_BOOLEAN("Boolean", 4, false);

  /** Its name in a description, and in those of the functions that get and set it. */
  final String word;

  final int bytes;
  private final boolean signed;

  FmuType(String word, int bytes, boolean signed) {
    this.word = word;
    this.bytes = bytes;
    this.signed = signed;
  }

  /** Returns the type of an element in a description, unless it is no number. */
  public static Optional<FmuType> of(int fmiVersion, String element) {
    if (element.equals("Enumeration")) {
      return Optional.of(fmiVersion == 2 ? FMI2_INTEGER : INT64);
    }
    return Arrays.stream(values())
        .filter(
            type ->
                type.word.equals(element) && type.name().startsWith("FMI2") == (fmiVersion == 2))
        .findAny();
  }

  /** Stores a value. A whole type takes the nearest one that it has. */
  void put(ByteBuffer values, int index, double value) {
    switch (this) {
      case FLOAT32 -> values.putFloat(index * bytes, (float) value);
      case FLOAT64, FMI2_REAL -> values.putDouble(index * bytes, value);
      case BOOLEAN, FMI2_BOOLEAN -> putWhole(values, index, Math.abs(value) >= 0.5 ? 1 : 0);
      default -> {
        double range = Math.scalb(1.0, Byte.SIZE * bytes - (signed ? 1 : 0));
        putWhole(
            values, index, Math.round(Math.max(signed ? -range : 0, Math.min(range - 1, value))));
      }
    }
  }

  private void putWhole(ByteBuffer values, int index, long value) {
    switch (bytes) {
      case 1 -> values.put(index, (byte) value);
      case 2 -> values.putShort(index * bytes, (short) value);
      case 4 -> values.putInt(index * bytes, (int) value);
      default -> values.putLong(index * bytes, value);
    }
  }

  double get(ByteBuffer values, int index) {
    int at = index * bytes;
    return switch (this) {
      case FLOAT32 -> values.getFloat(at);
      case FLOAT64, FMI2_REAL -> values.getDouble(at);
      case INT8 -> values.get(at);
      case UINT8 -> Byte.toUnsignedInt(values.get(at));
      case INT16 -> values.getShort(at);
      case UINT16 -> values.getChar(at);
      case INT32, FMI2_INTEGER -> values.getInt(at);
      case UINT32 -> (double) Integer.toUnsignedLong(values.getInt(at));
      case INT64, UINT64 -> (double) values.getLong(at);
      case BOOLEAN -> values.get(at) == 0 ? 0 : 1;
      case FMI2_BOOLEAN -> values.getInt(at) == 0 ? 0 : 1;
    };
  }
}
