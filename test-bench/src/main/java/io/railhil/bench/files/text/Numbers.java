package io.railhil.bench.files.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes finite numbers the same way in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Returns the shortest decimal that reads back as the same number. */
  public static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Returns a number rounded to significant digits, without trailing zeros. */
  public static String significant(double number, int digits) {
    BigDecimal rounded = new BigDecimal(number, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(number) < 1e-6 ? rounded.toString() : rounded.toPlainString();
  }
}
