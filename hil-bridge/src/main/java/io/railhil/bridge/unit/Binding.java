package io.railhil.bridge.unit;

import java.io.Serializable;

/**
 * One line of a mapping: signal = field × scale + offset.
 *
 * @param field of a frame or of the set-up, or {@link #RUN}. If it is empty, the signal is the
 *     offset
 * @param signal if it is empty, the field is the offset
 * @param optional true if it is passed over on a vehicle that lacks its entry
 */
public record Binding(String field, String signal, double scale, double offset, boolean optional)
    implements Serializable {
  /** The field that is 0 between runs, and another number up to 255 at each start and restart. */
  public static final String RUN = "bench.run";

  /** Returns true if its value comes from the unit. */
  public boolean isCommand() {
    return field.startsWith(UnitField.COMMAND);
  }

  public double toSignal(double fieldValue) {
    return fieldValue * scale + offset;
  }

  public double toField(double signalValue) {
    return signal.isEmpty() ? offset : (signalValue - offset) / scale;
  }
}
