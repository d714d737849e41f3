package io.railhil.proto;

import io.railhil.proto.v1.Setup;
import java.util.List;

/**
 * A control unit: {@code Controller<TcuSensors, TcuCommand>} for traction, {@code
 * Controller<BcuSensors, BcuCommand>} for the brakes. One thread at a time calls it.
 */
public interface Controller<S extends Sensors, C extends Command> {
  /** Returns the name and version that go into a run's result. */
  Identity identity();

  /** Starts a run, as at power-up. Nothing from an earlier run may remain. */
  void configure(Setup setup);

  /**
   * Runs one cycle. The command arrives with its header filled in and is otherwise as the last
   * cycle left it. Both frames are reused, so keep no reference to them.
   */
  void step(S sensors, C command);

  /**
   * Names the entries of {@link Command#ownValues}, once it is configured. Each name is 1 to 31
   * ASCII letters, digits or _, and becomes the signal {@code tcu.own.NAME} or {@code
   * bcu.own.NAME}.
   */
  default List<String> valueNames() {
    return List.of();
  }

  /** Names its diagnostic codes, from code 0, in up to 31 bytes each. */
  default List<String> codeNames() {
    return List.of();
  }
}
