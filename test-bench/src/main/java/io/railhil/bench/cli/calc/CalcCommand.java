package io.railhil.bench.cli.calc;

import picocli.CommandLine.Command;

/** {@code railhil calc}. */
@Command(
    name = "calc",
    description = "Desk calculations on the same vehicles and routes.",
    subcommands = {
      RuntimeCommand.class,
      CurvesCommand.class,
      HaulageCommand.class,
      SizingCommand.class,
      StoppingCommand.class,
      BrakedWeightCommand.class
    })
public final class CalcCommand {}
