package io.railhil.bench.files.table;

import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.Suggestions;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers. Its cells together settle whether a comma or a point is decimal. */
final class Numerals {
  private static final Pattern FULL_WIDTH = Pattern.compile("[＋-．０-９]");
  private static final Pattern WITH_POINT = form("\\.", ",");
  private static final Pattern WITH_COMMA = form(",", "\\.");

  private final boolean commaSeparated;
  private @Nullable Node pointCell;
  private @Nullable Node commaCell;

  Numerals(boolean commaSeparated) {
    this.commaSeparated = commaSeparated;
  }

  private static Pattern form(String decimal, String group) {
    return Pattern.compile(
        "[-+]?(([1-9]\\d{0,2}([%2$s '’]\\d{3}){1,4}|\\d{1,30})(%1$s\\d{0,30})?|%1$s\\d{1,30})([eE][-+]?\\d{1,3})?"
            .formatted(decimal, group));
  }

  /**
   * Takes note of a cell that can be read only one way. Every cell comes here before any is read.
   */
  void survey(Node cell) {
    boolean point = WITH_POINT.matcher(plain(cell)).matches();
    boolean comma = WITH_COMMA.matcher(plain(cell)).matches();
    if (point == comma) {
      return;
    }
    Node other = point ? commaCell : pointCell;
    if (other != null) {
      throw cell.error(
          "decimal points and commas are mixed: %s here, and %s on line %d"
              .formatted(
                  Suggestions.quote(cell.text()), Suggestions.quote(other.text()), other.line()));
    }
    if (point) {
      pointCell = cell;
    } else {
      commaCell = cell;
    }
  }

  BigDecimal read(Node cell, String column) {
    String text = plain(cell);
    boolean comma = commaCell != null;
    if (!(comma ? WITH_COMMA : WITH_POINT).matcher(text).matches()) {
      throw cell.error(
          column
              + " is "
              + Suggestions.quote(cell.text())
              + "; it must be a number in the header's unit");
    }
    if (!comma
        && pointCell == null
        && (text.contains(",") || (text.contains(".") && !commaSeparated))) {
      throw cell.error(
          column
              + " is "
              + Suggestions.quote(cell.text())
              + ", which may have decimals or a thousands separator; drop the separator, or add a fourth decimal");
    }
    return new BigDecimal(text.replaceAll(comma ? "[. '’]" : "[, '’]", "").replace(',', '.'));
  }

  private static String plain(Node cell) {
    // East Asian keyboards type full-width digits and signs.
    return FULL_WIDTH
        .matcher(cell.text().replace('−', '-'))
        .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
  }

  /** Returns the decimal sign as far as it is settled, or else a character that no number has. */
  char decimalSign() {
    return commaCell != null ? ',' : pointCell != null || commaSeparated ? '.' : '\n';
  }
}
