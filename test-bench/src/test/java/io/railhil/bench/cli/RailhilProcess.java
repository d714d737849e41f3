package io.railhil.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A command in a process of its own, which can be sent signals. */
final class RailhilProcess implements AutoCloseable {
  final Process process;
  private final Path log;

  RailhilProcess(Path dir, Map<String, String> environment, Object... arguments)
      throws IOException {
    this(List.of(), dir, environment, arguments);
  }

  /** Starts a command that can make no file larger than this. */
  static RailhilProcess withFileLimit(int kibibytes, Path dir, Object... arguments)
      throws IOException {
    String limited = "ulimit -f " + 2 * kibibytes + " && exec \"$@\"";
    return new RailhilProcess(List.of("sh", "-c", limited, "sh"), dir, Map.of(), arguments);
  }

  private RailhilProcess(
      List<String> wrapper, Path dir, Map<String, String> environment, Object[] arguments)
      throws IOException {
    log = Files.createTempFile(dir, "process", ".log");
    List<String> command = new ArrayList<>(wrapper);
    // A shell's background jobs ignore SIGINT, and their children inherit that.
    if (System.getProperty("os.name").equals("Linux")) {
      command.addAll(List.of("env", "--default-signal=INT"));
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  void signal(String name) throws Exception {
    Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start();
    assertThat(kill.waitFor()).isZero();
  }

  Invocation awaitEnd() throws Exception {
    assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
    return new Invocation(process.exitValue(), Files.readString(log), "");
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
