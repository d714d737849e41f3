package io.railhil.bench.files.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells Korean CP949 from Windows-1252 in a file that is not Unicode. Statistical detectors need
 * more text than a header or a few names, so this goes by what each reading would spell.
 */
final class CodePages {
  /** The everyday syllables and signs of KS X 1001, seen through Latin-1. */
  private static final Pattern KOREAN_PAIR =
      Pattern.compile("[\\xA1-\\xA7\\xB0-\\xC8][\\xA1-\\xFE]");

  private static final Pattern PAIR = Pattern.compile("(?s)[\\x80-\\xFF].");

  /** What no western text has: the bytes of a UTF-8 letter, or a word wholly outside ASCII. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[\\xC2\\xC3][\\x80-\\xBF]|[\\xE2-\\xED][\\x80-\\xBF]{2}|[\\x80-\\x9F\\xA1-\\xFF]{4}|\\x00");

  private CodePages() {}

  /** Returns the text, unless it makes sense in neither code page. */
  static Optional<String> decode(byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    Optional<String> korean =
        looksKorean(raw) ? strictly("x-windows-949", bytes) : Optional.empty();
    return korean.isPresent() || NOT_WESTERN.matcher(raw).find()
        ? korean
        : strictly("windows-1252", bytes);
  }

  static Charset likeliest(byte[] bytes) {
    return Charset.forName(
        looksKorean(new String(bytes, StandardCharsets.ISO_8859_1))
            ? "x-windows-949"
            : "windows-1252");
  }

  private static boolean looksKorean(String raw) {
    int balance = 0;
    for (Matcher pair = PAIR.matcher(raw); pair.find(); ) {
      boolean inWord = isLatin(raw, pair.start() - 1) && isLatin(raw, pair.end());
      balance += !inWord && KOREAN_PAIR.matcher(pair.group()).matches() ? 1 : -2;
    }
    return balance > 0;
  }

  private static boolean isLatin(String raw, int at) {
    return at >= 0
        && at < raw.length()
        && raw.charAt(at) < 128
        && Character.isLetter(raw.charAt(at));
  }

  private static Optional<String> strictly(String charset, byte[] bytes) {
    try {
      return Optional.of(
          Charset.forName(charset).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
