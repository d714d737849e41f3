package io.railhil.proto;

import org.jspecify.annotations.Nullable;

/** A controller's answer to one sensor frame. */
public abstract sealed class Command extends Frame permits TcuCommand, BcuCommand {
  /** The most values of its own that a controller may send. */
  public static final int MAX_OWN_VALUES = 16;

  static final float MAX_CURRENT_A = 1e5f;
  static final float MAX_SLIP_HZ = 200;
  static final float MAX_FORCE_N = 1e8f;
  static final float MAX_BAR = 20;

  /**
   * Values of the controller's own, for checks and plots, in the order of {@link
   * Controller#valueNames}.
   */
  public final float[] ownValues = new float[MAX_OWN_VALUES];

  Command() {}

  /** Marks this command as the answer to a sensor frame. */
  public final void answer(Sensors sensors) {
    runId = sensors.runId;
    step = sensors.step;
    timeUs = sensors.timeUs;
  }

  /**
   * Returns the wire name of the first field that is not a number, has the wrong sign or is beyond
   * any real vehicle (100 kA, 200 Hz of slip, 100 MN, 20 bar); null if the plant can act on it.
   */
  public abstract @Nullable String invalidField();

  static boolean outside(float value, float min, float max) {
    return !(value >= min && value <= max);
  }

  static boolean outside(float[] values, float min, float max) {
    for (float value : values) {
      if (outside(value, min, max)) {
        return true;
      }
    }
    return false;
  }
}
