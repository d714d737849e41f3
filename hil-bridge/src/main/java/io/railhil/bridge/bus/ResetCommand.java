package io.railhil.bridge.bus;

import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.ChildJvm;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The user's command that restarts a unit. No shell reads it. */
final class ResetCommand {
  private final Process process;
  private final String name;

  ResetCommand(BusPlan plan) throws LinkException {
    name = "the reset command \"" + plan.reset().get(0) + '"';
    try {
      ProcessBuilder builder =
          new ProcessBuilder(plan.reset())
              .directory(plan.folder().toAbsolutePath().toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      builder.environment().remove(ChildJvm.PASSWORD_VARIABLE);
      process = builder.start();
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new LinkException(name + " cannot be started: " + e.getMessage(), e);
    }
  }

  /** Waits for it to succeed, and ends it if it has not. */
  void await(Duration timeout) throws LinkException {
    try {
      if (!process.waitFor(timeout.toNanos(), TimeUnit.NANOSECONDS)) {
        throw new LinkException(name + " did not end in time");
      }
      if (process.exitValue() != 0) {
        throw new LinkException(name + " ended with code " + process.exitValue());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LinkException("interrupted", e);
    } finally {
      process.destroyForcibly();
    }
  }
}
