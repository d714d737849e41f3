package io.railhil.bench.study.campaign;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a sweep's rows in order, as far as they are whole. */
final class SweepRowReader implements AutoCloseable {
  private final Manifest manifest;
  private final BufferedReader reader;
  private int count;

  SweepRowReader(Path folder, Manifest manifest) throws IOException {
    this.manifest = manifest;
    // This decoder replaces a character that a kill has cut in half.
    reader =
        new BufferedReader(
            new InputStreamReader(
                Files.newInputStream(folder.resolve(SweepRow.FILE)), StandardCharsets.UTF_8));
    reader.readLine();
  }

  /** Returns the next row, unless the file ends or holds something else there. */
  Optional<SweepRow> next() throws IOException {
    String line = count < manifest.ownRuns() ? reader.readLine() : null;
    int expected = manifest.run(count++);
    return Optional.ofNullable(line)
        .flatMap(it -> SweepRow.parse(it, manifest.parameters().size()))
        .filter(row -> row.run() == expected);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
