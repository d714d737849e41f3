package io.railhil.bridge;

import io.railhil.proto.Command;
import io.railhil.proto.Identity;
import io.railhil.proto.Sensors;
import io.railhil.proto.v1.Setup;
import java.nio.file.Path;
import java.util.List;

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

  /** Returns the ways in which the run so far has not had its controller as it should. */
  default List<String> troubles() {
    return List.of();
  }

  /** Restarts the controller in the middle of a run. */
  default Identity restart(Setup setup) throws LinkException {
    finish();
    return open(setup);
  }

  /** Returns true for a unit on a bus, which never waits for the bench, and so needs real time. */
  default boolean keepsOwnTime() {
    return false;
  }

  /** Shows such a unit the starting state, after {@link #open} and without waiting. */
  default void present(S sensors) {}

  /** Waits until such a unit is heard, and has had its time to settle. */
  default void awaitReady() throws LinkException {}

  /** Says that the bench has stalled, so that such a unit's time-outs count only from now. */
  default void excuseSilence() {}

  /** Begins or ends a fault of one message on such a unit's bus. */
  default void disturb(MessageFault fault, String message, boolean begins) throws LinkException {
    throw new LinkException(
        "a fault names the message \""
            + message
            + "\", but this controller is on neither CAN nor TRDP");
  }

  /** Returns how each message on such a bus has fared in this run. */
  default List<MessageTiming> messages() {
    return List.of();
  }

  /** Names the folder for any log of its own that the next run has. */
  default void logTo(Path folder) {}

  /** Tells the controller that the run is over. It is safe after a failure. */
  void finish();
}
