package io.railhil.bench.cli.calc;

import io.railhil.bench.study.calc.CurvesCalculation;
import io.railhil.bench.view.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code railhil calc curves}. */
@Command(
    name = "curves",
    description = "Effort, resistance, residual acceleration and balancing speeds.")
final class CurvesCommand extends WorksheetCommand {
  @Mixin TrainOptions train = new TrainOptions();

  @Option(
      names = "--gradients",
      split = ",",
      paramLabel = "PERMILLE",
      defaultValue = "0,5,10,15,20,25,30,40,50,60,70",
      description = "Uphill positive (default: ${DEFAULT-VALUE}).")
  List<Double> gradients = new ArrayList<>();

  @Override
  public Worksheet calculate() {
    return new CurvesCalculation(train.choice(), gradients).calculate();
  }
}
