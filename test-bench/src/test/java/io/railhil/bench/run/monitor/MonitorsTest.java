package io.railhil.bench.run.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.check.About;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scenario of the user's own that names the requirements. */
class MonitorsTest {
  private static final String STOP =
      """
      format: railhil-scenario/1
      vehicle: track-motor-car
      initial: { speed_kmh: 30 }
      duration_s: 6
      events: [{ at_s: 0.5, set: { driver.brake: 0.5 } }]
      """;

  private static Run run(String rest) {
    return new Run(Scenarios.parse("stop.yaml", STOP + rest));
  }

  private static Run withWeakBrake(String rest) {
    return run(rest)
        .bcu(
            new InProcessLink<>(
                TamperedController.bcu().sensing((in, out, data) -> in.brake *= 0.8f)));
  }

  @Test
  void soundControllersPassAllThatApply() {
    RunResult result = run("monitors: all").execute();

    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.applied())
        .extracting(CheckResult::name)
        .contains("BRAKE", "UNASKED")
        .doesNotContain("EFFORT");
  }

  @Test
  void aBrakeThatIsAFifthShortIsTwentyPercentOut() {
    CheckResult brake = withWeakBrake("monitors: { only: [BRAKE] }").execute().checks().get(0);

    assertThat(brake.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(brake.evidence().orElseThrow().value()).isCloseTo(20, within(1.0));
    assertThat(brake.says())
        .isEqualTo("Once it has built up, the service brake shall be within 5 % of the demand.");
  }

  @Test
  void aRailThatIsPoorByItsTrackIsJudgedAsOne() {
    assertThat(run("monitors: all\ntrack: { rail: soap }").execute().applied())
        .extracting(CheckResult::name)
        .contains("SLIDE-AIR")
        .doesNotContain("BRAKE");
  }

  @Test
  void aLimitCanBeChangedAndARequirementLeftOut() {
    RunResult eased = withWeakBrake("monitors: { only: [BRAKE], limits: { BRAKE: 25 } }").execute();

    assertThat(eased.verdict()).isEqualTo(Verdict.PASS);
    assertThat(eased.checks().get(0).says()).contains("within 25 %");
    assertThat(run("monitors: { except: [BRAKE] }").execute().checks())
        .extracting(CheckResult::name)
        .contains("UNASKED")
        .doesNotContain("BRAKE");
  }

  @Test
  void theScenariosOwnNamesDoNotReachTheMonitors() {
    String own =
        """
        define:
          moving: time_s < 0
          service_applied: time_s < 0
          creep_kmh: 1000
        checks: [{ name: mine, always: lasted(service_applied) + creep_kmh * train.speed_kmh >= 0 }]
        monitors: { only: [BRAKE, BRAKE-RESPONSE] }
        """;
    List<CheckResult> alone =
        withWeakBrake("monitors: { only: [BRAKE, BRAKE-RESPONSE] }").execute().checks();

    assertThat(withWeakBrake(own).execute().checks())
        .hasSize(alone.size() + 1)
        .endsWith(alone.toArray(CheckResult[]::new));
  }

  @Test
  void aNamedRequirementThatNeverAppliesKeepsTheRunFromPassing() {
    RunResult result = run("monitors: { only: [BRAKE, EFFORT] }").execute();

    assertThat(result.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(result.problems()).singleElement().asString().startsWith("EFFORT is named");
  }

  @Test
  void aCheckOfTheScenarioDoesNotStandInForTheRequirementThatItIsNamedAfter() {
    RunResult result =
        run("""
        checks: [{ name: EFFORT holds, always: train.speed_kmh < 40 }]
        monitors: { only: [EFFORT] }
        """)
            .execute();

    assertThat(result.problems()).singleElement().asString().startsWith("EFFORT is named");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EMERGENCY-DISTANCE|30|emergency: 1||3|20",
        "EMERGENCY-DISTANCE|30|emergency: 1|{ at_s: 2, set: { driver.emergency: 0 } }|20|",
        "BRAKE-RESPONSE|30|brake: 0.5||0.55|6",
        "BRAKE-RESPONSE|30|brake: 0.5|{ at_s: 0.53, set: { driver.brake: 0 } }|8|",
        "BRAKE|45|brake: 0.4|{ at_s: 4, fault: { type: electric-brake-loss } }|4.1|10",
        "EMERGENCY-CUT|10|throttle: 1|{ at_s: 4, set: { driver.emergency: 1 } }, { at_s: 4.03, set: { driver.emergency: 0 } }|10|",
        "TRACTION-CUT|10|throttle: 1|{ at_s: 4, set: { driver.brake: 0.2 } }, { at_s: 4.05, set: { driver.brake: 0 } }|10|",
        "TRACTION-CUT|10|throttle: 1|{ at_s: 4, set: { driver.brake: 0.2 } }, { at_s: 4.05, set: { driver.brake: 0, driver.throttle: 0.001 } }, { at_s: 9, set: { driver.brake: 0.2 } }|15|",
        "BUS-BRAKE|20|brake: 0.4|{ when: train.speed_kmh < 0.6, fault: { type: bus-outage } }|30|",
        "HOLD|10|brake: 1|{ at_s: 12, set: { driver.parking: 1 } }|12.02|18",
        "HAND-OVER|15|brake: 0.3||8|30",
        "HAND-OVER-JERK|15|brake: 0.3||8|30",
        "EFFORT|10|throttle: 0.5||2|8",
        "TRACTION-CUT|10|throttle: 1|{ at_s: 4, set: { driver.brake: 0.2 } }|4.1|8",
        "EMERGENCY-CUT|10|throttle: 1|{ at_s: 4, set: { driver.emergency: 1 } }|4.03|8",
        "BUS-TRACTION|10|throttle: 1|{ at_s: 4, fault: { type: bus-outage } }|4.1|8",
        "BRAKE-JERK|40|brake: 0.6||0.7|6",
        "BUS-BRAKE|45|brake: 0.4|{ at_s: 4, fault: { type: bus-outage } }|4.05|8",
        "RESET|45|brake: 0.4|{ at_s: 4, fault: { type: bcu-reset } }|4.02|8",
        "SENSOR-BRAKE|45|brake: 0.4|{ at_s: 4, fault: { type: pressure-sensor, axle: 1, mode: open } }|4.15|8",
        "FILL|40|brake: 0.6|{ at_s: 4, fault: { type: electric-brake-loss } }|4.1|8",
        "ROLLBACK|0|brake: 1|{ at_s: 4, set: { driver.brake: 0, driver.throttle: 1 } }|4.1|10",
        "HILL-START|0|brake: 1|{ at_s: 4, set: { driver.brake: 0, driver.throttle: 1 } }|4.1|10",
        "SLIDE-ADHESION|45|emergency: 1|{ at_s: 0, fault: { type: rail, condition: soap } }|6|12"
      })
  void aNamedRequirementIsNotPassedBeforeItIsDecided(
      String id, int kmh, String lever, String event, double shortS, Double enoughS) {
    DoubleFunction<RunResult> lasting =
        timeS ->
            new Run(
                    Scenarios.parse(
                        "short.yaml",
                        """
      format: railhil-scenario/1
      vehicle: track-motor-car
      initial: { speed_kmh: %s }
      duration_s: %s
      events: [{ at_s: 0.5, set: { driver.%s } }, %s]
      monitors: { only: [%s] }
      """
                            .formatted(kmh, timeS, lever, event == null ? "" : event, id)))
                .execute();

    RunResult cutShort = lasting.apply(shortS);

    assertThat(cutShort.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(cutShort.problems()).isNotEmpty().allMatch(line -> line.contains(id));
    if (enoughS != null) {
      assertThat(lasting.apply(enoughS).verdict()).isEqualTo(Verdict.PASS);
    }
  }

  @Test
  void everyRequirementThatAppliesCanBeNamed() {
    for (String vehicle : VehicleFiles.builtInNames()) {
      VehicleFigures size = new VehicleFigures(VehicleFiles.load(vehicle).vehicle());
      List<String> ids =
          Arrays.stream(Requirement.values())
              .filter(each -> each.exemption(size).isEmpty())
              .map(Requirement::id)
              .toList();

      assertThat(
              Scenarios.parse(
                      "named.yaml",
                      STOP.replace("track-motor-car", vehicle) + "monitors: { only: " + ids + " }")
                  .checks())
          .anyMatch(
              check -> check.about().proof().flatMap(About.Proof::undecidedWhile).isPresent());
    }
  }

  @Test
  void monitorsDoNotHideThatTheSafeStateDidAChecksWork() {
    String silent =
        STOP.replace("set: { driver.brake: 0.5 }", "fault: { type: bcu-frozen }")
            + "checks: [{ name: slows, eventually: train.speed_kmh < 25 }]\nmonitors: all";

    assertThat(new Run(Scenarios.parse("silent.yaml", silent)).execute().doubts())
        .anyMatch(doubt -> doubt.contains("safe state"));
  }

  @Test
  void aTimeThatWasKeptWithRoomToSpareIsNotNegative() {
    String hot =
        """
        format: railhil-scenario/1
        vehicle: korail-8200
        duration_s: 6
        initial: { throttle: 0.5 }
        events: [{ at_s: 3, fault: { type: over-temperature, motor: 1 } }]
        monitors: { only: [HOT-DRIVE] }
        """;

    assertThat(new Run(Scenarios.parse("hot.yaml", hot)).execute().applied())
        .isNotEmpty()
        .allSatisfy(check -> assertThat(check.evidence().orElseThrow().value()).isNotNegative());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "monitors: some|must be \"all\"",
        "monitors: [BRAKE]|must be \"all\"",
        "monitors:|must be \"all\"",
        "monitors: { only: [BRAKES] }|did you mean \"BRAKE\"",
        "monitors: { only: [BRAKE], except: [HOLD] }|not both",
        "monitors: { only: [BRAKE], limits: { HOLD: 1 } }|HOLD has a limit, but is not named",
        "monitors: { only: [] }|no requirement to judge",
        "monitors: { only: [LEVITATION-GAP] }|it runs on wheels",
        "monitors: { limits: { BRAKE: -1 } }|from 0 to 1000",
        "monitors: all;check_period_ms: 100|at most 30",
        "monitors: all;checks: [{ name: BRAKE, always: train.speed_kmh < 99 }]|both named"
      })
  void badInputIsRefusedAtItsLine(String text, String cause) {
    assertThatThrownBy(() -> run(text.replace(';', '\n')))
        .hasMessageStartingWith("stop.yaml:6: ")
        .hasMessageContaining(cause);
  }
}
