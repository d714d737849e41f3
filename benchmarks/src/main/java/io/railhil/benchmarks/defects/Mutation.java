package io.railhil.benchmarks.defects;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Command;
import io.railhil.proto.Controller;
import io.railhil.proto.Frame;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * A generated defect: one change to one field of a reference controller's frames, under a trigger.
 *
 * @param place the entry or bit that is changed, as a share of the row's length, or NaN for all
 * @param amount the factor of a scaling, or the seconds of a delay
 */
record Mutation(
    Class<? extends Frame> frame,
    FrameField field,
    Change change,
    double place,
    double amount,
    Trigger trigger) {
  /** For bits, zero drops one and one forces it. */
  enum Change {
    ZERO,
    ONE,
    SCALE,
    NEGATE,
    FREEZE,
    DELAY,
    SWAP
  }

  private static final List<Class<? extends Frame>> FRAMES =
      List.of(TcuSensors.class, TcuCommand.class, BcuSensors.class, BcuCommand.class);
  private static final List<Change> OF_BITS =
      List.of(Change.ZERO, Change.ONE, Change.NEGATE, Change.FREEZE, Change.DELAY, Change.SWAP);
  private static final List<Change> OF_NUMBERS =
      List.of(
          Change.ZERO,
          Change.SCALE,
          Change.SCALE,
          Change.NEGATE,
          Change.FREEZE,
          Change.DELAY,
          Change.SWAP);
  private static final List<Double> FACTORS = List.of(0.3, 0.5, 0.7, 0.8, 1.25, 1.5, 2.0);

  static Mutation draw(SplittableRandom random, boolean withMemory) {
    Class<? extends Frame> frame = any(FRAMES, random);
    FrameField field = any(FrameField.of(frame), random);
    Change change = any(field.isBits() ? OF_BITS : OF_NUMBERS, random);
    double place = random.nextBoolean() || change == Change.SWAP ? random.nextDouble() : Double.NaN;
    double amount = change == Change.DELAY ? random.nextInt(3, 31) / 10.0 : any(FACTORS, random);
    return new Mutation(
        frame,
        field,
        change,
        place,
        amount,
        withMemory ? Trigger.withMemory(random) : Trigger.single(random));
  }

  private static <T> T any(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }

  boolean ofTcu() {
    return frame == TcuSensors.class || frame == TcuCommand.class;
  }

  /** Puts a new controller with this defect into its seat. */
  void install(Run run) {
    Mutator mutator = new Mutator(this);
    if (ofTcu()) {
      run.tcu(new InProcessLink<>(tampered(TamperedController.tcu(), mutator)));
    } else {
      run.bcu(new InProcessLink<>(tampered(TamperedController.bcu(), mutator)));
    }
  }

  private <S extends Sensors, C extends Command> Controller<S, C> tampered(
      TamperedController<S, C> sound, Mutator mutator) {
    int[] starts = {0};
    sound.calibrated(unchanged -> starts[0]++);
    return Sensors.class.isAssignableFrom(frame)
        ? sound.sensing((in, out, data) -> mutator.alter(in, in, data, starts[0]))
        : sound.commanding((in, out, data) -> mutator.alter(in, out, data, starts[0]));
  }

  @Override
  public String toString() {
    String how =
        switch (change) {
          case SCALE -> "scaled by " + amount;
          case DELAY -> "delayed by " + amount + " s";
          default -> change.name().toLowerCase(Locale.ROOT);
        };
    boolean row = field.field().getType() == long.class || field.field().getType().isArray();
    String where = row && !Double.isNaN(place) ? "[" + Math.round(100 * place) + " % along]" : "";
    return "%s.%s%s: %s, %s"
        .formatted(frame.getSimpleName(), field.field().getName(), where, how, trigger.words());
  }
}
