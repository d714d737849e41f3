package io.railhil.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Outside test files, which a checkout need not have. */
public final class Shared {
  private Shared() {}

  /** Returns one, or skips the test. */
  public static Path file(String name) {
    Path file = Path.of(System.getProperty("railhil.shared", ""), name);
    Assumptions.assumeTrue(Files.exists(file), "there are no outside test files");
    return file;
  }
}
