package io.railhil.bench.study.calc;

import static io.railhil.bench.study.calc.Sheets.calc;
import static io.railhil.bench.study.calc.Sheets.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.railhil.bench.cli.Invocation;
import io.railhil.bench.files.input.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PapersTest {
  private static final Path TEST = Path.of("../examples/calc/dmu-brake-test.yaml");
  private static final Path RUNS = Path.of("../examples/calc/dmu-runs.csv");
  private static final Path DUTY = Path.of("../examples/calc/track-car-duty.yaml");
  @TempDir Path dir;

  private Path changed(Path file, String from, String to) throws IOException {
    return Files.writeString(
        dir.resolve(file.getFileName()), Files.readString(file).replaceAll(from, to));
  }

  @Test
  void theFullMethodGivesTheHandCalculation() {
    Node sheet = calc("braked-weight", TEST, "--runs", RUNS);
    assertThat(number(sheet, "corrected_distance_m")).isCloseTo(484.6, within(0.05));
    assertThat(number(sheet, "lambda_test_percent")).isCloseTo(177.5, within(0.05));
    assertThat(number(sheet, "lambda_marked_percent")).isCloseTo(163.5, within(0.05));
    assertThat(number(sheet.get("vehicles").list().get(0), "braked_weight_t"))
        .isCloseTo(98, within(0.5));
  }

  @Test
  void poorPadsDoNotRaiseTheMark() throws IOException {
    Node sheet = calc("braked-weight", changed(TEST, "0.38", "0.3"), "--runs", RUNS);
    assertThat(number(sheet, "lambda_marked_percent")).isCloseTo(177.5, within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4,117.*| ''| Number of runs",
        "117.8| 115.9| Furthest speed",
        "117.8,1.5| 117.8,-3| Steepest gradient",
        "484.4| 520| Scatter",
        "4[568]\\d\\.\\d| 60| Shortest stop",
        "(?s)1,118.*| '1,120,0,470\n2,120,0,470\n3,120,0,470\n4,120,0,470\n5,120,0,480'| Furthest run"
      })
  void invalidRunsGiveTheReasonAndNoPercentage(String from, String to, String reason)
      throws IOException {
    Invocation calc =
        Invocation.railhil("calc", "braked-weight", TEST, "--runs", changed(RUNS, from, to));
    assertThat(calc.code()).as(calc.err()).isEqualTo(1);
    assertThat(calc.out()).contains("No valid result: " + reason).doesNotContain("λ");
  }

  @Test
  void simulatedStopsRateTheBrakeAsTheMeasuredOnesDo() {
    Node sheet = calc("braked-weight", TEST, "--simulate", "--vehicle=iran-dmu", "--indirect");
    assertThat(number(sheet, "lambda_marked_percent")).isCloseTo(163.5, withinPercentage(3));
  }

  @Test
  void sizingGivesThePapersDriveAndWarnsOfItsBattery() {
    Node sheet = calc("sizing", DUTY);
    assertThat(number(sheet, "gear_ratio")).isEqualTo(4.08);
    assertThat(number(sheet, "power_kw")).isCloseTo(56.4, withinPercentage(0.5));
    assertThat(number(sheet, "capacity_ah")).isCloseTo(203, withinPercentage(0.5));
    assertThat(number(sheet, "usable_kwh")).isCloseTo(44.3, withinPercentage(0.5));
    assertThat(sheet.get("notes").list(1, 1).get(0).text())
        .contains("holds less than the duty needs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "capacity_ah: 203| capacity_ah: 250| []",
        "power_kw: 60| power_kw: 50| do not cover 56",
        "time_min: 10| time_min: 8| do not cover 40",
        "980.7| 900| torque is too low",
        "3.54, 4.08| 5| No gear ratio"
      })
  void sizingSaysWhatFallsShort(String from, String to, String note) throws IOException {
    assertThat(calc("sizing", changed(DUTY, from, to)).get("notes").canonical()).contains(note);
  }
}
