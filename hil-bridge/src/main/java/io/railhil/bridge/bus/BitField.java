package io.railhil.bridge.bus;

/**
 * A number's place in a message, and its meaning: value = raw × factor + offset.
 *
 * @param start its lowest bit, or if it is big-endian its highest, numbered 8 × byte + bit
 */
public record BitField(
    int start, int bits, boolean bigEndian, Coding coding, double factor, double offset) {
  /** How the bits are read. */
  public enum Coding {
    UNSIGNED,
    SIGNED,
    FLOAT
  }

  /** Returns where a bit of the number lies, counted from its lowest. */
  public int position(int bit) {
    // Counted from each byte's highest bit, a big-endian number's bits follow one another.
    return bigEndian ? ((start ^ 7) + bits - 1 - bit) ^ 7 : start + bit;
  }

  /** Returns the bytes that a message needs to hold it. */
  public int bytesNeeded() {
    return Math.max(position(0), position(bits - 1)) / Byte.SIZE + 1;
  }

  public long raw(byte[] data) {
    long raw = 0;
    for (int bit = 0; bit < bits; bit++) {
      int at = position(bit);
      raw |= (long) (data[at / Byte.SIZE] >> (at % Byte.SIZE) & 1) << bit;
    }
    return coding == Coding.SIGNED ? raw << (Long.SIZE - bits) >> (Long.SIZE - bits) : raw;
  }

  public void putRaw(byte[] data, long raw) {
    for (int bit = 0; bit < bits; bit++) {
      int at = position(bit);
      int mask = 1 << (at % Byte.SIZE);
      int own = data[at / Byte.SIZE];
      data[at / Byte.SIZE] = (byte) ((raw >>> bit & 1) == 0 ? own & ~mask : own | mask);
    }
  }

  public double decode(byte[] data) {
    long raw = raw(data);
    double number =
        switch (coding) {
          case SIGNED -> (double) raw;
          case UNSIGNED -> raw < 0 ? (double) raw + 0x1p64 : (double) raw;
          case FLOAT ->
              bits == Float.SIZE ? Float.intBitsToFloat((int) raw) : Double.longBitsToDouble(raw);
        };
    return number * factor + offset;
  }

  /** Stores the nearest value that it can hold. */
  public void encode(byte[] data, double value) {
    double number = (value - offset) / factor;
    if (coding == Coding.FLOAT) {
      putRaw(
          data,
          bits == Float.SIZE
              ? Float.floatToIntBits((float) number)
              : Double.doubleToLongBits(number));
      return;
    }
    double whole = Math.rint(Math.max(number, leastRaw()));
    long most = -1L >>> (Long.SIZE - bits + (coding == Coding.SIGNED ? 1 : 0));
    boolean upperHalf = whole >= 0x1p63;
    putRaw(
        data,
        whole >= mostRaw()
            ? (bits == 1 && coding == Coding.SIGNED ? 0 : most)
            : upperHalf ? (long) (whole - 0x1p64) : (long) whole);
  }

  private double leastRaw() {
    return coding == Coding.FLOAT
        ? -Float.MAX_VALUE
        : coding == Coding.SIGNED ? -Math.scalb(1.0, bits - 1) : 0;
  }

  private double mostRaw() {
    return coding == Coding.FLOAT
        ? Float.MAX_VALUE
        : Math.scalb(1.0, coding == Coding.SIGNED ? bits - 1 : bits) - 1;
  }

  public double least() {
    return Math.min(leastRaw() * factor, mostRaw() * factor) + offset;
  }

  public double most() {
    return Math.max(leastRaw() * factor, mostRaw() * factor) + offset;
  }

  /** Returns the difference between two neighbouring values, or 0 for a float. */
  public double step() {
    return coding == Coding.FLOAT ? 0 : Math.abs(factor);
  }
}
