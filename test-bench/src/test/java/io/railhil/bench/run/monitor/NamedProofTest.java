package io.railhil.bench.run.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.plant.cab.Lever;
import io.railhil.plant.cab.Levers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is enough to prove a requirement that is named under "only", for all of them at once. */
class NamedProofTest {
  private static final String MAGLEV = "urban-maglev";

  private static List<String> applicable(String vehicle) {
    VehicleFigures size = new VehicleFigures(VehicleFiles.load(vehicle).vehicle());
    return Arrays.stream(Requirement.values())
        .filter(each -> each.exemption(size).isEmpty())
        .map(Requirement::id)
        .toList();
  }

  private static RunResult run(String vehicle, List<String> ids, double timeS, String events) {
    String text =
        """
        format: railhil-scenario/1
        vehicle: %s
        initial: { speed_kmh: 30 }
        duration_s: %s
        events: [%s]
        monitors: { only: %s }
        """;
    return new Run(Scenarios.parse("named.yaml", text.formatted(vehicle, timeS, events, ids)))
        .execute();
  }

  private static List<String> unproved(RunResult result) {
    return result.problems().stream()
        .filter(line -> line.contains(" is named "))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .toList();
  }

  private static String set(double timeS, String lever, double value) {
    return "{ at_s: %s, set: { %s: %s } }, ".formatted(timeS, lever, value);
  }

  private static double restingValue(String lever) {
    return List.of("driver.direction", "driver.wheel_protection").contains(lever) ? 1 : 0;
  }

  static Stream<String> levers() {
    return Stream.concat(new Levers().list().stream().map(Lever::name), Stream.of("driver.land"));
  }

  @ParameterizedTest
  @MethodSource("levers")
  void aRunThatEndsJustAfterALeverHasMovedIsInconclusive(String lever) {
    String moved = set(9, lever, 1 - restingValue(lever));

    assertThat(run(MAGLEV, List.of("DIRECTION"), 9.02, moved).problems())
        .containsExactly("the run ended before DIRECTION was decided");
  }

  @ParameterizedTest
  @MethodSource("levers")
  @LongProof
  void aFlickOfALeverProvesNothing(String lever) {
    double rest = restingValue(lever);
    for (String vehicle :
        lever.equals("driver.land") ? List.of(MAGLEV) : List.of(MAGLEV, "korail-8200")) {
      // A flick of the emergency brake is all that it takes to lock the throttle out.
      List<String> ids = applicable(vehicle).stream().filter(id -> !id.equals("RESTART")).toList();
      for (String held : List.of("driver.parking", "driver.throttle", "driver.brake")) {
        double value = held.equals("driver.parking") ? 0 : 0.2;
        String before = set(0.5, held, value);
        String flick =
            set(6, lever, 1 - rest) + set(6.02, lever, lever.equals(held) ? value : rest);

        assertThat(unproved(run(vehicle, ids, 14, before + flick)))
            .as("%s with %s at %s", vehicle, held, value)
            .containsAll(unproved(run(vehicle, ids, 14, before)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FILL|brake|fault: { type: electric-brake-loss }|brake: 0.1",
        "BUS-BRAKE|brake|fault: { type: bus-outage }|brake: 0.1",
        "RESET|brake|fault: { type: bcu-reset }|brake: 0.1",
        "BUS-TRACTION|throttle|fault: { type: bus-outage }|throttle: 0.01",
        "HOT-DRIVE|throttle|fault: { type: over-temperature, motor: 1 }|throttle: 0",
        "TRACTION-CUT|throttle|set: { driver.brake: 0.2 }|throttle: 0.01",
        "TRACTION-CUT|throttle|set: { driver.brake: 0.2 }|emergency: 1",
        "INHIBIT|throttle|set: { driver.direction: 0 }|brake: 0.2"
      })
  @LongProof
  void aReactionIsNotProvedIfALeverDoesItsWork(String id, String held, String cause, String lever) {
    String events = set(0.5, "driver." + held, 0.2) + "{ at_s: 5, " + cause + " }, ";
    String relieved = events + "{ at_s: 5.05, set: { driver." + lever + " } }";

    assertThat(run("korail-8200", List.of(id), 13, events).verdict()).isEqualTo(Verdict.PASS);
    assertThat(unproved(run("korail-8200", List.of(id), 13, relieved))).containsExactly(id);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BRAKE-JERK|1|set: { driver.throttle: 0.2 }|5|set: { driver.throttle: 0 }|9|set: { driver.brake: 0.1 }",
        "FILL|0|set: { driver.brake: 0 }|1|set: { driver.brake: 0.2 }|1.05|fault: { type: electric-brake-loss }",
        "FILL|0.5|fault: { type: bus-outage }|1|set: { driver.brake: 0.2 }|8|fault: { type: electric-brake-loss }",
        "BUS-BRAKE|1|set: { driver.brake: 0.1 }|1|set: { driver.indirect_brake: 0.3 }|5|fault: { type: bus-outage }",
        "INHIBIT|0|set: { driver.parking: 1 }|0|set: { driver.direction: 0 }|1|set: { driver.throttle: 0.5 }",
        "HOT-DRIVE|1|set: { driver.throttle: 0.2 }|4|fault: { type: motor-loss, motor: 1 }|8|fault: { type: over-temperature, motor: 1 }",
        "TRACTION-CUT|1|set: { driver.throttle: 0.2 }|6|set: { driver.brake: 0.2 }|6|fault: { type: tcu-reset }"
      })
  @LongProof
  void nothingIsProvedWhereTheControllerHadNothingToDo(ArgumentsAccessor row) {
    List<String> id = List.of(row.getString(0));
    StringBuilder events = new StringBuilder();
    for (int i = 1; i < row.size(); i += 2) {
      events.append("{ at_s: %s, %s }, ".formatted(row.getString(i), row.getString(i + 1)));
    }

    assertThat(unproved(run("korail-8200", id, 16, events.toString()))).isEqualTo(id);
  }
}
