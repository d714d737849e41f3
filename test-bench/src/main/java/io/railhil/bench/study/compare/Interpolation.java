package io.railhil.bench.study.compare;

import java.util.Objects;

/** Reads a series at times that never fall, linearly between its rows. */
final class Interpolation implements AutoCloseable {
  /** Times this close are one time: traces give them to the microsecond. */
  static final double SAME_S = 1e-7;

  private final Series.Rows rows;
  private double[] before;
  private double[] after;
  private double share;

  Interpolation(Series series) {
    rows = series.rows();
    after = Objects.requireNonNull(rows.next());
    before = after;
  }

  /** Moves to a time within the series. */
  void moveTo(double timeS) {
    while (after[0] < timeS - SAME_S) {
      double[] next = rows.next();
      if (next == null) {
        break;
      }
      before = after;
      after = next;
    }
    boolean between = after[0] > timeS + SAME_S && before[0] < timeS;
    share = between ? (timeS - before[0]) / (after[0] - before[0]) : 1;
  }

  double value(int column) {
    return share == 1 || before[column] == after[column]
        ? after[column]
        : before[column] + share * (after[column] - before[column]);
  }

  @Override
  public void close() {
    rows.close();
  }
}
