package io.railhil.benchmarks.defects;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Controllers that differ from the reference ones, and are as sound. The suite must pass them. */
final class Variations {
  static final Map<String, Consumer<Run>> ALL = new LinkedHashMap<>();

  static {
    ALL.put(
        "gentler ramps",
        run -> calibrate(run, data -> data.setJerkLimitMps3(0.85f * data.getJerkLimitMps3())));
    ALL.put(
        "steeper ramps, a firmer holding brake",
        run ->
            calibrate(
                run,
                data -> {
                  data.setJerkLimitMps3(1.12f * data.getJerkLimitMps3());
                  data.getBrakeBuilder()
                      .setHoldingShare(Math.min(1, 1.3f * data.getBrake().getHoldingShare()));
                }));
    ALL.put(
        "an earlier fade, earlier derating",
        run ->
            calibrate(
                run,
                data -> {
                  data.setFadeSpeedMps(1.2f * data.getFadeSpeedMps());
                  data.getDriveBuilder()
                      .setMaxTemperatureC(data.getDrive().getMaxTemperatureC() - 5);
                }));
    ALL.put(
        "levers read 2 % low, and only every 60 ms",
        run ->
            run.tcu(new InProcessLink<>(TamperedController.tcu().sensing(slowLevers())))
                .bcu(new InProcessLink<>(TamperedController.bcu().sensing(slowLevers()))));
    ALL.put(
        "a holding brake that waits for traction to settle, or for motion",
        run ->
            run.bcu(
                new InProcessLink<>(
                    TamperedController.bcu()
                        .sensing(
                            (in, out, data) ->
                                in.tcuTractionN =
                                    in.tcuTractionSettled
                                        ? in.tcuTractionN
                                        : Math.min(in.tcuTractionN, 1)))));
    ALL.put(
        "a BCU with twice the period, sand for 2 s more",
        run ->
            run.tcu(new InProcessLink<>(TamperedController.tcu().commanding(longerSand())))
                .bcu(new InProcessLink<>(everySecondCycle(TamperedController.bcu()))));
    ALL.put(
        "no sand under the service brake",
        run ->
            run.tcu(
                new InProcessLink<>(
                    TamperedController.tcu()
                        .commanding(
                            (in, out, data) -> out.sand &= in.brake == 0 || in.emergency))));
  }

  private Variations() {}

  private static void calibrate(Run run, Consumer<VehicleData.Builder> change) {
    run.tcu(new InProcessLink<>(TamperedController.tcu().calibrated(change)))
        .bcu(new InProcessLink<>(TamperedController.bcu().calibrated(change)));
  }

  private static <S extends Sensors, C> TamperedController.Change<S, C> slowLevers() {
    float[] read = new float[3];
    long[] nextUs = {0};
    return (in, out, data) -> {
      if (in.timeUs >= nextUs[0]) {
        nextUs[0] = in.timeUs + 60_000;
        read[0] = in.throttle;
        read[1] = in.brake;
        read[2] = in.dynamicBrake;
      }
      in.throttle = 0.98f * read[0];
      in.brake = 0.98f * read[1];
      in.dynamicBrake = 0.98f * read[2];
    };
  }

  private static TamperedController.Change<TcuSensors, TcuCommand> longerSand() {
    long[] untilUs = {0};
    return (in, out, data) -> {
      untilUs[0] = out.sand ? in.timeUs + 2_000_000 : untilUs[0];
      out.sand = in.timeUs < untilUs[0];
    };
  }

  private static Controller<BcuSensors, BcuCommand> everySecondCycle(
      Controller<BcuSensors, BcuCommand> inner) {
    return new Controller<>() {
      private long cycle;

      @Override
      public Identity identity() {
        return inner.identity();
      }

      @Override
      public void configure(Setup setup) {
        cycle = 0;
        inner.configure(setup.toBuilder().setPeriodUs(2 * setup.getPeriodUs()).build());
      }

      @Override
      public void step(BcuSensors in, BcuCommand out) {
        if (cycle++ % 2 == 0) {
          inner.step(in, out);
        }
      }
    };
  }
}
