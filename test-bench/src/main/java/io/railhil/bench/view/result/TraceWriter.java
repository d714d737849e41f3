package io.railhil.bench.view.result;

import io.railhil.bench.run.check.Slots;
import io.railhil.bench.run.loop.Recorder;
import io.railhil.bench.run.recording.Spool;
import io.railhil.plant.signal.Signal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;

/**
 * Writes trace.csv. The loop only copies numbers into a {@link Spool}, whose thread spells them.
 */
public final class TraceWriter implements Recorder {
  private static final class Csv implements Spool.Sink {
    private final CsvRows rows;
    private double[] values = {};

    Csv(OutputStream out, String header, int columns) throws IOException {
      out.write(header.getBytes(StandardCharsets.UTF_8));
      rows = new CsvRows(out, columns);
    }

    @Override
    public void write(ByteBuffer entries) throws IOException {
      int count = entries.remaining() / Double.BYTES;
      if (values.length < count) {
        values = new double[count];
      }
      entries.asDoubleBuffer().get(values, 0, count);
      rows.write(values, count);
    }
  }

  private final Path file;
  private final Spool spool;
  private DoubleSupplier[] sources = {};

  public TraceWriter(Path file) {
    this.file = file;
    spool = new Spool(file);
  }

  @Override
  public void neverWait() {
    spool.neverWait();
  }

  @Override
  public void start(List<Signal> signals) {
    sources = signals.stream().map(Signal::value).toArray(DoubleSupplier[]::new);
    String header =
        signals.stream().map(Signal::name).collect(Collectors.joining(",", Slots.TIME + ",", "\n"));
    spool.start(out -> new Csv(out, header, signals.size() + 1));
  }

  @Override
  public void record(double timeS) throws IOException {
    ByteBuffer row = spool.claim((sources.length + 1) * Double.BYTES);
    if (row != null) {
      row.putDouble(timeS);
      for (DoubleSupplier source : sources) {
        row.putDouble(source.getAsDouble());
      }
      spool.commit();
    }
    spool.check();
  }

  @Override
  public void finish() throws IOException {
    try {
      spool.finish();
    } catch (IOException failure) {
      try {
        keepWholeRows();
      } catch (IOException e) {
        failure.addSuppressed(e);
      }
      throw failure;
    }
  }

  /** A disk fills in the middle of a row, and a number that is cut short reads as another. */
  private void keepWholeRows() throws IOException {
    if (Files.isRegularFile(file)) {
      try (RandomAccessFile rows = new RandomAccessFile(file.toFile(), "rw")) {
        long end = rows.length();
        for (; end > 0; end--) {
          rows.seek(end - 1);
          if (rows.read() == '\n') {
            break;
          }
        }
        rows.setLength(end);
      }
    }
  }
}
