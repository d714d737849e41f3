package io.railhil.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.NeedsPrograms;
import io.railhil.bench.Programs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsPrograms
class CompletionTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({"acc, accept", "run --no-t, --no-trace", "calc brak, braked-weight"})
  void bashCompletes(String typed, String expected) throws Exception {
    Files.writeString(dir.resolve("completion"), Invocation.railhil("completion").out());
    String script =
        """
        source ./completion
        COMP_LINE="railhil $1" COMP_WORDS=(railhil $1)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        $(complete -p railhil | sed 's/.*-F //; s/ .*//')
        echo "${COMPREPLY[@]}"
        """;
    Process bash =
        new ProcessBuilder(Programs.find("bash").toString(), "-c", script, "bash", typed)
            .directory(dir.toFile())
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
        .isEqualTo(expected);
  }
}
