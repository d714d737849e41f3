package io.railhil.benchmarks.defects;

import io.railhil.proto.Frame;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.v1.VehicleData;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * One public field of a frame, seen as a row of numbers: a list's entries, a mask's bits, or one.
 */
record FrameField(Field field) {
  private static final Set<String> LEFT_ALONE =
      Set.of(
          "runId",
          "step",
          "timeUs",
          "diagnostics",
          "ownValues",
          // Only a vehicle with a generator, resistors or a weak line has a use for these.
          "converterPowerW",
          "generatorPowerW",
          "resistorTemperatureC");

  /** Returns the fields that carry a measurement or a command, by name. */
  static List<FrameField> of(Class<? extends Frame> type) {
    return Arrays.stream(type.getFields())
        .filter(
            each -> !Modifier.isStatic(each.getModifiers()) && !LEFT_ALONE.contains(each.getName()))
        .filter(each -> each.getType().isPrimitive() || each.getType() == float[].class)
        .sorted(Comparator.comparing(Field::getName))
        .map(FrameField::new)
        .toList();
  }

  boolean isBits() {
    return field.getType() == boolean.class || isMask();
  }

  private boolean isMask() {
    return field.getType() == long.class;
  }

  /** Returns how many numbers it has on a vehicle. */
  int length(Frame frame, VehicleData vehicle) {
    if (isMask()) {
      return frame instanceof TcuCommand
          ? vehicle.getDrive().getConverterCount()
          : vehicle.getAxlesCount();
    }
    return value(frame) instanceof float[] list ? list.length : 1;
  }

  private Object value(Frame frame) {
    try {
      return field.get(frame);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  void read(Frame frame, double[] into) {
    Object value = value(frame);
    for (int i = 0; i < into.length; i++) {
      if (value instanceof float[] list) {
        into[i] = list[i];
      } else if (value instanceof Long mask) {
        into[i] = (double) (mask >>> i & 1);
      } else {
        into[i] =
            value instanceof Number number
                ? number.doubleValue()
                : Boolean.TRUE.equals(value) ? 1 : 0;
      }
    }
  }

  void write(Frame frame, double[] values) {
    try {
      if (value(frame) instanceof float[] list) {
        for (int i = 0; i < values.length; i++) {
          list[i] = (float) values[i];
        }
      } else if (isMask()) {
        long mask = 0;
        for (int i = 0; i < values.length; i++) {
          mask |= (long) values[i] << i;
        }
        field.setLong(frame, mask);
      } else if (isBits()) {
        field.setBoolean(frame, values[0] != 0);
      } else if (field.getType() == int.class) {
        field.setInt(frame, (int) values[0]);
      } else {
        field.setFloat(frame, (float) values[0]);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
