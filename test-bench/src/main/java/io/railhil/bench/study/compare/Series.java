package io.railhil.bench.study.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Signals against rising time, which can be read any number of times. */
interface Series {
  /** One reading, from the start. */
  interface Rows extends AutoCloseable {
    /** Returns the next row, or null at the end: the time, then each signal, NaN if not sampled. */
    double @Nullable [] next();

    @Override
    default void close() {}
  }

  /** Returns the signals, in the order of a row. */
  List<String> signals();

  Rows rows();
}
