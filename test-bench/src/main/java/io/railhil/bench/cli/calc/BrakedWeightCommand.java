package io.railhil.bench.cli.calc;

import io.railhil.bench.study.calc.BrakedWeightCalculation;
import io.railhil.bench.view.worksheet.Worksheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code railhil calc braked-weight}. */
@Command(
    name = "braked-weight",
    description = "Brake percentage and braked weight from stopping tests, after UIC 544-1.")
final class BrakedWeightCommand extends WorksheetCommand {
  @Parameters(paramLabel = "TEST.yaml", description = "The test's conditions.")
  Path file = Path.of("");

  @Option(names = "--runs", paramLabel = "RUNS.csv", description = "The measured stops.")
  @Nullable Path runs;

  @Option(names = "--simulate", description = "Takes the stops from the closed loop instead.")
  boolean simulate;

  @Option(names = "--vehicle", paramLabel = "NAME|FILE", description = "The vehicle to simulate.")
  @Nullable String vehicle;

  @Option(
      names = "--trailing",
      paramLabel = "TYPE[:COUNT[:MASS_T[:MAX_KMH]]]",
      description = "What it hauls.")
  List<String> trailing = new ArrayList<>();

  @Option(
      names = "--load-t",
      paramLabel = "N",
      description = "What each of its cars carries beyond its nominal mass.")
  double loadT;

  @Option(
      names = "--indirect",
      description = "Stops it with a dead BCU, on the indirect brake alone.")
  boolean indirect;

  @Override
  public Worksheet calculate() {
    return new BrakedWeightCalculation(file, runs, simulate, vehicle, trailing, loadT, indirect)
        .calculate();
  }
}
