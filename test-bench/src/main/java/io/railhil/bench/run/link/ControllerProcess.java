package io.railhil.bench.run.link;

import io.railhil.bridge.LinkException;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Credentials;
import io.railhil.proto.Role;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A reference controller in a process that the bench started. The child leaves when its standard
 * input closes, so it cannot outlive a bench that was killed.
 */
final class ControllerProcess implements AutoCloseable {
  private final Process process;

  private ControllerProcess(Process process) {
    this.process = process;
  }

  /** Starts one. The credentials go through its standard input, where nobody else sees them. */
  static ControllerProcess start(
      Role<?, ?> role, String url, String benchId, @Nullable Credentials credentials)
      throws LinkException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(collector());
    command.addAll(
        List.of(
            // The quick compiler leaves the cores free.
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            // Without these, JDK 24 and later warn of Netty and Protobuf.
            "--enable-native-access=ALL-UNNAMED",
            "-Dsun.misc.unsafe.memory.access=allow",
            "-cp",
            System.getProperty("java.class.path"),
            ControllerProcess.class.getName(),
            role.id(),
            url,
            benchId));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().remove(LinkPlan.PASSWORD_VARIABLE);
    try {
      Process process = builder.start();
      DataOutputStream toChild = new DataOutputStream(process.getOutputStream());
      toChild.writeUTF(credentials == null ? "" : credentials.user());
      toChild.writeUTF(credentials == null ? "" : credentials.password());
      toChild.flush();
      return new ControllerProcess(process);
    } catch (IOException e) {
      throw new LinkException("cannot start the " + role + " controller: " + e.getMessage(), e);
    }
  }

  /** A bench that was started for real time gives its children the same short pauses. */
  private static List<String> collector() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().contains("-XX:+UseZGC")
        ? List.of(
            "-Xmx128m",
            "-XX:+UseZGC",
            "-XX:-ZProactive",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:GuaranteedSafepointInterval=0")
        : List.of("-Xmx64m", "-XX:+UseSerialGC");
  }

  /** The child's entry point. The arguments are the role, a URL and the bench's id. */
  public static void main(String[] args) throws IOException, InterruptedException {
    DataInputStream fromBench = new DataInputStream(System.in);
    String user = fromBench.readUTF();
    String password = fromBench.readUTF();
    Access access = new Access(user.isEmpty() ? null : new Credentials(user, password), null);
    Thread watcher = new Thread(ControllerProcess::leaveWithTheBench, "bench-watcher");
    watcher.setDaemon(true);
    watcher.start();
    ServedController.valueOf(args[0].toUpperCase(Locale.ROOT))
        .serve(Address.toConnectTo(args[1], "a URL"), access, args[2], System.out::println);
  }

  private static void leaveWithTheBench() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  /** Returns once the process is gone. It holds nothing that needs saving. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
