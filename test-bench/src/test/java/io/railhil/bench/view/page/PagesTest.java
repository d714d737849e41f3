package io.railhil.bench.view.page;

import static io.railhil.bench.cli.Invocation.railhil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.railhil.bench.LongProof;
import io.railhil.bench.NeedsPrograms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@NeedsPrograms
class PagesTest {
  private static final String NAME =
      "=1+1 </script><script>document.title='x'</script> \"제동\" & <b>";
  private static Browser browser;

  @TempDir Path dir;

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingFailedOrLeftTheMachine() {
    browser.assertQuiet();
  }

  private Path scenario(String file, String body) throws IOException {
    Files.createDirectories(dir.resolve(file).getParent());
    return Files.writeString(
        dir.resolve(file), "format: railhil-scenario/1\nvehicle: korail-8200\n" + body);
  }

  private double shown(String end) {
    return Double.parseDouble(browser.find("#plot-signals-1").getDomAttribute("data-" + end));
  }

  @Test
  void theIndexLeadsToAFailedReportAndItsCheckToTheViolationWhateverTheNames() throws IOException {
    String quoted = "'" + NAME.replace("'", "''") + "'";
    Path failing =
        scenario(
            "a/stop #1?.yaml",
            """
        name: %1$s
        initial: {speed_kmh: 80, brake: 0.7}
        duration_s: 25
        events: [{at_s: 12, fault: {type: no-regeneration}}]
        checks:
          - {name: fine, always: train.speed_kmh < 90}
          - {name: %1$s, during: time_s > 3, always: brake.total_kn >= 0.9 * brake.demand_kn}
        """
                .formatted(quoted));
    Path namesake =
        scenario(
            "b/stop #1?.yaml",
            "duration_s: 1\nchecks: [{name: stands, always: train.speed_kmh == 0}]");
    assertThat(railhil("run", namesake, failing, "--out", dir.resolve("out")).code()).isEqualTo(1);

    browser.open(dir.resolve("out/index.html"));
    assertThat(browser.findAll("td a"))
        .hasSize(2)
        .first()
        .extracting(WebElement::getText)
        .isEqualTo(NAME);
    browser.find("td a").click();
    assertThat(browser.find("#verdict").getText()).isEqualTo("✗ FAIL");
    assertThat(browser.find("h1").getText()).isEqualTo(NAME);
    assertThat(browser.findAll("b")).isEmpty();

    browser.find("td button").sendKeys(Keys.ENTER);
    await().until(() -> shown("from") > 10);
    assertThat(shown("from")).isLessThan(12);
    assertThat(shown("to")).isBetween(12.1, 14.0);
    assertThat(browser.find(".says").getText()).startsWith(NAME + ": first broken at 12.");
    assertThat(browser.find("#plot-check-2 canvas").isDisplayed()).isTrue();
    browser.find("[data-move=all]").click();
    await().until(() -> shown("to") == 25);
  }

  @Test
  void aSweepsMapFitsItsPointsAndLeadsToAFailuresReport() throws IOException {
    Path file =
        scenario(
            "sweep.yaml",
            """
        parameters: {speed: {min: 60, max: 80}, load: {min: 10, max: 12}}
        load_t: $load
        initial: {speed_kmh: $speed}
        duration_s: 0.1
        checks: [{name: <b>slow</b>, always: train.speed_kmh < 75}]
        """);
    assertThat(railhil("sweep", file, "--method=grid", "--keep=1", "--out", dir).code())
        .isEqualTo(1);
    browser.open(dir.resolve("index.html"));
    assertThat(browser.findAll("figure canvas")).hasSize(3);
    assertThat(browser.findAll("b")).isEmpty();
    WebElement map = browser.find("#plot-map-0");
    await().until(() -> map.getDomAttribute("data-low") != null);
    Map.of("from", 59.2, "to", 80.8, "low", 9.92, "high", 12.08)
        .forEach(
            (end, value) ->
                assertThat(Double.parseDouble(map.getDomAttribute("data-" + end)))
                    .isCloseTo(value, within(1e-6)));
    browser.find("td a").click();
    assertThat(browser.find("#verdict").getText()).isEqualTo("✗ FAIL");
  }

  @Test
  @LongProof
  void anHourKeepsAOneStepSpikeAndStaysSmall() throws IOException {
    Path file =
        scenario(
            "hour.yaml",
            """
        step_ms: 5
        record_period_ms: 60000
        duration_s: 3600
        events: [{at_s: 1234.565, set: {driver.brake: 1}}, {at_s: 1234.570, set: {driver.brake: 0}}]
        checks: [{name: stands, always: train.speed_kmh == 0}]
        """);
    railhil("run", file, "--out", dir);
    assertThat(Files.size(dir.resolve("hour/report.html"))).isLessThan(5_000_000);
    browser.open(dir.resolve("hour/report.html"));
    Object peak =
        browser.driver.executeScript(
            "const all = JSON.parse(document.getElementById('data').textContent).charts.flatMap(c => c.series);"
                + "return Math.max(...all.find(s => s.label === 'demand').y);");
    assertThat(peak).isEqualTo(106.7);
  }

  @Test
  void aCalculationsPageHasItsCurves() {
    assertThat(
            railhil("calc", "curves", "--vehicle", "urban-maglev", "--html", dir.resolve("c.html"))
                .code())
        .isZero();
    browser.open(dir.resolve("c.html"));
    assertThat(browser.findAll("canvas")).hasSize(2);
    assertThat(browser.find("main").getText()).contains("Effort", "60.02");
  }

  @Test
  @LongProof
  void theAcceptanceMatrixLeadsToTheScenarioThatFailed() {
    assertThat(
            railhil(
                    "accept",
                    "--vehicle",
                    "track-motor-car",
                    "--limit",
                    "emergency-distance=50",
                    "--no-trace",
                    "--out",
                    dir)
                .code())
        .isEqualTo(1);
    browser.open(dir.resolve("index.html"));
    assertThat(browser.find("tbody tr").getText()).contains("✗ fail", "EMERGENCY-DISTANCE");
    browser.find("tbody tr a").click();
    assertThat(browser.find("#verdict").getText()).isEqualTo("✗ FAIL");
  }
}
