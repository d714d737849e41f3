package io.railhil.bench.run.scenario;

import io.railhil.plant.signal.Signal;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.TcuCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Every field of the two controllers' commands, as signals that are in no trace unless asked for.
 */
final class CommandSignals {
  private final List<Signal> signals = new ArrayList<>();
  private String role = "";

  private CommandSignals() {}

  static List<Signal> of(TcuCommand tcu, BcuCommand bcu) {
    CommandSignals all = new CommandSignals();
    all.tcu(tcu);
    all.bcu(bcu);
    return all.signals;
  }

  private void tcu(TcuCommand tcu) {
    role = "tcu";
    int drives = tcu.rimForceN.length;
    mask("enable", drives, () -> tcu.enableMask);
    flag("force_control", () -> tcu.forceControl);
    list("flux_current_a", tcu.fluxCurrentA, false);
    list("torque_current_a", tcu.torqueCurrentA, false);
    list("slip_hz", tcu.slipHz, false);
    list("rim_force_n", tcu.rimForceN, true);
    one("traction_n", () -> tcu.tractionN);
    flag("traction_settled", () -> tcu.tractionSettled);
    list("electric_brake_n", tcu.electricBrakeN, true);
    list("electric_available_n", tcu.electricAvailableN, true);
    flag("fade_soon", () -> tcu.fadeSoon);
    mask("isolated", drives, () -> tcu.isolatedMask);
    flag("sand", () -> tcu.sand);
  }

  private void bcu(BcuCommand bcu) {
    role = "bcu";
    list("cylinder_bar", bcu.cylinderBar, false);
    mask("hold", bcu.cylinderBar.length, () -> bcu.holdMask);
    mask("vent", bcu.cylinderBar.length, () -> bcu.ventMask);
    one("pipe_reduction_bar", () -> bcu.pipeReductionBar);
    flag("indirect_cut_out", () -> bcu.indirectCutOut);
    one("brake_request_n", () -> bcu.brakeRequestN);
    flag("traction_inhibit", () -> bcu.tractionInhibit);
    flag("sand", () -> bcu.sand);
  }

  private void add(String name, String meaning, DoubleSupplier value) {
    signals.add(new Signal(role + "." + name, meaning, value));
  }

  private void one(String field, DoubleSupplier value) {
    add(field, "That field of the command in force", value);
  }

  private void flag(String field, BooleanSupplier value) {
    add(field, "That field of the command in force, 0 or 1", () -> value.getAsBoolean() ? 1 : 0);
  }

  private void list(String field, float[] values, boolean summed) {
    int divisor = summed ? 1 : values.length;
    add(
        field,
        "The " + (summed ? "sum" : "mean") + " of that list in the command in force",
        () -> {
          double sum = 0;
          for (float value : values) {
            sum += value;
          }
          return sum / divisor;
        });
    IntStream.range(0, values.length)
        .forEach(i -> add((i + 1) + "." + field, "One entry of it", () -> values[i]));
  }

  private void mask(String field, int bits, LongSupplier mask) {
    long used = -1L >>> (Long.SIZE - bits);
    add(
        field + "_mask",
        "That mask of the command in force, as a number",
        () -> (double) (mask.getAsLong() & used));
    IntStream.range(0, bits)
        .forEach(
            i ->
                add(
                    (i + 1) + "." + field,
                    "One bit of it",
                    () -> (double) (mask.getAsLong() >>> i & 1)));
  }
}
