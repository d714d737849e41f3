package io.railhil.bridge.fmu;

import io.railhil.bridge.remote.ChildJvm;
import io.railhil.bridge.remote.ControllerHost;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.Protocol;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Credentials;
import io.railhil.bridge.tcp.TcpConnector;
import io.railhil.proto.Command;
import io.railhil.proto.Role;
import io.railhil.proto.Sensors;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * The process that holds an FMU, whose native code may exit, crash or hang. The bench keeps the end
 * of its output.
 */
final class FmuProcess {
  private static final int KEPT_LINES = 12;
  private static final int LONGEST_LINE = 300;
  private static final long LEAVING_MS = 500;

  /** Of Java's report of a crash, only the signal and the place tell of the model. */
  private static final Pattern CRASH_CHATTER =
      Pattern.compile("#(?!\\s+(SIG|EXCEPTION_|C )).*|Picked up .*|");

  private final Process process;
  private final Deque<String> log = new ArrayDeque<>();
  private final Thread reader = new Thread(this::readLog, "fmu-log");

  /** Starts one. Plan and password go through its standard input, where nobody else sees them. */
  FmuProcess(FmuPlan plan, Path folder, Endpoint bench, String password) throws IOException {
    List<String> options =
        List.of(
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=crash.log",
            "-Djava.io.tmpdir=" + folder,
            "-Djna.tmpdir=" + folder,
            "-Djna.encoding=UTF-8");
    process =
        ChildJvm.of(FmuProcess.class, options, bench.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    reader.setDaemon(true);
    reader.start();
    ObjectOutputStream toChild = new ObjectOutputStream(process.getOutputStream());
    toChild.writeObject(plan);
    toChild.writeUTF(password);
    toChild.flush();
  }

  /** The child's entry point, in the unpacked FMU. Its argument is the bench's address. */
  public static void main(String[] args)
      throws IOException, InterruptedException, ClassNotFoundException {
    ObjectInputStream fromBench = new ObjectInputStream(System.in);
    FmuPlan plan = (FmuPlan) fromBench.readObject();
    Access access = new Access(new Credentials("fmu", fromBench.readUTF()), null);
    Path folder = Path.of("").toAbsolutePath();
    ChildJvm.leaveWithTheBench(
        () -> {
          ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
          Scratch.delete(folder);
        });
    if (plan.tcu()) {
      serve(Role.TCU, plan, folder, new TcpConnector(Endpoint.parse(args[0]), access, Role.TCU));
    } else {
      serve(Role.BCU, plan, folder, new TcpConnector(Endpoint.parse(args[0]), access, Role.BCU));
    }
  }

  private static <S extends Sensors, C extends Command> void serve(
      Role<S, C> role, FmuPlan plan, Path folder, TcpConnector bench) throws InterruptedException {
    new ControllerHost<>(role, new FmuController<>(role, plan, folder), status -> {})
        .serve(bench.eager());
  }

  private void readLog() {
    try (Reader output = process.inputReader(StandardCharsets.UTF_8)) {
      StringBuilder line = new StringBuilder();
      for (int next = output.read(); next >= 0; next = output.read()) {
        if (next == '\n') {
          keep(line);
        } else if (line.length() < LONGEST_LINE) {
          line.append((char) next);
        }
      }
      keep(line);
    } catch (IOException e) {
      keep(new StringBuilder("the rest of the log was lost"));
    }
  }

  private synchronized void keep(StringBuilder line) {
    String text = Protocol.line(line.toString(), LONGEST_LINE);
    line.setLength(0);
    if (!CRASH_CHATTER.matcher(text).matches()) {
      log.add(text.replaceFirst("^#\\s+", ""));
    }
    if (log.size() > KEPT_LINES) {
      log.remove();
    }
  }

  synchronized void forgetLog() {
    log.clear();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /**
   * Ends it after a failure, and returns how it ended and what it said last, to go after a
   * sentence.
   */
  String autopsy() {
    boolean left = false;
    try {
      left = process.waitFor(LEAVING_MS, TimeUnit.MILLISECONDS);
      // Unlike the process itself, its handle leaves the output open to be read to the end.
      kill();
      reader.join(LEAVING_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      kill();
    }
    synchronized (this) {
      return (left ? "; its process ended with code " + process.exitValue() : "")
          + (log.isEmpty() ? "; its log is empty" : "; its log ends: " + String.join(" | ", log));
    }
  }

  /** Returns once it is gone, with any process that the model started. */
  void kill() {
    List<ProcessHandle> started = process.descendants().toList();
    process.toHandle().destroyForcibly();
    started.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
