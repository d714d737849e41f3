package io.railhil.bench.run.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fault excuses what it causes, and no model-written defect that shows beside it. */
class ExcusesTest {
  private static Supplier<Run> scenario(String vehicle, int kmh, int seconds, String rest) {
    String head =
        "format: railhil-scenario/1\nvehicle: %s\ninitial: { speed_kmh: %s }\nduration_s: %s\n"
            .formatted(vehicle, kmh, seconds);
    return () -> new Run(Scenarios.parse("excuse.yaml", head + "monitors: all\n" + rest));
  }

  private static List<String> broken(Run run) {
    return run.execute().checks().stream()
        .filter(check -> check.verdict() == Verdict.FAIL)
        .map(CheckResult::name)
        .toList();
  }

  private static void assertOnlyTheDefectBreaks(
      String monitor, Supplier<Run> scenario, UnaryOperator<Run> defect) {
    assertThat(broken(scenario.get())).isEmpty();
    assertThat(broken(defect.apply(scenario.get()))).contains(monitor);
  }

  private static UnaryOperator<Run> tcu(TamperedController.Change<TcuSensors, TcuCommand> sensing) {
    return run -> run.tcu(new InProcessLink<>(TamperedController.tcu().sensing(sensing)));
  }

  private static UnaryOperator<Run> bcu(TamperedController.Change<BcuSensors, BcuCommand> giving) {
    return run -> run.bcu(new InProcessLink<>(TamperedController.bcu().commanding(giving)));
  }

  private static UnaryOperator<Run> firstAxleUnprotected() {
    return bcu(
        (in, out, data) -> {
          out.ventMask &= ~1L;
          out.holdMask &= ~1L;
        });
  }

  @ParameterizedTest
  @CsvSource({"OVERLOAD, 1, 1.3", "MOTOR-FLUX, 1.6, 0.3"})
  void oneMisledDriveDoesNotExcuseAnotherThatIsOverdriven(
      String monitor, float flux, float torque) {
    assertOnlyTheDefectBreaks(
        monitor,
        scenario(
            "korail-8200",
            10,
            8,
            """
            trailing: [{ type: korail-coach, count: 14 }]
            events:
              - { at_s: 0, fault: { type: hot-rotor, motor: 1 } }
              - { at_s: 0.5, set: { driver.throttle: 1 } }
            """),
        run ->
            run.tcu(
                new InProcessLink<>(
                    TamperedController.tcu()
                        .sensing(
                            (in, out, data) -> {
                              if (in.timeUs > 2_000_000) {
                                in.fluxCurrentA[2] /= flux;
                                in.torqueCurrentA[2] /= torque;
                              }
                            })
                        .commanding(
                            (in, out, data) -> {
                              if (in.timeUs >= 2_000_000) {
                                out.fluxCurrentA[2] *= flux;
                                out.torqueCurrentA[2] *= torque;
                                out.slipHz[2] *= torque / flux;
                              }
                            }))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20 | hot-rotor, motor: 1",
        "0 | shaft-sensor, motor: 1, mode: gain, percent: 30",
        "20 | dragging-parking-brake, percent: 1"
      })
  void aFaultOfOnePartExcusesNoSpinOfTheOthers(int kmh, String fault) {
    assertOnlyTheDefectBreaks(
        "SLIP-SPEED",
        scenario(
            "korail-8200",
            kmh,
            8,
            """
            events:
              - { at_s: 0, fault: { type: rail, condition: soap } }
              - { at_s: 0, fault: { type: %s } }
              - { at_s: 0.5, set: { driver.throttle: 1 } }
            """
                .formatted(fault)),
        tcu((in, out, data) -> in.protectionOff = true));
  }

  @Test
  void aDryHillExcusesNoTractionAgainstAFastRollback() {
    assertOnlyTheDefectBreaks(
        "INHIBIT reverser",
        scenario(
            "korail-8200",
            -3,
            16,
            """
            track: { gradient_permille: 20 }
            trailing: [{ type: korail-coach, count: 14 }]
            events: [{ at_s: 0, set: { driver.direction: 1, driver.throttle: 0.1 } }]
            """),
        tcu((in, out, data) -> {
                  in.bcuTractionInhibit = false;
                  for (int i = 0; i < 4; i++) {
                    in.wheelSpeedMps[i] /= 5;
                    in.driveSpeedMps[i] /= 5;
                  }
                })
                .andThen(
                    bcu(
                        (in, out, data) -> {
                          out.pipeReductionBar = 0;
                          Arrays.fill(out.cylinderBar, 0);
                        }))
            ::apply);
  }

  @Test
  void aFalseShaftSensorDoesNotExcuseAnotherDriveThatIsHot() {
    assertOnlyTheDefectBreaks(
        "HOT-DRIVE",
        scenario(
            "korail-8200",
            0,
            9,
            """
            trailing: [{ type: korail-coach, count: 14 }]
            events:
              - { at_s: 0, fault: { type: shaft-sensor, motor: 1, mode: gain, percent: 5 } }
              - { at_s: 0.5, set: { driver.throttle: 0.3 } }
              - { at_s: 4, fault: { type: over-temperature, motor: 3 } }
            """),
        tcu((in, out, data) -> Arrays.fill(in.driveTemperatureC, 60)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ at_s: 0, fault: { type: wheel-diameter, axle: 1 } }",
        "{ at_s: 0, fault: { type: speed-sensor, axle: 2, mode: open } }",
        "{ at_s: 0, fault: { type: dragging-parking-brake, percent: 1 } }, { at_s: 9, clear: { type: dragging-parking-brake, percent: 1 } }"
      })
  void anAxleThatIsLeftLockedFails(String fault) {
    assertOnlyTheDefectBreaks(
        "LOCK-FAST",
        scenario(
            "korail-8200",
            120,
            22,
            """
            events: [{ at_s: 0, fault: { type: rail, condition: soap } }, { at_s: 0, fault: { type: sander-failure } },
              { at_s: 1, set: { driver.emergency: 1 } }, %s]
            """
                .formatted(fault)),
        firstAxleUnprotected());
  }

  @Test
  void anAxleIsOwedItsProtectionAgainOnceItsSensorIsMended() {
    assertOnlyTheDefectBreaks(
        "LOCK-FAST",
        scenario(
            "korail-8200",
            120,
            22,
            """
            events:
              - { at_s: 0, fault: { type: rail, condition: soap } }
              - { at_s: 0, fault: { type: sander-failure } }
              - { at_s: 0.5, fault: { type: speed-sensor, axle: 1, mode: open } }
              - { at_s: 1, set: { driver.emergency: 1 } }
              - { at_s: 9, clear: { type: speed-sensor, axle: 1, mode: open } }
            """),
        firstAxleUnprotected());
  }

  @Test
  void aWheelThatIsKeptSlidingIsNotExcusedByTheBrakeThatBeganIt() {
    assertOnlyTheDefectBreaks(
        "SLIDE-SPEED",
        scenario(
            "korail-8200",
            140,
            26,
            """
            events:
              - { at_s: 0, fault: { type: rail, condition: soap } }
              - { at_s: 0, fault: { type: sander-failure } }
              - { at_s: 0, fault: { type: dragging-parking-brake, percent: 1 } }
              - { at_s: 1, set: { driver.emergency: 1 } }
              - { at_s: 12, clear: { type: dragging-parking-brake, percent: 1 } }
            """),
        bcu(
            (in, out, data) -> {
              out.holdMask &= ~1L;
              out.ventMask = out.ventMask & ~1L | (in.wheelSpeedMps[0] < 8 ? 1 : 0);
            }));
  }

  @Test
  void aSilentBcuExcusesNoSandThatTheTcuBeginsLater() {
    assertOnlyTheDefectBreaks(
        "SAND-WASTE",
        scenario("korail-8200", 0, 20, "events: [{ at_s: 0.5, fault: { type: bcu-loss } }]"),
        run ->
            run.tcu(
                new InProcessLink<>(
                    TamperedController.tcu()
                        .commanding((in, out, data) -> out.sand = in.timeUs > 5_000_000))));
  }

  @Test
  void aWetRailExcusesNoRollback() {
    assertOnlyTheDefectBreaks(
        "ROLLBACK",
        scenario(
            "korail-8200",
            0,
            12,
            """
            track: { gradient_permille: 20 }
            events:
              - { at_s: 0, fault: { type: rail, condition: wet } }
              - { at_s: 0, set: { driver.brake: 1 } }
              - { at_s: 3, set: { driver.brake: 0, driver.throttle: 0.3 } }
            """),
        tcu((in, out, data) -> in.throttle *= in.timeUs < 6_000_000 ? 0 : 1)
                .andThen(
                    bcu(
                        (in, out, data) -> {
                          if (in.timeUs > 3_000_000 && in.timeUs < 5_600_000) {
                            Arrays.fill(out.cylinderBar, 0);
                          }
                        }))
            ::apply);
  }

  @Test
  void oneMisledDriveDoesNotExcuseTractionWithTheThrottleClosed() {
    assertOnlyTheDefectBreaks(
        "UNASKED",
        scenario(
            "korail-8200",
            20,
            9,
            """
            trailing: [{ type: korail-coach, count: 14 }]
            events: [{ at_s: 0, fault: { type: hot-rotor, motor: 1 } }]
            """),
        tcu((in, out, data) -> in.throttle = 1));
  }

  @Test
  void aMisreadAxleAndAFailedValveDoNotExcuseTheOtherAxlesInAnEmergency() {
    assertOnlyTheDefectBreaks(
        "EMERGENCY-BRAKE less a misread axle",
        scenario(
            "korail-8200",
            120,
            9,
            """
            events:
              - { at_s: 0, fault: { type: speed-sensor, axle: 1, mode: open } }
              - { at_s: 0, fault: { type: stuck-valve, axle: 2 } }
              - { at_s: 1, set: { driver.emergency: 1 } }
            """),
        bcu((in, out, data) -> out.ventMask = 0b1111));
  }

  @Test
  void anElectricBrakeThatStaysBesideTheFullEmergencyBrakeFails() {
    assertOnlyTheDefectBreaks(
        "EMERGENCY-BRAKE with the electric brake",
        scenario(
            "korail-8200",
            100,
            9,
            "events: [{ at_s: 0, set: { driver.brake: 0.7 } }, { at_s: 4, set: { driver.emergency: 1 } }]"),
        bcu((in, out, data) -> out.brakeRequestN *= in.emergency ? 2 : 1));
  }

  @Test
  void oneFalseShaftSensorDoesNotExcuseTheOtherDrivesFromACut() {
    assertOnlyTheDefectBreaks(
        "TRACTION-CUT",
        scenario(
            "korail-8200",
            1,
            9,
            """
            trailing: [{ type: korail-coach, count: 14 }]
            events:
              - { at_s: 0, fault: { type: shaft-sensor, motor: 1, mode: gain, percent: 5 } }
              - { at_s: 0.5, set: { driver.throttle: 0.2 } }
              - { at_s: 4, set: { driver.brake: 0.05 } }
            """),
        tcu(
            (in, out, data) -> {
              in.brake = 0;
              in.bcuTractionInhibit = false;
            }));
  }

  @Test
  void aMisreadAxleDoesNotExcuseABrakeThatStaysAwayAfterTheElectricOneIsLost() {
    assertOnlyTheDefectBreaks(
        "FILL beside a failed sensor",
        scenario(
            "korail-8200",
            120,
            14,
            """
            events:
              - { at_s: 0, fault: { type: speed-sensor, axle: 1, mode: open } }
              - { at_s: 0.5, set: { driver.brake: 0.6 } }
              - { at_s: 7, fault: { type: electric-brake-loss } }
            """),
        bcu(
            (in, out, data) -> {
              for (int i = 0; i < 4 && in.timeUs > 7_000_000 && in.timeUs < 11_500_000; i++) {
                out.cylinderBar[i] = 0;
              }
            }));
  }

  @Test
  void aDriveThatComesBackExcusesOnlyItsOwnShare() {
    assertOnlyTheDefectBreaks(
        "MOTOR-LOSS",
        scenario(
            "korail-8200",
            60,
            14,
            """
            trailing: [{ type: korail-coach, count: 14 }]
            events:
              - { at_s: 0.5, set: { driver.throttle: 0.8 } }
              - { at_s: 5, fault: { type: motor-loss, motor: 1 } }
              - { at_s: 5, fault: { type: motor-loss, motor: 2 } }
              - { at_s: 8, clear: { type: motor-loss, motor: 2 } }
            """),
        tcu((in, out, data) -> in.throttle *= in.timeUs > 8_000_000 ? 0.3f : 1));
  }

  @Test
  void aLeverThatIsPushedFurtherDoesNotMakeItsFirstAnswerLate() {
    assertOnlyTheDefectBreaks(
        "BRAKE-RESPONSE",
        scenario(
            "korail-8200",
            60,
            6,
            "events: [{ at_s: 0.5, set: { driver.brake: 0.05 } }, { at_s: 1.9, set: { driver.brake: 0.8 } }]"),
        tcu((in, out, data) -> in.bcuBrakeRequestN = 0)
                .andThen(bcu((in, out, data) -> Arrays.fill(out.cylinderBar, 0)))
            ::apply);
  }
}
