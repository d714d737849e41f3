package io.railhil.bench.view.result;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes rows of numbers with up to six decimals, the same in every locale. */
final class CsvRows {
  private static final int SCALE = 1_000_000;
  private static final double LARGEST_FIXED = 1e12;
  private static final int MAX_FIELD_BYTES = 32;
  private static final int BATCH_BYTES = 1 << 16;

  private final OutputStream out;
  private final int columns;
  private final byte[] text;
  private int length;

  CsvRows(OutputStream out, int columns) {
    this.out = out;
    this.columns = columns;
    text = new byte[BATCH_BYTES + columns * MAX_FIELD_BYTES];
  }

  /** Writes the first {@code count} values. The stream only ever gets whole rows. */
  void write(double[] values, int count) throws IOException {
    for (int row = 0; row < count; row += columns) {
      for (int column = 0; column < columns; column++) {
        append(values[row + column]);
        text[length++] = ',';
      }
      text[length - 1] = '\n';
      if (length >= BATCH_BYTES || row + columns >= count) {
        out.write(text, 0, length);
        length = 0;
      }
    }
  }

  private void append(double value) {
    if (!(Math.abs(value) < LARGEST_FIXED)) {
      byte[] spelled = Double.toString(value).getBytes(StandardCharsets.US_ASCII);
      System.arraycopy(spelled, 0, text, length, spelled.length);
      length += spelled.length;
      return;
    }
    long scaled = (long) (Math.abs(value) * SCALE + 0.5);
    if (value < 0 && scaled != 0) {
      text[length++] = '-';
    }
    long whole = scaled / SCALE;
    int digits = 1;
    for (long bound = 10; whole >= bound; bound *= 10) {
      digits++;
    }
    appendDigits(whole, digits);
    long fraction = scaled % SCALE;
    if (fraction != 0) {
      text[length++] = '.';
      appendDigits(fraction, 6);
      while (text[length - 1] == '0') {
        length--;
      }
    }
  }

  private void appendDigits(long number, int digits) {
    long rest = number;
    for (int i = length + digits - 1; i >= length; i--) {
      text[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    length += digits;
  }
}
