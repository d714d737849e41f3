package io.railhil.bench.run.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.input.TextFiles;
import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.files.yaml.Yaml;
import io.railhil.bench.run.check.Slots;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.signal.Signal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementFilesTest {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w.]*");
  private static final RequirementFiles FILES = RequirementFiles.SHIPPED;

  private static PlantSetup alone(String vehicle) {
    return PlantSetup.alone(VehicleFiles.load(vehicle).vehicle());
  }

  private static void compile(String vehicle, String file, String from, String to) {
    RequirementFiles changed =
        new RequirementFiles(
            name -> {
              String text = TextFiles.resource(RequirementFiles.class, name);
              return name.equals(file) ? text.replace(from, to) : text;
            });
    PlantSetup plant = alone(vehicle);
    Slots slots = new Slots(new Rig(plant).allSignals().stream().map(Signal::name).toList());
    Monitors.read(changed, Yaml.parse("a.yaml", "all"), plant, 0.01, slots);
  }

  @ParameterizedTest
  @CsvSource({
    "urban-maglev,terms/faults.yaml,fault.pantograph_bounce,fault.pantograph_bounces",
    "korail-8200,terms/rail.yaml,rail.peak_kn,rail.peek_kn",
    "urban-maglev,terms/faults.yaml,driver.land,driver.lands",
    "iran-dmu,hazards/damage.yaml,train.jerk_mps3,train.jerk_mps2",
    "iran-dmu,hazards/waste.yaml,air_settling_s,air_setling_s"
  })
  void aMisspeltNameIsAnErrorWithItsFileAndLine(
      String vehicle, String file, String right, String wrong) {
    assertThatThrownBy(() -> compile(vehicle, file, right, wrong))
        .isInstanceOf(InputException.class)
        .hasMessageMatching(Pattern.quote(file) + ":\\d+: unknown signal \"" + wrong + "\".*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shall roll back by at most {limit},|rolls back,|one sentence",
        "needs: holding-brake|needs: holding-break|did you mean",
        "  holding_kn:|  levers_kn:|is taken by an earlier file",
        "  ROLLBACK:|  HOLD-ON:|unknown key"
      })
  void aMalformedEntryIsRefused(String from, String to, String cause) {
    assertThatThrownBy(() -> compile("korail-8200", "hazards/unwanted-movement.yaml", from, to))
        .hasMessageStartingWith("hazards/unwanted-movement.yaml:")
        .hasMessageContaining(cause);
  }

  @Test
  void everyFigureIsDescribed() {
    PlantSetup plant = alone("urban-maglev");
    TrainFigures train = new TrainFigures(new VehicleFigures(plant.vehicle()), plant.consist());

    assertThat(Stream.concat(train.numbers(0).keySet().stream(), train.facts().keySet().stream()))
        .containsExactlyInAnyOrderElementsOf(FILES.figures.keySet());
  }

  @Test
  void everyNameIsUsedAndHasASentence() {
    Map<String, String> sentences = new HashMap<>(FILES.figures);
    FILES.allowances.forEach(each -> sentences.put(each.name(), each.because()));
    FILES.terms.forEach(each -> sentences.put(each.name(), each.means()));
    Stream<Node> monitors =
        Arrays.stream(Requirement.values())
            .flatMap(each -> FILES.rule(each).monitors().stream())
            .flatMap(
                each ->
                    Stream.of(
                            Stream.of(each.during(), each.measure()),
                            each.forces().stream(),
                            each.provesWhen().stream(),
                            each.finishedWhen().stream(),
                            each.undecidedWhile().stream())
                        .flatMap(nodes -> nodes));

    assertThat(
            Stream.of(
                    monitors,
                    FILES.terms.stream().map(RequirementFiles.Definition::formula),
                    Stream.of(RequirementFiles.SETTLING))
                .flatMap(formulas -> formulas)
                .flatMap(formula -> NAME.matcher(formula.text()).results().map(MatchResult::group)))
        .containsAll(sentences.keySet());
    assertThat(sentences.values()).allMatch(sentence -> sentence.matches("[A-Z].* .*\\."));
  }
}
