package io.railhil.bench.cli;

import io.railhil.bench.cli.link.LinkOptions;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.run.scenario.Rig;
import io.railhil.bench.run.scenario.Scenario;
import io.railhil.bench.view.result.Keeping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that runs scenarios. */
final class RunOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("out");

  @Option(names = "--seed", paramLabel = "N", description = "Replaces each scenario's seed.")
  @Nullable Long seed;

  @Option(names = "--no-trace", description = "Writes neither trace.csv nor recording.mcap.")
  boolean noTrace;

  @Option(names = "--compress", description = "Compresses recording.mcap with zstd.")
  boolean compress;

  @Option(
      names = "--record",
      paramLabel = "SIGNAL",
      split = ",",
      description = "Adds signals to each trace and report. A * may end a name.")
  List<String> recorded = new ArrayList<>();

  @Option(names = "--strict", description = "Makes a run that has doubts inconclusive.")
  boolean strict;

  @Mixin RealTimeOptions realTime = new RealTimeOptions();

  @Mixin LiveOptions live = new LiveOptions();

  @Mixin ConsoleOptions console = new ConsoleOptions();

  @Mixin LinkOptions links = new LinkOptions();

  /** Refuses an {@code --out} that is a file. */
  void requireFolder() {
    OptionValues.requireFolder("--out", out);
  }

  /** Returns what is kept of a run, given what would be without these options. */
  Keeping keeping(Keeping byDefault) {
    if (noTrace && compress) {
      throw new InputException("--compress", "with --no-trace there is no recording to compress");
    }
    if (noTrace) {
      return Keeping.NOTHING;
    }
    return compress && byDefault == Keeping.PLAIN ? Keeping.COMPRESSED : byDefault;
  }

  /** Returns a scenario as these options change it. */
  Scenario applyTo(Scenario scenario) {
    Scenario seeded = seed == null ? scenario : scenario.withSeed(seed);
    if (recorded.isEmpty()) {
      return seeded;
    }
    Rig rig = new Rig(scenario.plant(), scenario.driver());
    return seeded.recording(
        recorded.stream()
            .flatMap(
                name -> rig.matching(name, cause -> new InputException("--record", cause)).stream())
            .toList());
  }
}
