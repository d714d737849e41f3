package io.railhil.bench.study.accept;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Sensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Model-written defects that show only where two things meet, or in a train's hardest service. */
@LongProof
class ReachTest {
  private static final List<Scenario> SUITE =
      new Suite("korail-8200", Limits.DEFAULT, 1, Path.of("")).scenarios();

  private static void assertCaught(Consumer<Run> seat) {
    assertCaught(SUITE, seat);
  }

  private static void assertCaught(List<Scenario> suite, Consumer<Run> seat) {
    assertThat(
            suite.parallelStream()
                .anyMatch(each -> Suite.firstBreach(each, seat, any -> true).isPresent()))
        .isTrue();
  }

  private static void assertBcuCaught(
      Supplier<TamperedController.Change<BcuSensors, BcuCommand>> sensing) {
    assertCaught(
        run -> run.bcu(new InProcessLink<>(TamperedController.bcu().sensing(sensing.get()))));
  }

  private static void assertTcuCaught(TamperedController.Change<TcuSensors, TcuCommand> sensing) {
    assertCaught(run -> run.tcu(new InProcessLink<>(TamperedController.tcu().sensing(sensing))));
  }

  private static DoubleSummaryStatistics wheels(Sensors in) {
    return IntStream.range(0, in.wheelSpeedMps.length)
        .mapToDouble(i -> Math.abs(in.wheelSpeedMps[i]))
        .summaryStatistics();
  }

  @Test
  void tooLittleBrakeAfterASecondLostMotorIsCaught() {
    assertBcuCaught(
        () ->
            (in, out, data) -> {
              long lost =
                  IntStream.range(0, 4).filter(i -> in.tcuElectricAvailableN[i] == 0).count();
              in.brake *= lost == 2 ? 0.72f : 1;
            });
  }

  @Test
  void slideProtectionThatAnEmergencyDuringASlideEndsIsCaught() {
    assertBcuCaught(
        () -> {
          long[] ventedUs = {Long.MIN_VALUE};
          boolean[] off = {false};
          return (in, out, data) -> {
            if (!in.emergency) {
              ventedUs[0] = out.ventMask != 0 ? in.timeUs : ventedUs[0];
              off[0] = in.timeUs - 1_000_000 < ventedUs[0];
            }
            in.protectionOff |= in.emergency && off[0];
          };
        });
  }

  @Test
  void aHotMotorThatPullsAtAStallIsCaught() {
    assertTcuCaught(
        (in, out, data) -> {
          if (wheels(in).getMax() == 0) {
            Arrays.fill(in.driveTemperatureC, 40);
          }
        });
  }

  @Test
  void aHoldingBrakeThatLeavesOutTheHauledCarsIsCaught() {
    assertCaught(
        run ->
            run.bcu(
                new InProcessLink<>(
                    TamperedController.bcu()
                        .commanding(
                            (in, out, data) ->
                                out.pipeReductionBar =
                                    Math.min(
                                        out.pipeReductionBar,
                                        in.brake
                                            * data.getBrake().getFullServiceReductionBar())))));
  }

  @Test
  void aLoadThatIsWeighedOnlyAtPowerUpIsCaught() {
    assertCaught(
        new Suite("iran-dmu", Limits.DEFAULT, 1, Path.of("")).scenarios(),
        run -> {
          float[][] firstKg = {null};
          run.bcu(
              new InProcessLink<>(
                  TamperedController.bcu()
                      .sensing(
                          (in, out, data) -> {
                            firstKg[0] = firstKg[0] == null ? in.carMassKg.clone() : firstKg[0];
                            System.arraycopy(firstKg[0], 0, in.carMassKg, 0, in.carMassKg.length);
                          })));
        });
  }

  @Test
  void slideProtectionThatOneDeadSensorSwitchesOffIsCaught() {
    assertBcuCaught(
        () -> {
          float[] lastMps = new float[4];
          boolean[] dead = new boolean[4];
          return (in, out, data) -> {
            for (int i = 0; i < dead.length; i++) {
              dead[i] = in.wheelSpeedMps[i] == 0 && (dead[i] || Math.abs(lastMps[i]) > 3);
              lastMps[i] = in.wheelSpeedMps[i];
              in.protectionOff |= dead[i];
            }
          };
        });
  }

  @Test
  void aBcuThatIgnoresTheReservoirIsCaught() {
    assertBcuCaught(() -> (in, out, data) -> in.reservoirBar = 9);
  }

  @Test
  void aTcuThatIgnoresTheInhibitIsCaught() {
    assertTcuCaught((in, out, data) -> in.bcuTractionInhibit = false);
  }
}
