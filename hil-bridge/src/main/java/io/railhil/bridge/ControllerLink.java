package io.railhil.bridge;

import io.railhil.proto.Command;
import io.railhil.proto.Identity;
import io.railhil.proto.Sensors;
import io.railhil.proto.v1.Setup;

/** The loop's way to one controller, for run after run. Only the loop's thread calls it. */
public interface ControllerLink<S extends Sensors, C extends Command> {
  /** What {@link #poll} returns when no command has come. */
  long NOTHING = Long.MIN_VALUE;

  /** Waits for a controller, sets it up for a run and returns who it is. */
  Identity open(Setup setup) throws LinkException;

  /** Hands over a sensor frame without waiting. Only one newer than all before it is answered. */
  void send(S sensors) throws LinkException;

  /** Waits for the answer to the newest frame sent, and puts it in {@code command}. */
  void receive(C command) throws LinkException;

  /**
   * Takes the next command of this run that has come, without waiting. Returns when it arrived, by
   * {@link System#nanoTime}, or {@link #NOTHING}.
   */
  long poll(C command) throws LinkException;

  /** Returns how many commands this run has passed over as belonging to another run. */
  default long foreignCommands() {
    return 0;
  }

  /** Returns the names that the controller gave in the last {@link #open}. */
  default OwnNames names() {
    return OwnNames.NONE;
  }

  /** Returns whether the last {@link #open} waited out its whole timeout, as the next would too. */
  default boolean isAbsent() {
    return false;
  }

  /** Tells the controller that the run is over. It is safe after a failure. */
  void finish();
}
