package io.railhil.bench.study.compare;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.text.Numbers;

/** The time that a series covers, with so many rows. */
record Span(double fromS, double toS, long rows) {
  static Span of(String source, Series series) {
    double fromS = 0;
    double toS = 0;
    long count = 0;
    try (Series.Rows rows = series.rows()) {
      for (double[] row = rows.next(); row != null; row = rows.next()) {
        fromS = count++ == 0 ? row[0] : fromS;
        toS = row[0];
      }
    }
    if (count < 2) {
      throw new InputException(source, "a comparison needs at least two rows");
    }
    return new Span(fromS, toS, count);
  }

  Span shifted(double byS) {
    return new Span(fromS + byS, toS + byS, rows);
  }

  double meanPeriodS() {
    return lengthS() / (rows - 1);
  }

  String describe() {
    return Numbers.significant(fromS, 9) + " to " + Numbers.significant(toS, 9) + " s";
  }

  double lengthS() {
    return toS - fromS;
  }
}
