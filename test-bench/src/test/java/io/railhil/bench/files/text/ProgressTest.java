package io.railhil.bench.files.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  @ParameterizedTest
  @CsvSource({"true, '[==', false", "false, 'work: 25 %', true"})
  void longWorkShowsABarAtATerminalAndLinesOtherwise(
      boolean terminal, String expected, boolean lines) {
    StringWriter text = new StringWriter();
    try (Progress progress = new Progress(new PrintWriter(text, true), "work", 200, terminal, 10)) {
      progress.reach(50);
      await().atMost(Duration.ofMinutes(1)).until(() -> text.toString().contains(expected));
    }
    assertThat(text.toString().contains("\n")).isEqualTo(lines);
  }
}
