package io.railhil.bench.api;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.run.loop.Ending;
import io.railhil.bench.run.loop.RunResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Turns the bench's own exceptions into those that the API promises. */
final class ApiErrors {
  /** Work that reads inputs or writes results. */
  @FunctionalInterface
  interface Work<T> {
    T get() throws IOException;
  }

  private ApiErrors() {}

  static <T> T unchecked(Work<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void requireWritten(List<RunResult> results) throws IOException {
    for (RunResult result : results) {
      if (result.ending() == Ending.WRITE_FAILURE) {
        throw new IOException(String.join("; ", result.problems()));
      }
    }
  }
}
