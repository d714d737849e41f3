package io.railhil.bench.files.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Words for an error about a name that is not known. */
public final class Suggestions {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 20;

  private Suggestions() {}

  /** Returns {@code unknown key "speed_kph"; did you mean "speed_kmh"?} or the like. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String cause = "unknown " + kind + " " + quote(name);
    Optional<String> nearest = nearest(name, known);
    if (nearest.isPresent()) {
      return cause + "; did you mean " + quote(nearest.get()) + "?";
    }
    return known.isEmpty() || known.size() > MAX_LISTED
        ? cause
        : cause + "; expected one of: " + String.join(", ", known);
  }

  /** Returns the known name that {@code name} is most likely a slip for, if any is near. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    if (name.length() > MAX_QUOTED) {
      return Optional.empty();
    }
    String typed = name.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Math.max(2, typed.length() / 3) + 1;
    for (String candidate : known) {
      boolean partLeftOut = candidate.startsWith(typed + "_") || candidate.endsWith("." + typed);
      int distance = partLeftOut ? 1 : distance(typed, candidate.toLowerCase(Locale.ROOT));
      if (distance < bestDistance && distance < typed.length()) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Quotes a user's text for a one-line message, shortened if it is long. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return '"' + printable(shown) + '"';
  }

  /** Replaces control characters, which could break a line or drive a terminal, with spaces. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
