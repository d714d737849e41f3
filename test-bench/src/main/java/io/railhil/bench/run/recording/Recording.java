package io.railhil.bench.run.recording;

import io.railhil.bench.run.loop.Recorder;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.plant.signal.Signal;
import io.railhil.proto.Frame;
import io.railhil.proto.Role;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.wire.Wire;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Writes recording.mcap. The loop encodes each message in place, in a {@link Spool}. */
public final class Recording implements Recorder {
  private static final int HEAD_BYTES = Mcap.PREFIX_BYTES + Mcap.MESSAGE_FIELD_BYTES;
  private static final int MAX_SIGNAL_BYTES = 3 + Double.BYTES;

  private final Path file;
  private final boolean compressed;
  private final Map<String, String> metadata;
  private final Spool spool;
  private final int[] sequences = new int[Topic.IDS];
  private DoubleSupplier[] sources = {};
  private int messageAt;

  public Recording(Path file, Scenario scenario) {
    this(file, scenario, false);
  }

  /** Prepares a recording whose chunks may be compressed, on the writing thread. */
  public Recording(Path file, Scenario scenario, boolean compressed) {
    this.compressed = compressed;
    this.file = file;
    spool = new Spool(file);
    metadata =
        Map.of(
            "format", Topic.FORMAT,
            "scenario", scenario.name(),
            "seed", Long.toString(scenario.plant().seed()));
  }

  @Override
  public void neverWait() {
    spool.neverWait();
  }

  @Override
  public void start(List<Signal> signals) {
    sources = signals.stream().map(Signal::value).toArray(DoubleSupplier[]::new);
    List<String> names = signals.stream().map(Signal::name).toList();
    Path scratch = file.resolveSibling("." + file.getFileName() + ".index");
    spool.start(out -> new McapWriter(out, scratch, names, metadata, compressed));
  }

  @Override
  public void setup(Role<?, ?> role, Setup setup, long timeUs) {
    byte[] bytes = setup.toByteArray();
    Topic topic = role.equals(Role.TCU) ? Topic.TCU_SETUP : Topic.BCU_SETUP;
    ByteBuffer out = begin(topic, timeUs, bytes.length);
    if (out != null) {
      end(out.put(bytes));
    }
  }

  @Override
  public void frame(Frame frame, long timeUs) {
    ByteBuffer out = begin(Topic.of(frame), timeUs, Frame.MAX_BYTES);
    if (out != null) {
      frame.encode(out);
      end(out);
    }
  }

  @Override
  public void record(double timeS) throws IOException {
    ByteBuffer out =
        begin(Topic.SIGNALS, Math.round(timeS * 1e6), sources.length * MAX_SIGNAL_BYTES);
    if (out != null) {
      for (int i = 0; i < sources.length; i++) {
        Wire.float64(out, i + 1, sources[i].getAsDouble());
      }
      end(out);
    }
    spool.check();
  }

  @Override
  public void finish() throws IOException {
    spool.finish();
  }

  private @Nullable ByteBuffer begin(Topic topic, long timeUs, int mostBytes) {
    ByteBuffer out = spool.claim(HEAD_BYTES + mostBytes);
    if (out != null) {
      long timeNs = timeUs * 1000;
      messageAt = out.position();
      out.put(Mcap.MESSAGE).putLong(0).putShort((short) topic.id).putInt(sequences[topic.id]++);
      out.putLong(timeNs).putLong(timeNs);
    }
    return out;
  }

  private void end(ByteBuffer out) {
    out.putLong(messageAt + 1, (long) out.position() - messageAt - Mcap.PREFIX_BYTES);
    spool.commit();
  }
}
