package io.railhil.bench.run.monitor;

import static io.railhil.bench.run.monitor.Excuses.assertOnlyTheDefectBreaks;
import static io.railhil.bench.run.monitor.Excuses.bcu;
import static io.railhil.bench.run.monitor.Excuses.scenario;
import static io.railhil.bench.run.monitor.Excuses.tcu;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault excuses what it causes, and no model-written defect of the drives beside it. */
class TractionExcusesTest {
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
  void oneSlidingWheelExcusesNoOverloadOfTheOtherDrives() {
    TamperedController<TcuSensors, TcuCommand> tooStrong =
        TamperedController.tcu()
            .calibrated(
                data -> {
                  var curve = data.getElectricBrakeBuilder();
                  curve.setPowerW(1.1f * curve.getPowerW());
                })
            .sensing(
                (in, out, data) -> {
                  in.protectionOff = true;
                  Arrays.fill(in.cylinderBar, 0);
                });
    UnaryOperator<Run> firstAxleOverbraked =
        bcu(
            (in, out, data) -> {
              out.ventMask = 0;
              out.holdMask = 0;
              out.cylinderBar[0] = data.getBrake().getMaxBar();
            });
    assertOnlyTheDefectBreaks(
        "OVERLOAD",
        scenario(
            "korail-8200",
            140,
            11,
            """
            events:
              - { at_s: 0, fault: { type: adhesion-loss, percent: 50 } }
              - { at_s: 0.5, set: { driver.dynamic_brake: 0.9 } }
              - { at_s: 8, set: { driver.dynamic_brake: 1 } }
            """),
        run -> firstAxleOverbraked.apply(run.tcu(new InProcessLink<>(tooStrong))));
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
}
