package io.railhil.bench.cli;

import io.railhil.bench.cli.link.LinkOptions;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.view.result.Keeping;
import java.nio.file.Path;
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
    return noTrace ? Keeping.NOTHING : compress ? Keeping.COMPRESSED : byDefault;
  }
}
