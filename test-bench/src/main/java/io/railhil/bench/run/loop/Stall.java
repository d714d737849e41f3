package io.railhil.bench.run.loop;

import io.railhil.bench.files.text.Numbers;

/**
 * A time in which the bench itself was later than its budget allows.
 *
 * @param lateMs how late its worst step began
 * @param untilS when the bench had caught up or, in a suite, when the checks took up judging again
 * @param upset true if, in a suite, a check was broken or a controller fell silent in that time
 */
public record Stall(double atS, double lateMs, double untilS, boolean upset) {
  /** Returns it in words, such as "53 ms late at 4.2 s". */
  public String describe() {
    return "%s ms late at %s s".formatted(Numbers.significant(lateMs, 3), Numbers.plain(atS));
  }
}
