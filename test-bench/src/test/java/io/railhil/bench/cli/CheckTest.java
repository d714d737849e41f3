package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          position_m,speed_kmh/0,90/900,90                      | 0 | a valid route
          speed_kmh,force_kn/0,300/100,150                      | 0 | a valid curve
          run,speed_kmh,distance_m,gradient_permille/1,120,600,0 | 0 | a valid table of brake runs
          speed_kmh,distance_m,gradient_permille/120,600,0      | 0 | not a valid route
          speed_kmh,force_kn/100,300/50,150                     | 2 | t.csv:3: this row's speed
          position_m,speed_kmh,dwell_s/900,90,/0,90,/500,90,    | 2 | not a valid route
          time_s,pressure/0,1                                   | 2 | not a valid curve
          """)
  void tellsTheKindOfATableByItsHeader(String rows, int code, String says) throws IOException {
    Invocation check =
        railhil("check", Files.writeString(dir.resolve("t.csv"), rows.replace('/', '\n')));
    assertThat(check.code()).as(check.toString()).isEqualTo(code);
    assertThat(check.out() + check.err()).contains(says);
  }

  @Test
  void knowsAcceptanceLimits() throws IOException {
    Path file = dir.resolve("limits.yaml");
    Files.writeString(file, "format: railhil-limits/1\nlimits: {EFFORT: 3}\n");
    assertThat(railhil("check", file).out()).contains("valid acceptance limits");
    Files.writeString(file, "format: railhil-limits/1\nlimits: {EFORT: 3}\n");
    assertThat(railhil("check", file).err()).contains("limits.yaml:2:", "EFFORT");
  }

  @Test
  void aBrokerThatOnlyLiveUsesIsSaidToHaveNoController() {
    Invocation run =
        railhil(
            "run",
            "../examples/wet-start.yaml",
            "--live",
            "--listen=127.0.0.1:0",
            "--no-trace",
            "--out",
            dir);
    assertThat(run.err()).contains("no controller is expected on this broker");
  }
}
