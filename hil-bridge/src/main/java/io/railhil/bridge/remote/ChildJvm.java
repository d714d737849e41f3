package io.railhil.bridge.remote;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A controller's process that the bench starts. It leaves when its standard input closes, so it
 * cannot outlive a bench that was killed.
 */
public final class ChildJvm {
  /** The variable that may hold the links' password, which no child inherits. */
  public static final String PASSWORD_VARIABLE = "RAILHIL_PASSWORD";

  private ChildJvm() {}

  /** Prepares to run a class of the bench's own class path, with further options for Java. */
  public static ProcessBuilder of(Class<?> main, List<String> options, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(collector());
    command.addAll(options);
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    command.addAll(
        List.of(
            "-XX:-UsePerfData",
            // Without these, JDK 24 and later warn of Netty and Protobuf.
            "--enable-native-access=ALL-UNNAMED",
            "-Dsun.misc.unsafe.memory.access=allow",
            "-cp",
            classPath,
            main.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().remove(PASSWORD_VARIABLE);
    return builder;
  }

  /** Returns true if this process has the options that the launchers choose for real time. */
  public static boolean isTunedForRealTime() {
    return hasOption("-XX:+UseZGC");
  }

  private static boolean hasOption(String option) {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().contains(option);
  }

  /**
   * A bench that was started for real time gives its children the same short pauses and large
   * pages, and only the quick compiler.
   */
  private static List<String> collector() {
    if (!isTunedForRealTime()) {
      return List.of("-Xmx64m", "-XX:+UseSerialGC");
    }
    return Stream.concat(
            Stream.of(
                "-Xmx128m",
                "-XX:+UseZGC",
                "-XX:-ZProactive",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:GuaranteedSafepointInterval=0"),
            Stream.of("-XX:+UseTransparentHugePages").filter(ChildJvm::hasOption))
        .toList();
  }

  /** In the child: ends the process, after some last work, once the bench has gone. */
  public static void leaveWithTheBench(Runnable lastly) {
    Thread watcher =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
                lastly.run();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              } finally {
                Runtime.getRuntime().halt(0);
              }
            },
            "bench-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }
}
