package io.railhil.bench.physics;

import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.files.vehicle.VehicleFiles;
import io.railhil.bench.run.check.CheckResult;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.loop.Run;
import io.railhil.bench.run.loop.RunResult;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.run.scenario.Scenarios;
import io.railhil.bench.view.result.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** A closed-loop run from a few lines of scenario, with the signals a test wants to look at. */
public final class Drill {
  private final Run run;
  private final Map<String, DoubleSummaryStatistics> watched = new HashMap<>();
  private RunResult result;

  private Drill(Scenario scenario) {
    run = new Run(scenario);
  }

  /** Takes a scenario without its first two lines, as a format string. */
  public static Drill of(String vehicle, String body, Object... values) {
    String head = "format: railhil-scenario/1\nvehicle: '" + vehicle + "'\n";
    return new Drill(Scenarios.parse("drill", head + String.format(Locale.ROOT, body, values)));
  }

  public static Drill locomotive(String body, Object... values) {
    return of("korail-8200", body, values);
  }

  /** Writes a built-in vehicle with each text replaced by the next, and returns its path. */
  public static String changed(Path folder, String vehicle, String... oldAndNew)
      throws IOException {
    String text = VehicleFiles.builtInText(vehicle);
    for (int i = 0; i < oldAndNew.length; i += 2) {
      assertThat(text).contains(oldAndNew[i]);
      text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
    }
    return Files.writeString(Files.createTempFile(folder, "vehicle", ".yaml"), text).toString();
  }

  public Run run() {
    return run;
  }

  /** Follows these signals at every step. */
  public Drill watch(String... names) {
    for (String name : names) {
      DoubleSupplier signal = run.rig().signal(name);
      DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
      watched.put(name, statistics);
      run.observe(timeS -> statistics.accept(signal.getAsDouble()));
    }
    return this;
  }

  public RunResult result() {
    if (result == null) {
      result = run.execute();
    }
    return result;
  }

  public Drill passes() {
    assertThat(result().verdict())
        .as(() -> String.join("\n", Summary.lines(result, Path.of(""))))
        .isEqualTo(Verdict.PASS);
    return this;
  }

  /** Returns the names of the checks that failed. */
  public List<String> failures() {
    return result().checks().stream()
        .filter(check -> check.verdict() == Verdict.FAIL)
        .map(CheckResult::name)
        .toList();
  }

  /** Returns a signal at the end of the run. */
  public double last(String name) {
    result();
    return run.rig().signal(name).getAsDouble();
  }

  /** Returns the extremes and the mean of a watched signal. */
  public DoubleSummaryStatistics over(String name) {
    result();
    return watched.get(name);
  }
}
