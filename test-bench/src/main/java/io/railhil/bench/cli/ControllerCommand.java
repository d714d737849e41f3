package io.railhil.bench.cli;

import io.railhil.bench.cli.link.ConnectOptions;
import io.railhil.bench.run.link.ServedController;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code railhil controller}. */
@Command(
    name = "controller",
    description = "Runs a reference controller over MQTT or TCP, run after run, until stopped.")
final class ControllerCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "tcu|bcu", description = "Which controller.")
  ServedController standIn = ServedController.TCU;

  @Mixin ConnectOptions link = new ConnectOptions();

  @Override
  public void run() {
    try {
      link.serve(standIn, spec.commandLine().getErr()::println);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
