package io.railhil.bench.cli.calc;

import io.railhil.bench.study.calc.SizingCalculation;
import io.railhil.bench.view.worksheet.Worksheet;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code railhil calc sizing}. */
@Command(
    name = "sizing",
    description = "Gear ratio, torque, power, short-time rating and battery for a duty.")
final class SizingCommand extends WorksheetCommand {
  @Parameters(paramLabel = "DUTY.yaml", description = "The duty.")
  Path file = Path.of("");

  @Override
  public Worksheet calculate() {
    return new SizingCalculation(file).calculate();
  }
}
