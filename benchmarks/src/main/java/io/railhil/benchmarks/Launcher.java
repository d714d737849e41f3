package io.railhil.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs a command in the checkout as a user would, with its output thrown away. */
final class Launcher {
  private Launcher() {}

  /** Returns the exit code of {@code ./railhil run} on a scenario, with its results in a folder. */
  static int run(Map<String, String> environment, Path scenario, Path out, String options)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("./railhil", "run", scenario.toString(), "--out", out.toString()));
    command.addAll(List.of(options.split(" ")));
    return exitCode(environment, command);
  }

  static int exitCode(Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    return builder
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }
}
