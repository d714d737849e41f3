package io.railhil.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Finds the outside programs that tests need. It goes by PATH alone, so PATH can hide them all. */
public final class Programs {
  private static final AtomicInteger OPEN_MARKS = new AtomicInteger();

  /** Notes when a class or test with {@link NeedsPrograms} is running. A JVM runs one at a time. */
  static final class Marked
      implements BeforeAllCallback, AfterAllCallback, BeforeEachCallback, AfterEachCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
      OPEN_MARKS.incrementAndGet();
    }

    @Override
    public void afterAll(ExtensionContext context) {
      OPEN_MARKS.decrementAndGet();
    }

    @Override
    public void beforeEach(ExtensionContext context) {
      OPEN_MARKS.incrementAndGet();
    }

    @Override
    public void afterEach(ExtensionContext context) {
      OPEN_MARKS.decrementAndGet();
    }
  }

  private Programs() {}

  /** Returns a program. Without it the test is skipped, visibly, or in CI fails. */
  public static Path find(String name) {
    List<Path> found = findAll(name);
    if (found.isEmpty()) {
      missing("a test needs " + name + ", which is missing");
    }
    return found.get(0);
  }

  /** Returns every program of a name. Debian keeps some in an sbin that is not on a user's PATH. */
  public static List<Path> findAll(String name) {
    requireMark();
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(Path::of)
        .flatMap(folder -> Stream.of(folder, folder.resolveSibling("sbin")))
        .map(folder -> folder.resolve(name))
        .filter(Files::isExecutable)
        .toList();
  }

  /** Skips the test, visibly, for want of something that CI installs. In CI it fails the test. */
  public static void missing(String why) {
    requireMark();
    if (System.getenv("CI") != null) {
      throw new AssertionError("CI is set, but " + why);
    }
    System.err.println("SKIPPED: " + why);
    Assumptions.abort(why);
  }

  private static void requireMark() {
    if (OPEN_MARKS.get() == 0) {
      throw new AssertionError("this test needs an outside program, so mark it @NeedsPrograms");
    }
  }
}
