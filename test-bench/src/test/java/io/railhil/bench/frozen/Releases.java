package io.railhil.bench.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The samples frozen at each release, which are never edited. */
public final class Releases {
  private Releases() {}

  static List<Path> all() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/frozen"))) {
      return folders.sorted().toList();
    }
  }

  /** Writes today's list to {@code target/frozen}, from where a release takes it. */
  static void offer(String name, Collection<String> lines) throws IOException {
    Files.write(Files.createDirectories(Path.of("target/frozen")).resolve(name), lines);
  }

  /** Fails if a line of any release's list is no longer among today's. */
  public static void requireKept(String name, Collection<String> today) throws IOException {
    offer(name, today);
    List<Path> releases =
        all().stream().filter(release -> Files.exists(release.resolve(name))).toList();
    assertThat(releases).as("the releases that have %s", name).isNotEmpty();
    for (Path release : releases) {
      List<String> frozen = Files.readAllLines(release.resolve(name));
      assertThat(frozen).isNotEmpty();
      assertThat(frozen.stream().filter(line -> !today.contains(line)))
          .as("what %s promised in %s, and is gone or changed", release.getFileName(), name)
          .isEmpty();
    }
  }
}
