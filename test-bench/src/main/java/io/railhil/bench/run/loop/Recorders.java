package io.railhil.bench.run.loop;

import io.railhil.plant.signal.Signal;
import io.railhil.proto.Frame;
import io.railhil.proto.Role;
import io.railhil.proto.v1.Setup;
import java.io.IOException;
import java.util.List;

/** Hands everything to each of a run's recorders, of which there may be none. */
final class Recorders implements Recorder {
  private final Recorder[] all;

  Recorders(List<Recorder> recorders) {
    all = recorders.toArray(Recorder[]::new);
  }

  @Override
  public void neverWait() {
    for (Recorder each : all) {
      each.neverWait();
    }
  }

  @Override
  public void start(List<Signal> signals) throws IOException {
    for (Recorder each : all) {
      each.start(signals);
    }
  }

  @Override
  public void record(double timeS) throws IOException {
    for (Recorder each : all) {
      each.record(timeS);
    }
  }

  @Override
  public void setup(Role<?, ?> role, Setup setup, long timeUs) {
    for (Recorder each : all) {
      each.setup(role, setup, timeUs);
    }
  }

  @Override
  public void frame(Frame frame, long timeUs) {
    for (Recorder each : all) {
      each.frame(frame, timeUs);
    }
  }

  /** Finishes every one, and then throws the first failure. */
  @Override
  public void finish() throws IOException {
    IOException first = null;
    for (Recorder each : all) {
      try {
        each.finish();
      } catch (IOException e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
