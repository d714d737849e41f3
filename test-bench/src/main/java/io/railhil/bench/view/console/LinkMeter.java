package io.railhil.bench.view.console;

import io.railhil.bench.run.loop.Recorder;
import io.railhil.plant.signal.Signal;
import io.railhil.proto.Command;
import io.railhil.proto.Frame;
import io.railhil.proto.Sensors;
import java.util.List;

/** Counts and times one controller's frames as they cross its link, on the loop's thread. */
final class LinkMeter implements Recorder {
  private static final double SMOOTHING = 0.02;

  private final String role;
  private final Class<? extends Sensors> sensors;
  private final Command inForce;
  private long sent;
  private long answered;
  private long newestStep;
  private long sentNs;
  private double roundTripMs;

  LinkMeter(String role, Class<? extends Sensors> sensors, Command inForce) {
    this.role = role;
    this.sensors = sensors;
    this.inForce = inForce;
  }

  List<Signal> signals() {
    return List.of(
        new Signal(role + ".sent", "Sensor frames sent", () -> (double) sent),
        new Signal(role + ".answered", "Commands received", () -> (double) answered),
        new Signal(
            role + ".round_trip_ms",
            "Smoothed wall time from a frame to its answer",
            () -> roundTripMs),
        new Signal(
            role + ".command_s",
            "Time of the frame that the command in force answered",
            () -> inForce.timeUs / 1e6));
  }

  @Override
  public void frame(Frame frame, long timeUs) {
    if (sensors.isInstance(frame)) {
      sent++;
      newestStep = frame.step;
      sentNs = System.nanoTime();
    } else if (inForce.getClass().isInstance(frame)) {
      answered++;
      if (frame.step == newestStep) {
        roundTripMs +=
            Math.max(SMOOTHING, 1.0 / answered)
                * ((System.nanoTime() - sentNs) / 1e6 - roundTripMs);
      }
    }
  }

  @Override
  public void start(List<Signal> signals) {}

  @Override
  public void record(double timeS) {}

  @Override
  public void finish() {}
}
