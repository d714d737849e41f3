package io.railhil.bench.cli;

import io.railhil.bench.cli.link.ConnectOptions;
import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.run.link.ServedController;
import io.railhil.bridge.LinkException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code railhil controller}. */
@Command(
    name = "controller",
    description =
        "Runs a reference controller over MQTT, TCP, CAN or TRDP, run after run, until stopped.")
final class ControllerCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "tcu|bcu", description = "Which controller.")
  ServedController standIn = ServedController.TCU;

  @Option(
      names = "--unit",
      paramLabel = "FILE",
      description = "Plays the unit of this unit file, in place of --connect.")
  @Nullable Path unitFile;

  @Mixin ConnectOptions link = new ConnectOptions();

  @Mixin BusOptions bus = new BusOptions();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    if ((unitFile == null) != link.isGiven()) {
      throw new InputException("controller", "it needs either --connect or --unit");
    }
    try {
      if (unitFile == null) {
        link.serve(standIn, err::println);
      } else {
        BusOptions.Rigged rigged = bus.read(unitFile, standIn.role());
        standIn.serve(rigged.plan(), rigged.setup(), err::println);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (LinkException e) {
      err.println(Suggestions.printable(String.valueOf(e.getMessage())));
      return ExitCode.INCONCLUSIVE;
    }
    return ExitCode.PASSED;
  }
}
