package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static io.railhil.bench.cli.LinkRig.PATIENT;
import static io.railhil.bench.cli.LinkRig.assertPassed;
import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.NeedsPrograms;
import io.railhil.bench.files.input.Node;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MqttTest {
  @TempDir Path dir;
  private LinkRig rig;
  private Path out;

  @BeforeEach
  void chooseOut() {
    rig = new LinkRig(dir);
    out = rig.out;
  }

  @Test
  void processesBehindTheEmbeddedBrokerGiveTheInProcessTraceAndAreStopped() throws IOException {
    Path file = rig.stop();
    List<ProcessHandle> before = ProcessHandle.current().children().toList();

    assertPassed(railhil("run", file, "--out", out, "--tcu=mqtt", "--bcu=mqtt", PATIENT));

    assertThat(out.resolve("a/trace.csv")).hasSameBinaryContentAs(rig.inProcessTrace(file));
    assertThat(ProcessHandle.current().children()).isSubsetOf(before);
  }

  @Test
  @NeedsPrograms
  @LongProof
  void controllersBehindMosquittoGiveTheInProcessTraceBenchAfterBench() throws IOException {
    Path file = rig.stop();
    Path expected = rig.inProcessTrace(file);
    try (Mosquitto mosquitto = new Mosquitto(dir);
        Background tcu = new Background("controller", "tcu", "--connect", mosquitto.url());
        Background bcu = new Background("controller", "bcu", "--connect", mosquitto.url())) {
      tcu.awaitStatus("connected to");
      bcu.awaitStatus("connected to");
      String broker = "--broker=" + mosquitto.url();
      for (String tcuPlace : List.of("--tcu=mqtt", "--tcu=sim")) {
        assertPassed(railhil("run", file, "--out", out, tcuPlace, "--bcu=mqtt", broker, PATIENT));
        assertThat(out.resolve("a/trace.csv")).hasSameBinaryContentAs(expected);
      }
    }
  }

  @Test
  void aMinuteInLockstepReportsItsWorstStep() throws IOException {
    assertPassed(railhil("run", rig.coasting("a", 60), "--out", out, "--bcu=mqtt", PATIENT));

    Node result = rig.result("a");
    double wallS = result.get("loop_wall_s").number(0, 1e6);
    assertThat(result.get("steps").text()).isEqualTo("60000");
    assertThat(result.get("timing_block_steps").text()).isEqualTo("1");
    assertThat(result.get("worst_step_wall_s").number(0, 1e6))
        .isStrictlyBetween(wallS / 60_000, wallS);
    assertThat(result.get("worst_step_at_s").number(0, 1e6)).isBetween(0.001, 60.0);
  }

  @Test
  void aControllerThatNeverConnectsIsInconclusiveWithResultsOnDisk() throws IOException {
    Invocation run =
        railhil(
            "run",
            rig.coasting("a", 1),
            rig.coasting("b", 1),
            "--out=" + out,
            "--tcu=mqtt",
            "--listen=127.0.0.1:0",
            "--connect-timeout=0.5");

    rig.assertLinkFailure(run, "within 0.5 s");
    assertThat(rig.result("b").get("ending").text()).isEqualTo("not_run");
  }

  @Test
  void aPortThatIsTakenIsInconclusive() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String listen = "--listen=127.0.0.1:" + taken.getLocalPort();
      Invocation run = railhil("run", rig.coasting("a", 1), "--out", out, "--tcu=mqtt", listen);
      rig.assertLinkFailure(run, "cannot listen on");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --tcu can                                                | --tcu
          --listen 127.0.0.1:0                                     | add --tcu mqtt
          --broker mqtt://127.0.0.1:1                              | add --tcu mqtt
          --tcu mqtt --listen 127.0.0.1:0 --broker mqtt://127.0.0.1:1 | cannot go with --broker
          --tcu mqtt --listen 1883                                 | expected HOST:PORT
          --tcu mqtt --broker 127.0.0.1                            | expected mqtt://HOST:PORT
          --reply-timeout 0                                        | from 0.001 to 86400
          --reply-timeout 1d                                       | from 0.001 to 86400
          --connect-timeout 86401                                  | from 0.001 to 86400
          """)
  void aBadLinkOptionExitsWithTwoAndWritesNothing(String options, String cause) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("run", rig.coasting("a", 1), "--out", out));
    arguments.addAll(List.of(options.split(" ")));
    Invocation run = railhil(arguments.toArray());

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause).doesNotContain("Exception");
    assertThat(out).doesNotExist();
  }
}
