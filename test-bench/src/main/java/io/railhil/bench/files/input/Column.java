package io.railhil.bench.files.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A column that a table may have.
 *
 * @param key what rows call it, with the unit that they hold it in
 * @param names what a header may call it, without the unit
 */
public record Column(String key, Quantity quantity, Need need, List<String> names) {
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern BRACKETS = Pattern.compile("(?s)[\\[(].*");

  /** Whether a table can do without it. */
  public enum Need {
    REQUIRED,
    /** Its absence changes the result, so a header that is not known may be a slip for it. */
    OPTIONAL,
    /** It changes no result. */
    LABEL
  }

  /** Takes the names as one text, with commas between them. */
  public static Column of(String key, Quantity quantity, Need need, String names) {
    return new Column(
        key, quantity, need, Arrays.stream(names.split(",")).map(Column::squash).toList());
  }

  /** Leaves letters and digits, so that case, spacing and punctuation do not count. */
  static String squash(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return NOT_A_LETTER
        .matcher(plain.replace("‰", "permille").replace("%", "percent"))
        .replaceAll("");
  }

  /** Returns the unit, perhaps empty or unknown, if a header names this column. */
  Optional<String> unitIn(String header) {
    String whole = squash(header);
    String bare = squash(BRACKETS.matcher(header).replaceFirst(""));
    return names.stream()
        .filter(whole::startsWith)
        .filter(
            name -> name.equals(bare) || quantity.size(whole.substring(name.length())).isPresent())
        .map(name -> whole.substring(name.length()))
        .min(Comparator.comparingInt(String::length));
  }
}
