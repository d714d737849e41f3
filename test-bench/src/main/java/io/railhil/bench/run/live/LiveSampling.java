package io.railhil.bench.run.live;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.run.check.Slots;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.plant.signal.Signal;
import java.util.List;

/**
 * What live telemetry carries.
 *
 * @param periodMs simulated time between samples
 * @param names the signals, or none for all of them
 */
public record LiveSampling(int periodMs, List<String> names) {
  /** Returns the chosen signals of a run, or refuses a choice that does not suit it. */
  public List<Signal> signals(Scenario scenario, Rig rig) {
    List<String> known = rig.signals().stream().map(Signal::name).toList();
    for (String name : names) {
      if (!known.contains(name) && !name.equals(Slots.TIME)) {
        throw new InputException(
            "--live-signals",
            "in " + scenario.source() + ", " + Suggestions.unknown("signal", name, known));
      }
    }
    List<Signal> chosen =
        rig.signals().stream()
            .filter(each -> names.isEmpty() || names.contains(each.name()))
            .toList();
    if (Messages.sampleBytes(chosen) > Messages.MAX_BYTES) {
      throw new InputException(
          "--live",
          "the %d signals of %s could take over %d bytes; choose fewer with --live-signals"
              .formatted(chosen.size(), scenario.source(), Messages.MAX_BYTES));
    }
    return chosen;
  }
}
