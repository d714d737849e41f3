package io.railhil.bench.cli.calc;

import io.railhil.bench.study.calc.RuntimeCalculation;
import io.railhil.bench.view.worksheet.Worksheet;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code railhil calc runtime}. */
@Command(name = "runtime", description = "Running time, speed profile and energy over a route.")
final class RuntimeCommand extends WorksheetCommand {
  @Mixin TrainOptions train = new TrainOptions();

  @Option(
      names = "--route",
      required = true,
      paramLabel = "FILE",
      description = "A route file, a CSV table or a railtoolkit running path.")
  Path routeFile = Path.of("");

  @Option(names = "--path", paramLabel = "ID", description = "Which of a railtoolkit file's paths.")
  @Nullable String pathId;

  @Option(names = "--reverse", description = "Runs from the route's end to its start.")
  boolean reverse;

  @Option(
      names = "--target-time-s",
      paramLabel = "N",
      description = "Coasts so as to arrive after this time (default: flat out).")
  @Nullable Double targetS;

  @Override
  public Worksheet calculate() {
    return new RuntimeCalculation(train.choice(), routeFile, pathId, reverse, targetS).calculate();
  }
}
