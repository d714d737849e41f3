package io.railhil.bench.cli;

import io.railhil.bench.run.check.Verdict;

/** The process's exit codes. */
public final class ExitCode {
  public static final int PASSED = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int INCONCLUSIVE = 3;

  private ExitCode() {}

  /** Returns the code of a verdict. */
  public static int of(Verdict verdict) {
    return switch (verdict) {
      case PASS -> PASSED;
      case FAIL -> FAILED;
      case INCONCLUSIVE -> INCONCLUSIVE;
    };
  }
}
