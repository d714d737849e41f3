package io.railhil.bench.api;

import io.railhil.bench.study.accept.Matrix;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the acceptance suite found. */
public final class AcceptanceResult {
  private final Matrix matrix;

  AcceptanceResult(Matrix matrix) {
    this.matrix = matrix;
  }

  /** It passes only if every scenario ended, and every requirement passed over its whole range. */
  public Result.Verdict verdict() {
    return Result.Verdict.valueOf(matrix.verdict().name());
  }

  /** Returns true if only a part of the suite ran, so that a pass is no acceptance. */
  public boolean partial() {
    return matrix.isPartial();
  }

  /**
   * Returns each requirement's verdict by its id, less those that are waived, not run or do not
   * apply.
   */
  public Map<String, Result.Verdict> requirements() {
    Map<String, Result.Verdict> verdicts = new LinkedHashMap<>();
    for (Matrix.Row row : matrix.rows) {
      row.outcome()
          .verdict()
          .ifPresent(
              verdict ->
                  verdicts.put(row.requirement().id(), Result.Verdict.valueOf(verdict.name())));
    }
    return Collections.unmodifiableMap(verdicts);
  }

  /**
   * Writes each scenario that did not pass into a folder, as a file that {@link Bench} can run, and
   * returns their paths.
   *
   * @throws UncheckedIOException if they cannot be written
   */
  public List<Path> writeFailedScenarios(Path folder) {
    try {
      return List.copyOf(matrix.writeFailedScenarios(folder));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Throws an {@link AssertionError} that says why, unless it passed. */
  public void assertPassed() {
    if (verdict() != Result.Verdict.PASS) {
      throw new AssertionError(matrix.text());
    }
  }

  /** Returns the table that the command prints, in words that may change. */
  @Override
  public String toString() {
    return matrix.text();
  }
}
