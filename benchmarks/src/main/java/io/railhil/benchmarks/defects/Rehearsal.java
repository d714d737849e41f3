package io.railhil.benchmarks.defects;

import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Command;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.VehicleData;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Frames sampled from the reference controllers' run of a scenario. They tell cheaply whether a
 * mutation would act there, and so which scenarios to try it in first.
 */
final class Rehearsal {
  private static final long EVERY_US = 100_000;

  private record Cycle(Sensors in, Command out, int starts) {}

  final Scenario scenario;
  private final List<Cycle> tcu = new ArrayList<>();
  private final List<Cycle> bcu = new ArrayList<>();
  private VehicleData vehicle = VehicleData.getDefaultInstance();

  /** Runs the scenario, which the reference controllers must pass. */
  Rehearsal(Scenario scenario) {
    this.scenario = scenario;
    RunResult result =
        new Run(scenario)
            .tcu(sampled(TamperedController.tcu(), tcu, TcuSensors::new, TcuCommand::new))
            .bcu(sampled(TamperedController.bcu(), bcu, BcuSensors::new, BcuCommand::new))
            .execute();
    if (result.verdict() != Verdict.PASS) {
      throw new IllegalStateException(
          "the reference controllers do not pass " + scenario.source() + " " + result.problems());
    }
  }

  private <S extends Sensors, C extends Command> InProcessLink<S, C> sampled(
      TamperedController<S, C> sound,
      List<Cycle> cycles,
      Function<VehicleData, S> newSensors,
      Function<VehicleData, C> newCommand) {
    int[] starts = {0};
    return new InProcessLink<>(
        sound
            .calibrated(unchanged -> starts[0]++)
            .commanding(
                (in, out, data) -> {
                  vehicle = data;
                  if (in.timeUs >= cycles.size() * EVERY_US) {
                    Cycle copy =
                        new Cycle(newSensors.apply(data), newCommand.apply(data), starts[0]);
                    copy.in().copyFrom(in);
                    copy.out().copyFrom(out);
                    cycles.add(copy);
                  }
                }));
  }

  /** Returns the time at which a mutation has acted for so long, or infinity if it never has. */
  double actedS(Mutation mutation, double forS) {
    Mutator mutator = new Mutator(mutation);
    boolean senses = Sensors.class.isAssignableFrom(mutation.frame());
    double leftS = forS;
    for (Cycle cycle : mutation.ofTcu() ? tcu : bcu) {
      leftS -=
          mutator.differs(cycle.in(), senses ? cycle.in() : cycle.out(), vehicle, cycle.starts())
              ? EVERY_US / 1e6
              : 0;
      if (leftS < 0) {
        return cycle.in().timeUs / 1e6;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
