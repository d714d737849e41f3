package io.railhil.bench.cli;

import picocli.CommandLine.Command;

/** {@code railhil unit}. */
@Command(
    name = "unit",
    description = "Works with a supplier's unit by itself.",
    subcommands = WatchCommand.class)
final class UnitCommand {}
