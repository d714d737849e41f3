package io.railhil.bench.cli.calc;

import io.railhil.bench.study.calc.HaulageCalculation;
import io.railhil.bench.view.worksheet.Worksheet;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code railhil calc haulage}. */
@Command(
    name = "haulage",
    description = "The load that a vehicle can haul and start, by speed and gradient.")
final class HaulageCommand extends WorksheetCommand {
  @Option(
      names = "--vehicle",
      required = true,
      paramLabel = "NAME|FILE",
      description = "A built-in vehicle or a vehicle file.")
  String name = "";

  @Option(
      names = "--cars",
      paramLabel = "TYPE",
      description = "What it hauls (default: ${DEFAULT-VALUE}).")
  String cars = "korail-wagon";

  @Option(
      names = "--gradients",
      split = ",",
      paramLabel = "PERMILLE",
      defaultValue = "0,10,12,25,30",
      description = "Uphill positive (default: ${DEFAULT-VALUE}).")
  List<Double> gradients = new ArrayList<>();

  @Override
  public Worksheet calculate() {
    return new HaulageCalculation(name, cars, gradients).calculate();
  }
}
