package io.railhil.bridge.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Reads from /proc what Linux has really done. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux's scheduler is asked")
class LoopCoreTest {
  private static final Path SELF = Path.of("/proc/thread-self");
  private static final int POLICY_FIELD = 41;

  private final CompletableFuture<Void> over = new CompletableFuture<>();
  private final List<Process> children = new ArrayList<>();

  @AfterEach
  void endTheThreads() {
    over.complete(null);
    children.forEach(Process::destroy);
  }

  /** Starts a thread that does one thing and waits, and returns its folder. */
  private Path thread(String name, Runnable first) {
    CompletableFuture<Path> folder = new CompletableFuture<>();
    new Thread(
            () -> {
              first.run();
              try {
                folder.complete(SELF.toRealPath());
              } catch (IOException e) {
                folder.completeExceptionally(e);
              }
              over.join();
            },
            name)
        .start();
    return folder.join();
  }

  /** Starts a process whose one thread has a name, and returns its folder. */
  private Path child(String name) throws IOException {
    Process child =
        new ProcessBuilder("sh", "-c", "printf $0 >/proc/$$/comm; echo; read -r line", name)
            .start();
    children.add(child);
    assertThat(child.getInputStream().read()).isEqualTo('\n');
    return Path.of("/proc/" + child.pid());
  }

  private static BigInteger cores(Path thread) throws IOException {
    String status = Files.readString(thread.resolve("status"));
    return new BigInteger(
        status.replaceAll("(?s).*Cpus_allowed:\\s*(\\S+).*", "$1").replace(",", ""), 16);
  }

  @Test
  void theLoopSharesItsCoreOnlyWithCarriersAndGivesEverythingBack() throws IOException {
    BigInteger all = cores(SELF);
    assumeTrue(all.bitCount() > 1, "it needs two cores");
    Path carrier = thread("railhil-link", () -> {});
    Path writer = thread("writer", () -> {});
    Path latecomer;

    try (LoopCore core = new LoopCore()) {
      core.take();
      BigInteger own = cores(SELF);
      assertThat(own.bitCount()).isOne();
      assertThat(cores(carrier)).isEqualTo(own);
      assertThat(cores(writer)).isEqualTo(all.andNot(own));
      latecomer = thread("latecomer", () -> {});
      core.stay(false);
      assertThat(cores(thread("started in a restart", () -> {}))).isEqualTo(all);
      core.stay(true);
    }

    for (Path thread : List.of(SELF, carrier, writer, latecomer)) {
      assertThat(cores(thread)).isEqualTo(all);
    }
  }

  @Test
  void ofAChildsThreadsOnlyAHastenedOneJoinsTheLoop() throws IOException {
    BigInteger all = cores(SELF);
    assumeTrue(all.bitCount() > 1, "it needs two cores");
    String hastened = Files.readString(thread("answering", Scheduler::hasten).resolve("comm"));
    Path answering = child(hastened.strip());
    Path other = child("railhil-link");

    try (LoopCore core = new LoopCore()) {
      core.take();
      assertThat(cores(answering)).isEqualTo(cores(SELF));
      assertThat(cores(other)).isEqualTo(all.andNot(cores(SELF)));
    }

    assertThat(cores(answering)).isEqualTo(all);
  }

  @Test
  void aDemotedThreadIsInTheIdleClassAndNothingHastensIt() throws IOException {
    Path thread =
        thread(
            "demoted",
            () -> {
              Scheduler.demote();
              Scheduler.hasten();
            });

    assertThat(Files.readString(thread.resolve("stat")).split(" ", -1)[POLICY_FIELD - 1])
        .isEqualTo("5");
  }
}
