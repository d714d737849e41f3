package io.railhil.bench.view.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.railhil.plant.signal.Signal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceWriterTest {
  @TempDir Path dir;

  private static void write(Path file, int rows) throws IOException {
    TraceWriter writer = new TraceWriter(file);
    writer.start(List.of(new Signal("x", "", () -> 0.5)));
    for (int row = 0; row < rows; row++) {
      writer.record(row);
    }
    writer.finish();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4096, 100_001})
  void keepsEveryRowInOrder(int rows) throws IOException {
    write(dir.resolve("trace.csv"), rows);
    List<String> lines = Files.readAllLines(dir.resolve("trace.csv"));
    assertThat(lines.get(0)).isEqualTo("time_s,x");
    assertThat(lines.subList(1, lines.size()))
        .isEqualTo(IntStream.range(0, rows).mapToObj(row -> row + ",0.5").toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1_000_000})
  void reportsAFailedWriteWithoutHanging(int rows) {
    assertThatIOException()
        .isThrownBy(() -> write(dir.resolve("absent/trace.csv"), rows))
        .withMessageContaining("trace.csv cannot be written");
  }

  @Test
  void spellsNumbersToSixDecimals() throws IOException {
    double[] values = {0, -0.0, -4e-7, 100, -1.05, 0.000001, 9.9999996, 1e15, Double.NaN};
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new CsvRows(out, values.length).write(values, values.length);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo("0,0,0,100,-1.05,0.000001,10,1.0E15,NaN\n");
  }
}
