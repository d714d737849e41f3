package io.railhil.bench.run.monitor;

import static io.railhil.bench.run.monitor.Excuses.assertOnlyTheDefectBreaks;
import static io.railhil.bench.run.monitor.Excuses.bcu;
import static io.railhil.bench.run.monitor.Excuses.scenario;
import static io.railhil.bench.run.monitor.Excuses.tcu;

import io.railhil.bench.run.loop.Run;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fault excuses what it causes, and no model-written defect of the brake beside it. */
class BrakeExcusesTest {
  private static UnaryOperator<Run> firstAxleUnprotected() {
    return bcu(
        (in, out, data) -> {
          out.ventMask &= ~1L;
          out.holdMask &= ~1L;
        });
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
