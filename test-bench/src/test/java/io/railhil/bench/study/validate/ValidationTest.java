package io.railhil.bench.study.validate;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.cli.Main;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.yaml.Yaml;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
  @Test
  @LongProof
  void everyFigureIsMetAndTheManualShowsIt() throws IOException {
    StringWriter out = new StringWriter();
    int code = Main.execute(new PrintWriter(out), new PrintWriter(out), "validate", "--markdown");
    assertThat(out.toString().lines().filter(line -> line.contains("MISSED"))).isEmpty();
    assertThat(Path.of("../docs/validation.md"))
        .as("the output of ./railhil validate --markdown")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(out.toString());
    assertThat(code).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1, false", "0.52, 1, true", "0.5, 100, true"})
  void aFigureOutsideItsToleranceOrNeverReachedIsMissed(
      double published, int whenS, boolean missed) {
    Node entry =
        Yaml.parse(
            "trial",
            """
            vehicle: korail-8200
            run: |
              initial: {throttle: 0.5}
              duration_s: 2
            figures: [{what: lever, published: %s, within_percent: 2, basis: input, when: time_s >= %s, value: driver.throttle}]
            """
                .formatted(published, whenS));
    List<Figure> figures = new ClosedLoopStudy(entry).measure();
    assertThat(figures.get(0).missed()).isEqualTo(missed);
    assertThat(FigureTables.plain(figures).contains("MISSED")).isEqualTo(missed);
  }
}
