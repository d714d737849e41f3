package io.railhil.bench.cli;

import io.railhil.bench.Programs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds and starts the firmware kit. A missing tool skips the test, or fails it if CI is set. */
final class Kit {
  private static final Path FOLDER = Path.of("..", "examples", "firmware");

  static final String TCU = FOLDER.resolve("python/tcu.py").toString();

  private Kit() {}

  /** Returns the first interpreter that has these modules. Debian's serve only its own. */
  static String python(String modules) throws InterruptedException {
    for (Path python : Programs.findAll("python3")) {
      if (succeeds(python.toString(), "-c", "import " + modules)) {
        return python.toString();
      }
    }
    Programs.missing("the firmware kit needs a python3 with " + modules);
    throw new AssertionError("the test should have ended");
  }

  static void make(String language, Path build, String... arguments)
      throws IOException, InterruptedException {
    Programs.find("protoc");
    List<String> command = new ArrayList<>(List.of(Programs.find("make").toString()));
    command.addAll(List.of("-C", FOLDER.resolve(language).toString(), "BUILD=" + build));
    command.addAll(List.of(arguments));
    output(command.toArray(String[]::new));
  }

  /** Makes targets of the C kit. */
  static void makeC(Path build, String... arguments) throws IOException, InterruptedException {
    String gcc = Programs.find("gcc").toString();
    String python = python("google.protobuf");
    String generator = Programs.find("nanopb_generator.py").toString();
    requires(python, generator, "--version");
    requires(gcc, "-fsyntax-only", "-include", "pb.h", "-xc", "/dev/null");
    make(
        "c",
        build,
        Stream.concat(
                Stream.of("CC=" + gcc, "NANOPB_GENERATOR=" + python + " " + generator),
                Stream.of(arguments))
            .toArray(String[]::new));
  }

  static Process start(List<String> command, Path build, Path log) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("PYTHONPATH", build.toString());
    builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    return builder.start();
  }

  static void requires(String... command) throws InterruptedException {
    if (!succeeds(command)) {
      Programs.missing("the firmware kit lacks a package, since this fails: " + List.of(command));
    }
  }

  private static boolean succeeds(String... command) throws InterruptedException {
    try {
      output(command);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  static String output(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + text);
    }
    return text;
  }
}
