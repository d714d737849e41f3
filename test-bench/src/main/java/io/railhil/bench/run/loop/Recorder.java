package io.railhil.bench.run.loop;

import io.railhil.plant.signal.Signal;
import io.railhil.proto.Frame;
import io.railhil.proto.Role;
import io.railhil.proto.v1.Setup;
import java.io.IOException;
import java.util.List;

/** Takes a run's rows, on the loop's thread. A failure ends the run as inconclusive. */
public interface Recorder {
  /** Says, before the start, that the run is in real time: it must fail rather than wait. */
  default void neverWait() {}

  /** Gives the columns, once, before the first row. */
  void start(List<Signal> signals) throws IOException;

  /** Takes a row by reading the signals now. */
  void record(double timeS) throws IOException;

  /** Takes a set-up that a controller has accepted. A failure shows at the next row. */
  default void setup(Role<?, ?> role, Setup setup, long timeUs) {}

  /** Takes a frame as it crosses a controller's link. A failure shows at the next row. */
  default void frame(Frame frame, long timeUs) {}

  /** Returns when every row is stored. It follows every start, however the run ended. */
  void finish() throws IOException;
}
