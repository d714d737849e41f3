package io.railhil.bench.study.accept;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.monitor.Band;
import io.railhil.bench.run.monitor.Limits;
import io.railhil.bench.run.monitor.Requirement;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bridge.InProcessLink;
import io.railhil.proto.Frame;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SuiteTest {
  @TempDir Path folder;

  static List<String> vehicles() {
    return List.of(
        "korail-8200",
        "urban-maglev",
        "iran-dmu",
        "hemu-400x",
        "track-motor-car",
        "generic-metro",
        "generic-diesel-electric");
  }

  private Suite suite(String vehicle) {
    return new Suite(vehicle, Limits.DEFAULT, 1, folder);
  }

  private Matrix judged(Suite suite, IntPredicate scenarios, Consumer<Run> seat) {
    try {
      return new AcceptanceRun(suite.narrowed(scenarios, any -> false), Terms.lockstep(Set.of()))
          .execute(seat::accept);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void assertPasses(Suite suite) {
    Matrix matrix = judged(suite, any -> true, run -> {});

    assertThat(matrix.verdict()).as(matrix.text()).isEqualTo(Verdict.PASS);
    assertThat(matrix.rows)
        .allMatch(row -> row.cells().isEmpty() == suite.exemption(row.requirement()).isPresent());
  }

  @ParameterizedTest
  @MethodSource("vehicles")
  @LongProof
  void eachRequirementIsProvedBySomeScenarioThatNamesIt(String vehicle) {
    Suite suite = suite(vehicle);
    List<String> open =
        Stream.of(Requirement.values())
            .filter(each -> suite.exemption(each).isEmpty())
            .map(Requirement::id)
            .collect(Collectors.toCollection(ArrayList::new));
    for (int i = 0; i < suite.scenarios().size() && !open.isEmpty(); i++) {
      // The suite ends a scenario as soon as it may, which is before a proof has settled.
      Scenario planned = suite.scenarios().get(i);
      String named =
          suite
              .yaml(suite.draft(i))
              .replaceFirst("(?m)^monitors:.*", "monitors: { only: " + open + " }")
              .replaceFirst(
                  "(?m)^duration_s:.*",
                  "duration_s: " + Math.ceil(planned.clock().timeS(planned.steps()) + 8));
      List<String> problems = new Run(Scenarios.parse("named.yaml", named)).execute().problems();
      open.removeIf(id -> problems.stream().noneMatch(line -> line.startsWith(id + " is named")));
    }

    assertThat(open).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("vehicles")
  @LongProof
  void theReferenceControllersPass(String vehicle) {
    assertPasses(suite(vehicle));
  }

  @Test
  @LongProof
  void aVehicleOfAtMost25DataSheetValuesPassesAndNamesWhatWasAssumed() throws IOException {
    Path file = Path.of("../examples/data-sheet-vehicle.yaml");
    String values = Files.readString(file).replaceAll("(?m)#.*|^(format|name):.*", "");
    assertThat(Pattern.compile("\\w+: (\\[.*?]+|[\\d.]+)").matcher(values).results().count())
        .isBetween(15L, 25L);
    assertThat(VehicleFiles.load(file.toString()).assumed())
        .contains("brake.distributor: P", "traction.induction_motor.max_current_a: 380")
        .noneMatch(line -> line.contains("gear_ratio"));
    assertPasses(suite(file.toString()));
  }

  @Test
  @LongProof
  void aVehicleWithTheLongestCurvePasses() throws IOException {
    String points =
        IntStream.range(0, Frame.MAX_ENTRIES)
            .mapToObj(i -> "[" + i * 0.7123 + ", " + (10.9 - 0.0007123 * Math.pow(i, 2.1)) + "]")
            .collect(Collectors.joining(", "));
    String text =
        VehicleFiles.builtInText("track-motor-car").replace("[[0, 10.912]]", "[" + points + "]");
    Suite suite = suite(Files.writeString(folder.resolve("curved.yaml"), text).toString());

    assertThat(suite.sizing.vehicle.traction().effort().points()).hasSize(Frame.MAX_ENTRIES);
    assertPasses(suite);
  }

  @Test
  void theLocomotivesSuiteFitsInThreeHoursWithAnUnbrokenQuarter() {
    Suite suite = suite("korail-8200");

    assertThat(suite.durationS()).isBetween(2.5 * 3600, 3.0 * 3600);
    assertThat(suite.scenarios())
        .anyMatch(scenario -> scenario.clock().timeS(scenario.steps()) >= 900);
  }

  @ParameterizedTest
  @MethodSource("vehicles")
  @LongProof
  void noMonitorReadsAControllersOwnWord(String vehicle) {
    assertThat(suite(vehicle).scenarios().get(0).signals())
        .contains("traction.force_kn")
        .noneMatch(name -> name.matches("[tb]cu\\..*|.*\\.isolated"));
  }

  @Test
  @LongProof
  void everyFaultOfTheCatalogueIsTriedOnSomeVehicle() {
    Set<String> tried = new HashSet<>();
    Set<String> catalogue = new HashSet<>();
    for (String vehicle : vehicles()) {
      Suite suite = suite(vehicle);
      suite
          .scenarios()
          .forEach(
              scenario ->
                  scenario
                      .origin()
                      .root()
                      .get("events")
                      .list()
                      .forEach(
                          event ->
                              event
                                  .find("fault")
                                  .ifPresent(fault -> tried.add(fault.get("type").text()))));
      suite.scenarios().get(0).signals().stream()
          .filter(name -> name.startsWith("fault.") && !name.equals("fault.changes"))
          .forEach(name -> catalogue.add(name.substring(6).replace('_', '-')));
    }

    assertThat(catalogue).hasSizeGreaterThan(30);
    assertThat(tried).containsAll(catalogue);
  }

  @Test
  void aCutIsNotJudgedWhereThereWasNoTractionToCut() {
    Matrix matrix =
        judged(
            suite("track-motor-car"),
            index -> index == 0,
            run ->
                run.tcu(
                    new InProcessLink<>(
                        TamperedController.tcu().sensing((in, out, data) -> in.throttle = 0))));

    assertThat(matrix.row(Requirement.EMERGENCY_CUT).outcome())
        .isEqualTo(Matrix.Outcome.INCONCLUSIVE);
  }

  @Test
  void aBandThatWasNotReachedMakesARequirementInconclusive() {
    Matrix.Row effort =
        judged(suite("track-motor-car"), index -> index == 0, run -> {}).row(Requirement.EFFORT);

    assertThat(effort.cells()).extracting(Matrix.Cell::verdict).containsExactly(Verdict.PASS);
    assertThat(effort.outcome()).isEqualTo(Matrix.Outcome.INCONCLUSIVE);
    assertThat(effort.missed()).contains(Band.BACKWARD, Band.TOP).doesNotContain(Band.FORWARD);
  }
}
