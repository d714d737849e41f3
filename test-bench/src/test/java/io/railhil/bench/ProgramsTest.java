package io.railhil.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps every test that needs an outside program within reach of {@code .ci/bare}. */
class ProgramsTest {
  private static final Pattern PAST_PROGRAMS =
      Pattern.compile(
          "ProcessBuilder\\(\\s*(List\\.of\\(\\s*)?\"(?!sh\")[^\"]*|\"/(usr|opt|s?bin)/[^\"]*");

  @Test
  void aTestWithoutTheMarkGetsNoProgram() {
    assertThatThrownBy(() -> Programs.find("sh")).hasMessageContaining("@NeedsPrograms");
    assertThatThrownBy(() -> Programs.missing("a module")).hasMessageContaining("@NeedsPrograms");
  }

  @Test
  void noTestStartsAProgramByItsNameOrAnAbsolutePath() throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src", "test", "java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        PAST_PROGRAMS
            .matcher(Files.readString(file))
            .results()
            .forEach(use -> found.add(file.getFileName() + ": " + use.group()));
      }
    }
    assertThat(found).as("programs that should come from Programs.find").isEmpty();
  }
}
