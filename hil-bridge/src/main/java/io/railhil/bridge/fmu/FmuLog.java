package io.railhil.bridge.fmu;

import com.sun.jna.Callback;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The loggers that an FMU calls. They write to the process's output, which the bench keeps. */
final class FmuLog {
  private static final Pattern CONVERSION = Pattern.compile("%[-+ #0-9.]*([lzh]*)([sdiufFeEgG%])");

  /** FMI 2's is variadic. On Linux its first further words and reals lie where these are read. */
  public interface Fmi2 extends Callback {
    @SuppressWarnings("checkstyle:ParameterNumber") // The C function's own.
    void log(
        Pointer environment,
        String name,
        int status,
        String category,
        String format,
        long word1,
        long word2,
        long word3,
        double real1,
        double real2,
        double real3);
  }

  /** FMI 3's takes plain text. */
  public interface Fmi3 extends Callback {
    void log(Pointer environment, int status, String category, String text);
  }

  static final Fmi2 FMI2 =
      (environment, name, status, category, format, word1, word2, word3, real1, real2, real3) ->
          System.out.println(
              Platform.isLinux()
                  ? filled(
                      String.valueOf(format),
                      List.of(word1, word2, word3),
                      List.of(real1, real2, real3))
                  : format);

  static final Fmi3 FMI3 = (environment, status, category, text) -> System.out.println(text);

  private FmuLog() {}

  /** Fills in a printf format as far as it is understood, and the values reach. */
  private static String filled(String format, List<Long> words, List<Double> reals) {
    if (CONVERSION.matcher(format).replaceAll("").contains("%")) {
      return format;
    }
    Iterator<Long> word = words.iterator();
    Iterator<Double> real = reals.iterator();
    return CONVERSION
        .matcher(format)
        .replaceAll(
            found -> {
              String kind = found.group(2);
              if ("fFeEgG".contains(kind)) {
                return real.hasNext() ? real.next().toString() : "?";
              }
              if (kind.equals("%") || !word.hasNext()) {
                return kind.equals("%") ? kind : "?";
              }
              long value = word.next();
              if (kind.equals("s")) {
                return value == 0 ? "" : Matcher.quoteReplacement(new Pointer(value).getString(0));
              }
              return Long.toString(found.group(1).matches("[lz]+") ? value : (int) value);
            });
  }
}
