package io.railhil.benchmarks.defects;

import io.railhil.proto.Frame;
import io.railhil.proto.Sensors;
import io.railhil.proto.v1.VehicleData;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Carries out a mutation in one run. */
final class Mutator {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Past(double timeS, double[] values) {}

  private final Mutation mutation;
  private final ArrayDeque<Past> past = new ArrayDeque<>();
  private @Nullable Situation situation;
  private double[] values = {};
  private double[] changed = {};
  private double[] frozen = {};

  Mutator(Mutation mutation) {
    this.mutation = mutation;
  }

  /**
   * Changes a frame, given the true sensors of its cycle and how often the controller has started.
   */
  void alter(Sensors in, Frame frame, VehicleData vehicle, int starts) {
    if (differs(in, frame, vehicle, starts)) {
      mutation.field().write(frame, changed);
    }
  }

  /** Follows one cycle, and returns true if the mutation would change its frame. */
  boolean differs(Sensors in, Frame frame, VehicleData vehicle, int starts) {
    if (situation == null) {
      situation = new Situation(vehicle.getMaxSpeedMps());
      values = new double[mutation.field().length(frame, vehicle)];
      changed = values.clone();
      frozen = values.clone();
      mutation.field().read(frame, frozen);
    }
    situation.follow(in, starts);
    mutation.field().read(frame, values);
    if (mutation.change() == Mutation.Change.DELAY) {
      remember(situation.timeS);
    }
    if (values.length == 0 || !mutation.trigger().holds().test(situation)) {
      System.arraycopy(values, 0, frozen, 0, values.length);
      return false;
    }
    int chosen = (int) (mutation.place() * values.length);
    boolean differs = false;
    for (int i = 0; i < values.length; i++) {
      changed[i] = Double.isNaN(mutation.place()) || i == chosen ? changed(i) : values[i];
      differs |= changed[i] != values[i];
    }
    if (mutation.change() == Mutation.Change.SWAP) {
      changed[(chosen + 1) % values.length] = values[chosen];
    }
    return differs;
  }

  private void remember(double timeS) {
    past.addLast(new Past(timeS, values.clone()));
    while (past.getFirst().timeS() < timeS - mutation.amount()) {
      past.removeFirst();
    }
  }

  private double changed(int index) {
    return switch (mutation.change()) {
      case ZERO -> 0;
      case ONE -> 1;
      case SCALE -> mutation.amount() * values[index];
      case NEGATE -> mutation.field().isBits() ? 1 - values[index] : -values[index];
      case FREEZE -> frozen[index];
      case DELAY -> past.getFirst().values()[index];
      case SWAP -> values[(index + 1) % values.length];
    };
  }
}
