package io.railhil.bench.study.accept;

import io.railhil.bench.run.check.Evidence;
import io.railhil.bench.run.check.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The order of findings: failures, then what is inconclusive, then passes by their margins. */
final class Severity {
  private static final List<Verdict> ORDER =
      List.of(Verdict.FAIL, Verdict.INCONCLUSIVE, Verdict.PASS);

  private Severity() {}

  static <T> Comparator<T> worstFirst(
      Function<T, Verdict> verdict, Function<T, Optional<Evidence>> evidence) {
    return Comparator.<T>comparingInt(each -> ORDER.indexOf(verdict.apply(each)))
        .thenComparingDouble(each -> evidence.apply(each).map(Evidence::margin).orElse(0.0));
  }

  /** Returns the worst of some verdicts. Where there is none, nothing was judged. */
  static Verdict worst(Stream<Verdict> verdicts) {
    return verdicts.min(Comparator.comparingInt(ORDER::indexOf)).orElse(Verdict.INCONCLUSIVE);
  }
}
