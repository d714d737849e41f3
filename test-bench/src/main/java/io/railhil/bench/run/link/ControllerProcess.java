package io.railhil.bench.run.link;

import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.ChildJvm;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Credentials;
import io.railhil.proto.Role;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A reference controller in a process that the bench started. */
final class ControllerProcess implements AutoCloseable {
  private final Process process;

  private ControllerProcess(Process process) {
    this.process = process;
  }

  /** Starts one. The credentials go through its standard input, where nobody else sees them. */
  static ControllerProcess start(
      Role<?, ?> role, String url, String benchId, @Nullable Credentials credentials)
      throws LinkException {
    ProcessBuilder builder =
        ChildJvm.of(ControllerProcess.class, List.of(), role.id(), url, benchId)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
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

  /** The child's entry point. The arguments are the role, a URL and the bench's id. */
  public static void main(String[] args) throws IOException, InterruptedException {
    DataInputStream fromBench = new DataInputStream(System.in);
    String user = fromBench.readUTF();
    String password = fromBench.readUTF();
    Access access = new Access(user.isEmpty() ? null : new Credentials(user, password), null);
    ChildJvm.leaveWithTheBench(() -> {});
    ServedController.valueOf(args[0].toUpperCase(Locale.ROOT))
        .serve(Address.toConnectTo(args[1], "a URL"), access, args[2], System.out::println);
  }

  /** Returns once the process is gone. It holds nothing that needs saving. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
