package io.railhil.bridge.unit;

import io.railhil.proto.Command;
import io.railhil.proto.Frame;
import io.railhil.proto.Role;
import io.railhil.proto.v1.Setup;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A unit's bindings on one vehicle. It carries values between frames and an array that has one for
 * each binding.
 */
public final class Mapping {
  private final Binding[] bindings;
  private final @Nullable UnitField[] fields;
  private final boolean[] live;
  private final double[] fixed;

  /**
   * Fits bindings to a set-up.
   *
   * @throws IllegalArgumentException if one needs an entry that the vehicle lacks
   */
  public Mapping(Role<?, ?> role, List<Binding> given, Setup setup) {
    bindings = given.toArray(Binding[]::new);
    fields = new UnitField[bindings.length];
    live = new boolean[bindings.length];
    fixed = new double[bindings.length];
    Map<String, Double> nominal = SetupValues.of(setup);
    for (int i = 0; i < bindings.length; i++) {
      Binding binding = bindings[i];
      UnitField field = UnitField.named(role, binding.field()).orElse(null);
      boolean own = binding.field().isEmpty() || binding.field().equals(Binding.RUN);
      live[i] =
          field == null
              ? own || nominal.containsKey(binding.field())
              : field.existsOn(role, setup.getVehicle());
      if (!live[i] && !binding.optional()) {
        throw new IllegalArgumentException("this vehicle has no " + binding.field());
      }
      fields[i] = live[i] ? field : null;
      fixed[i] = binding.toSignal(nominal.getOrDefault(binding.field(), 0.0));
    }
  }

  /** Returns false for a binding whose entry this vehicle lacks. */
  public boolean isLive(int binding) {
    return live[binding];
  }

  /** Returns the signals' values before any frame, with those of constants and nominal data. */
  public double[] startValues() {
    return fixed.clone();
  }

  /** Sets the values of the signals that carry a frame's fields. */
  public void toSignals(Frame frame, double[] values) {
    boolean command = frame instanceof Command;
    for (int i = 0; i < fields.length; i++) {
      UnitField field = fields[i];
      if (field != null && field.isCommand() == command) {
        values[i] = bindings[i].toSignal(field.get(frame));
      }
    }
  }

  /** Sets a frame's fields from the values of their signals. */
  public void toFields(double[] values, Frame frame) {
    boolean command = frame instanceof Command;
    for (int i = 0; i < fields.length; i++) {
      UnitField field = fields[i];
      if (field != null && field.isCommand() == command) {
        field.set(frame, bindings[i].toField(values[i]));
      }
    }
  }
}
