package io.railhil.bench.cli;

import io.railhil.bench.cli.link.LinkOptions;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.input.Tolerances;
import io.railhil.bench.files.text.Progress;
import io.railhil.bench.run.check.Verdict;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.recording.RecordingReader;
import io.railhil.bench.study.replay.Replay;
import io.railhil.bench.study.replay.ReplayTolerance;
import io.railhil.bridge.LinkException;
import io.railhil.proto.Role;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code railhil replay}. */
@Command(
    name = "replay",
    description =
        "Feeds a recording's sensor frames to controllers, and finds the first command that differs.")
final class ReplayCommand implements Callable<Integer> {
  enum Only {
    TCU,
    BCU
  }

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "RECORDING", description = "A recording.mcap, or its run's folder.")
  Path recording = Path.of("");

  @Option(
      names = "--only",
      paramLabel = "tcu|bcu",
      description = "Replays one controller (default: both).")
  @Nullable Only only;

  @Option(
      names = "--tolerance",
      paramLabel = "[FIELD=]N",
      description =
          "How far a command's field, or every field, may differ, in its unit (default: 0).")
  List<String> tolerances = new ArrayList<>();

  @Option(
      names = "--tolerance-percent",
      paramLabel = "N",
      description = "Adds this share of the recorded value to each tolerance (default: 0).")
  double percent;

  @Mixin LinkOptions linkOptions = new LinkOptions();

  @Override
  public Integer call() {
    OptionValues.within("--tolerance-percent", percent, 0, 100);
    // Leaving out the outside controller would pass the reference one off as it.
    if (only != null && linkOptions.isOutside(only == Only.TCU ? Role.BCU : Role.TCU)) {
      throw new InputException("--only", "leaves out a controller that was given a link");
    }
    linkOptions.review(List.of(), false, spec.commandLine().getErr());
    Replay replay =
        new Replay(new ReplayTolerance(new Tolerances("--tolerance", tolerances), percent / 100));
    Path file = Files.isDirectory(recording) ? recording.resolve("recording.mcap") : recording;
    try (RecordingReader reader = new RecordingReader(file);
        Interruption interruption = new Interruption()) {
      Replay.Outcome outcome = play(replay, reader, file.toFile().length());
      PrintWriter out = spec.commandLine().getOut();
      out.println(outcome.verdict().name() + "  " + Suggestions.printable(file.toString()));
      outcome.lines().forEach(line -> out.println("  " + line));
      if (interruption.requested() || outcome.verdict() == Verdict.INCONCLUSIVE) {
        return ExitCode.INCONCLUSIVE;
      }
      return outcome.verdict() == Verdict.PASS ? ExitCode.PASSED : ExitCode.FAILED;
    }
  }

  private Replay.Outcome play(Replay replay, RecordingReader reader, long bytes) {
    PrintWriter err = spec.commandLine().getErr();
    try (Links links = linkOptions.open(err);
        Progress progress = new Progress(err, "replay", bytes)) {
      if (only != Only.BCU) {
        replay.cast(Role.TCU, links.tcu());
      }
      if (only != Only.TCU) {
        replay.cast(Role.BCU, links.bcu());
      }
      return replay.play(reader, progress);
    } catch (LinkException e) {
      return new Replay.Outcome(Verdict.INCONCLUSIVE, List.of(String.valueOf(e.getMessage())));
    }
  }
}
