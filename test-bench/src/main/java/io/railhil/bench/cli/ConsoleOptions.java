package io.railhil.bench.cli;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.OptionValues;
import io.railhil.bench.view.console.LiveConsole;
import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the live console. */
final class ConsoleOptions {
  private static final int MAX_PORT = 65_535;

  @Option(
      names = "--console",
      description = "Serves a live page, and keeps the run to the wall clock.")
  private boolean wanted;

  @Option(
      names = "--console-port",
      paramLabel = "N",
      description = "The console's port on 127.0.0.1 (default: any free one).")
  private @Nullable Integer port;

  @Option(
      names = "--paused",
      description = "Holds each run at time 0 until the console resumes it.")
  private boolean paused;

  /** Turns the console on, as {@code --console} does. */
  void want() {
    wanted = true;
  }

  boolean wanted() {
    return wanted;
  }

  /** Refuses options that do not go together. */
  void check(boolean realTime, boolean live) {
    if (!wanted && (port != null || paused)) {
      throw new InputException(paused ? "--paused" : "--console-port", "it needs --console");
    }
    if (port != null) {
      OptionValues.wholeWithin("--console-port", port, 0, MAX_PORT);
    }
    if (paused && realTime) {
      throw new InputException("--paused", "a run with --realtime cannot pause");
    }
    if (wanted && live) {
      throw new InputException(
          "--live", "a run takes commands from the console or from MQTT, not both");
    }
  }

  /** Starts the console if it is wanted, and tells its address on {@code status}. */
  @Nullable LiveConsole open(boolean realTime, PrintWriter status) {
    return wanted
        ? new LiveConsole(Objects.requireNonNullElse(port, 0), realTime, paused, status)
        : null;
  }
}
