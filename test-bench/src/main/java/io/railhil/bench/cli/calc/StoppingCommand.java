package io.railhil.bench.cli.calc;

import io.railhil.bench.study.calc.StoppingCalculation;
import io.railhil.bench.view.worksheet.Worksheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code railhil calc stopping}. */
@Command(
    name = "stopping",
    description = "Stopping distance by mean values, beside the step-by-step result.")
final class StoppingCommand extends WorksheetCommand {
  @Mixin TrainOptions train = new TrainOptions();

  @Option(
      names = "--speed-kmh",
      paramLabel = "N",
      description = "From this speed (default: the top speed).")
  @Nullable Double speedKmh;

  @Option(
      names = "--gradient-permille",
      paramLabel = "N",
      description = "Uphill positive (default: 0).")
  double permille;

  @Option(
      names = "--service",
      description = "The full service brake (default: the emergency brake).")
  boolean service;

  @Override
  public Worksheet calculate() {
    return new StoppingCalculation(train.choice(), speedKmh, permille, service).calculate();
  }
}
