package io.railhil.bench.run.monitor;

import static io.railhil.bench.run.monitor.Excuses.assertOnlyTheDefectBreaks;
import static io.railhil.bench.run.monitor.Excuses.assertPasses;
import static io.railhil.bench.run.monitor.Excuses.scenario;
import static io.railhil.bench.run.monitor.Excuses.tcu;
import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.run.loop.Run;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.EmergencyElectric;
import io.railhil.proto.v1.VehicleData;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A design that the vehicle declares is demanded, and any other sound design passes untold. */
class DesignsTest {
  private static UnaryOperator<Run> seated(TamperedController<TcuSensors, TcuCommand> tcu) {
    return run -> run.tcu(new InProcessLink<>(tcu));
  }

  private static UnaryOperator<Run> told(Consumer<VehicleData.Builder> change) {
    return seated(TamperedController.tcu().calibrated(change));
  }

  @ParameterizedTest
  @CsvSource({
    "gives-way, CUT, BRAKE",
    "gives-way, KEPT, EMERGENCY-BRAKE with the electric brake",
    "cut, KEPT, EMERGENCY-BRAKE where the electric brake is cut",
    "cut, GIVES_WAY, EMERGENCY-BRAKE where the electric brake is cut",
    "kept, GIVES_WAY, EMERGENCY-BRAKE where the electric brake is kept"
  })
  void anEmergencyTreatsTheElectricBrakeAsDeclared(String declared, String built, String monitor) {
    assertOnlyTheDefectBreaks(
        monitor,
        scenario(
            "{ based_on: korail-8200, control: { emergency_electric: %s } }".formatted(declared),
            100,
            10,
            "events: [{ at_s: 0, set: { driver.brake: 1 } }, { at_s: 5, set: { driver.emergency: 1 } }]"),
        told(
            data ->
                data.setEmergencyElectric(
                    EmergencyElectric.valueOf("EMERGENCY_ELECTRIC_" + built))));
  }

  @Test
  void aTramWithLittleRoomForItsElectricBrakeMustStillKeepThat() {
    assertOnlyTheDefectBreaks(
        "EMERGENCY-BRAKE where the electric brake is kept",
        scenario(
            "generic-tram",
            70,
            9,
            "events: [{ at_s: 0, set: { driver.brake: 0.6 } }, { at_s: 5, set: { driver.emergency: 1 } }]"),
        told(VehicleData.Builder::clearEmergencyElectric));
  }

  @Test
  void aKeptElectricBrakeMakesUpForNoAirBesideAMisreadAxle() {
    assertOnlyTheDefectBreaks(
        "EMERGENCY-BRAKE less a misread axle",
        scenario(
            "generic-tram",
            70,
            5,
            "events: [{ at_s: 0, fault: { type: wheel-diameter, axle: 4 } }, { at_s: 0.5, set: { driver.emergency: 1 } }]"),
        Excuses.bcu((in, out, data) -> out.ventMask |= 0b111000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "on-reset | 0 | motor-loss, motor: 1 | STAYS-OUT",
        "on-reset | 0 | converter-loss, converter: 1 | STAYS-OUT",
        "automatic | 1 | motor-loss, motor: 1 | RECOVERY traction"
      })
  void aFailedDriveComesBackAsDeclared(String declared, int built, String fault, String monitor) {
    assertOnlyTheDefectBreaks(
        monitor,
        scenario(
            "{ based_on: generic-metro, control: { drive_recovery: %s } }".formatted(declared),
            0,
            22,
            """
            events:
              - { at_s: 0, set: { driver.throttle: 0.8 } }
              - { at_s: 4, fault: { type: %1$s } }
              - { at_s: 6, clear: { type: %1$s }, set: { driver.throttle: 0 } }
              - { at_s: 12, set: { driver.throttle: 0.8 } }
            """
                .formatted(fault)),
        told(data -> data.setDriveRecoveryValue(built)));
  }

  @Test
  void aRestartBringsADriveBackThatHadToStayOut() {
    assertOnlyTheDefectBreaks(
        "RECOVERY traction",
        scenario(
            "{ based_on: generic-metro, control: { drive_recovery: on-reset } }",
            0,
            22,
            """
            events:
              - { at_s: 1, fault: { type: motor-loss, motor: 1 } }
              - { at_s: 3, clear: { type: motor-loss, motor: 1 } }
              - { at_s: 5, fault: { type: tcu-reset } }
              - { at_s: 5.1, clear: { type: tcu-reset } }
              - { at_s: 12, set: { driver.throttle: 0.8 } }
            """),
        seated(TamperedController.tcu().commanding((in, out, data) -> out.enableMask &= ~1L)));
  }

  @ParameterizedTest
  @CsvSource({"15", "-8"})
  void tractionFollowsTheLoadWhereThatIsDeclared(int loadT) {
    assertOnlyTheDefectBreaks(
        "EFFORT",
        scenario(
            "{ based_on: generic-metro, traction: { load_weighing: true } }",
            0,
            7,
            "load_t: %d\nevents: [{ at_s: 0, set: { driver.throttle: 0.6 } }]".formatted(loadT)),
        tcu(
            (in, out, data) -> {
              for (int car = 0; car < in.carMassKg.length; car++) {
                in.carMassKg[car] = data.getCars(car).getMassKg();
              }
            }));
  }

  @Test
  void aShortedMotorMustBeCutOffAndNotOnlyBlocked() {
    assertOnlyTheDefectBreaks(
        "MOTOR-SHORT",
        scenario(
            "generic-tram", 30, 4, "events: [{ at_s: 1, fault: { type: motor-short, motor: 2 } }]"),
        seated(TamperedController.tcu().commanding((in, out, data) -> out.isolatedMask = 0)));
  }

  @Test
  void aShortThatIsTriedAgainAndAgainExcusesNoOtherDrive() {
    assertOnlyTheDefectBreaks(
        "TRACTION-CUT",
        scenario(
            "generic-tram",
            20,
            12,
            "events: [{ at_s: 0, fault: { type: motor-short, motor: 1 }, set: { driver.throttle: 0.6 } }, { at_s: 6, set: { driver.brake: 0.1 } }]"),
        seated(
            TamperedController.tcu()
                .sensing(
                    (in, out, data) -> {
                      in.brake = 0;
                      in.bcuTractionInhibit = false;
                    })
                .commanding(
                    (in, out, data) ->
                        out.isolatedMask &= in.timeUs % 900_000 < 40_000 ? ~1L : -1L)));
  }

  @Test
  void aTcuMayLeaveTheBackUpHandleToOurBcu() {
    assertPasses(
        tcu((in, out, data) -> in.pipeBar = data.getBrake().getPipeBar())
            .apply(
                scenario(
                        "generic-metro",
                        10,
                        10,
                        "events: [{ at_s: 0, set: { driver.throttle: 0.6 } }, { at_s: 5, set: { driver.indirect_brake: 0.5 } }]")
                    .get()));
  }

  /** It offers nothing until its traction has gone, and the air must then make room slowly. */
  @Test
  void aTcuMayRaiseItsElectricBrakeAtTheJerkLimit() {
    float[] givenN = {0};
    TamperedController<TcuSensors, TcuCommand> gentle =
        TamperedController.tcu()
            .sensing(
                (in, out, data) -> {
                  float frictionN = 0;
                  for (int i = 0; i < in.cylinderBar.length; i++) {
                    float touchBar = data.getBrake().getTouchBar();
                    frictionN +=
                        data.getAxles(i).getServiceForceN()
                            * Math.max(0, in.cylinderBar[i] - touchBar)
                            / (data.getAxles(i).getServiceBar() - touchBar);
                  }
                  float stepN = 0.9f * data.getJerkLimitMps3() * data.getTrainInertiaKg() * 0.002f;
                  givenN[0] =
                      Math.max(
                          0,
                          Math.min(
                              in.bcuBrakeRequestN - frictionN,
                              in.timeUs < 5_900_000 ? 0 : givenN[0] + stepN));
                  in.bcuBrakeRequestN = givenN[0] + frictionN;
                })
            .commanding(
                (in, out, data) -> {
                  if (in.timeUs < 5_900_000) {
                    Arrays.fill(out.electricAvailableN, 0);
                  }
                });

    assertPasses(
        seated(gentle)
            .apply(
                scenario(
                        "korail-8200",
                        100,
                        14,
                        "events: [{ at_s: 0, set: { driver.throttle: 0.1 } }, { at_s: 4.5, set: { driver.brake: 1 } }]")
                    .get()));
  }

  @ParameterizedTest
  @CsvSource({"0.95, 0, ", "0.5, 0, TRACTION-CUT", "100, 3, TRACTION-CUT"})
  void tractionMayLeaveAtTheJerkLimitAndNoLater(float share, float heldS, String broken) {
    Run run =
        scenario(
                "korail-8200",
                0,
                16,
                "events: [{ at_s: 0, set: { driver.throttle: 0.8 } }, { at_s: 7, set: { driver.brake: 0.3 } }]")
            .get();
    TamperedController<TcuSensors, TcuCommand> gentle =
        TamperedController.tcu()
            .sensing(
                (in, out, data) -> {
                  float perS =
                      share
                          * data.getJerkLimitMps3()
                          * data.getTrainInertiaKg()
                          / data.getEffort().getForceN(0);
                  float left = 0.8f - perS * Math.max(0, in.timeUs / 1e6f - 7 - heldS);
                  if (in.brake > 0 && left > 0) {
                    in.throttle = left;
                    in.brake = 0;
                    in.bcuTractionInhibit = false;
                  }
                });

    if (broken == null) {
      assertPasses(seated(gentle).apply(run));
    } else {
      assertThat(Excuses.broken(seated(gentle).apply(run))).contains(broken);
    }
  }
}
