package io.railhil.bench.cli;

import io.railhil.bench.cli.calc.WorksheetCommand;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.study.compare.RunComparison;
import io.railhil.bench.view.worksheet.Worksheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code railhil compare}. */
@Command(
    name = "compare",
    description = "Overlays two runs, or a run and a measured CSV, with error figures.")
final class CompareCommand extends WorksheetCommand {
  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "A run's folder, its trace.csv, or a measured CSV.")
  Path first = Path.of("");

  @Parameters(index = "1", paramLabel = "B", description = "The same. At least one is a run.")
  Path second = Path.of("");

  @Option(
      names = "--signal",
      paramLabel = "NAME",
      split = ",",
      description = "Compares only these (default: all that both have).")
  List<String> chosen = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "SIGNAL=HEADING",
      description = "Says which measured column gives a signal, or time_s.")
  Map<String, String> headings = new LinkedHashMap<>();

  @Option(
      names = "--tolerance",
      paramLabel = "[SIGNAL=]N",
      description = "Fails if the largest error is over this, in the signal's unit.")
  List<String> largestLimits = new ArrayList<>();

  @Option(
      names = "--rms-tolerance",
      paramLabel = "[SIGNAL=]N",
      description = "Fails if the RMS error is over this.")
  List<String> rmsLimits = new ArrayList<>();

  @Option(
      names = "--shift-s",
      paramLabel = "N",
      description = "Is added to B's times (default: 0).")
  double shiftS;

  @Option(names = "--find-shift", description = "Finds the shift at which the two agree best.")
  boolean findShift;

  @Option(names = "--from-s", paramLabel = "N", description = "Compares from this time of A's.")
  double fromS = Double.NEGATIVE_INFINITY;

  @Option(names = "--to-s", paramLabel = "N", description = "Compares up to this time of A's.")
  double toS = Double.POSITIVE_INFINITY;

  @Override
  public Worksheet calculate() {
    if (findShift && shiftS != 0) {
      throw new InputException("--find-shift", "give this or --shift-s, not both");
    }
    return new RunComparison(
            first,
            second,
            chosen,
            headings,
            largestLimits,
            rmsLimits,
            findShift ? OptionalDouble.empty() : OptionalDouble.of(shiftS),
            fromS,
            toS)
        .calculate(status());
  }
}
