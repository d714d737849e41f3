package io.railhil.bench.study.accept;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.study.accept.defect.Defect;
import io.railhil.bench.study.accept.defect.SelfCheck;
import io.railhil.bench.study.accept.defect.TamperedController;
import io.railhil.bench.study.accept.drive.VehicleFigures;
import io.railhil.bridge.InProcessLink;
import io.railhil.plant.Plant;
import io.railhil.plant.signal.Signal;
import io.railhil.proto.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    return List.of("korail-8200", "urban-maglev", "iran-dmu", "hemu-400x", "track-motor-car");
  }

  private Suite suite(String vehicle) {
    return new Suite(vehicle, Limits.DEFAULT, folder);
  }

  private static void assertPasses(Suite suite) {
    Matrix matrix =
        new Matrix(
            suite,
            suite.scenarios().parallelStream().map(each -> new Run(each).execute()).toList());
    assertThat(matrix.verdict()).as(matrix.text()).isEqualTo(Verdict.PASS);
    assertThat(matrix.rows).allMatch(row -> row.cells().isEmpty() == row.exemption().isPresent());
  }

  @ParameterizedTest
  @MethodSource("vehicles")
  void theReferenceControllersPass(String vehicle) {
    assertPasses(suite(vehicle));
  }

  @ParameterizedTest
  @MethodSource("vehicles")
  void theyPassWithAFifthMoreMassAndValvesHalfAsSlowAgain(String vehicle) throws IOException {
    String text = scaled(VehicleFiles.builtInText(vehicle), "mass_t|max_lift_kn", 1.2);
    int brake = text.indexOf("cylinders:");
    text =
        text.substring(0, brake)
            + scaled(text.substring(brake), "dead_time_s|lag_s|dump_lag_s", 1.5);
    Suite changed =
        suite(Files.writeString(folder.resolve("it's \"mine\" #1.yaml"), text).toString());
    VehicleFigures original = suite(vehicle).sizing;
    assertThat(changed.sizing.massT / original.massT).isBetween(1.199, 1.201);
    assertThat(changed.sizing.valveS / original.valveS).isBetween(1.499, 1.501);
    assertPasses(changed);
  }

  @Test
  void theLongestCurveThatAVehicleMayHaveStillFitsInACondition() throws IOException {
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

  private static String scaled(String text, String keys, double factor) {
    return Pattern.compile("\\b(" + keys + "): ([\\d.]+)")
        .matcher(text)
        .replaceAll(it -> it.group(1) + ": " + Double.parseDouble(it.group(2)) * factor);
  }

  @ParameterizedTest
  @MethodSource("vehicles")
  void itJudgesOnlyThePlantsOwnSignals(String vehicle) {
    for (Scenario scenario : suite(vehicle).scenarios()) {
      assertThat(scenario.signals())
          .isNotEmpty()
          .isSubsetOf(new Plant(scenario.plant()).signals().stream().map(Signal::name).toList())
          .noneMatch(name -> name.matches("[tb]cu\\..*|.*\\.isolated"));
    }
  }

  @Test
  void everyDefectIsCaughtAndEveryRequirementCatchesOne() {
    List<SelfCheck> checks =
        Stream.of("korail-8200", "urban-maglev")
            .parallel()
            .map(vehicle -> new SelfCheck(suite(vehicle)))
            .toList();
    checks.forEach(check -> assertThat(check.passed()).as(check.text()).isTrue());
    List<Defect> caught =
        checks.stream()
            .flatMap(check -> check.findings.stream())
            .filter(finding -> finding.outcome() == SelfCheck.Outcome.CAUGHT)
            .map(SelfCheck.Finding::defect)
            .distinct()
            .toList();
    assertThat(caught)
        .containsExactlyInAnyOrderElementsOf(SelfCheck.DEFECTS)
        .hasSizeGreaterThanOrEqualTo(25);
    assertThat(caught.stream().flatMap(defect -> defect.aims().stream()))
        .contains(Requirement.values());
  }

  @Test
  void theWrapperAloneIsNoDefect() {
    List<Defect> sound =
        List.of(
            Defect.tcu("is sound", it -> it, Requirement.EFFORT),
            Defect.bcu("is sound", it -> it, Requirement.HAND_OVER));
    assertThat(new SelfCheck(suite("track-motor-car"), sound).findings)
        .extracting(SelfCheck.Finding::outcome)
        .containsExactly(SelfCheck.Outcome.ESCAPED, SelfCheck.Outcome.ESCAPED);
  }

  @Test
  void aCutIsNotJudgedWhereThereWasNoTractionToCut() {
    Suite suite = suite("track-motor-car");
    Run run = new Run(suite.scenarios().get(0));
    run.tcu(
        new InProcessLink<>(TamperedController.tcu().sensing((in, out, data) -> in.throttle = 0)));
    Matrix matrix = new Matrix(suite, List.of(run.execute()));
    assertThat(matrix.rows.get(Requirement.EMERGENCY_CUT.ordinal()).verdictId())
        .isEqualTo("inconclusive");
    assertThat(matrix.rows.get(Requirement.HOLD.ordinal()).verdictId()).isEqualTo("inconclusive");
  }

  @Test
  void theManualListsEveryRequirementAndDefaultLimit() throws IOException {
    assertThat(Files.readString(Path.of("../docs/acceptance.md")))
        .contains("\n\n" + Limits.DEFAULT.table().markdown() + "\n");
  }
}
