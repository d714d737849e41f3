package io.railhil.bench.cli;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.run.live.LiveSampling;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.run.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code --live}. */
final class LiveOptions {
  private static final int DEFAULT_PERIOD_MS = 100;
  private static final int MAX_PERIOD_MS = 60_000;

  @Option(names = "--live", description = "Publishes telemetry and takes commands over MQTT.")
  private boolean live;

  @Option(
      names = "--live-period-ms",
      paramLabel = "N",
      description = "Simulated time between live samples (default: 100).")
  private @Nullable Integer periodMs;

  @Option(
      names = "--live-signals",
      paramLabel = "NAME",
      split = ",",
      description = "The signals in a live sample (default: all).")
  private List<String> names = new ArrayList<>();

  boolean wanted() {
    return live;
  }

  /** Refuses options that would not suit one of these scenarios. */
  void check(List<Scenario> scenarios) {
    if (!live && (periodMs != null || !names.isEmpty())) {
      throw new InputException(
          periodMs != null ? "--live-period-ms" : "--live-signals", "it needs --live");
    }
    OptionValues.wholeWithin("--live-period-ms", periodMs(), 1, MAX_PERIOD_MS);
    if (live) {
      scenarios.forEach(each -> sampling().signals(each, new Rig(each.plant(), each.driver())));
    }
  }

  LiveSampling sampling() {
    return new LiveSampling(periodMs(), names);
  }

  private int periodMs() {
    return Objects.requireNonNullElse(periodMs, DEFAULT_PERIOD_MS);
  }
}
