package io.railhil.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.railhil.bench.LongProof;
import io.railhil.bench.files.yaml.Yaml;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The console's server, as clients other than its page meet it. */
class ConsoleTest {
  private static final String UPGRADE =
      "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: cmFpbGhpbCBjb25zb2xlIQ==\r\n";

  @TempDir Path folder;

  @Test
  void onlyItsOwnHostAndOriginAreServed() throws Exception {
    try (ConsoleRig rig = drive("track-motor-car", "--paused")) {
      String own = rig.address.getAuthority();
      String host = "Host: " + own + "\r\n";
      assertThat(head(rig, "/", host)).contains(" 200 ", "default-src 'none'");
      assertThat(head(rig, "/socket", host + origin(own) + UPGRADE)).contains(" 101 ");
      assertThat(head(rig, "/../pom.xml", host)).contains(" 404 ");
      String other = "other.invalid:" + rig.address.getPort();
      for (String wrong :
          List.of(
              "",
              "Host: " + other + "\r\n" + origin(other),
              host + origin(other),
              host + origin("127.0.0.1:1"),
              host + "Origin: null\r\n")) {
        assertThat(head(rig, "/", wrong)).as(wrong).contains(" 403 ");
        assertThat(head(rig, "/socket", wrong + UPGRADE)).as(wrong).contains(" 403 ");
      }
      assertThat(head(rig, "/socket", host + UPGRADE)).contains(" 403 ");
    }
  }

  @Test
  void badCommandsAreRefusedAndALongOneEndsOnlyItsConnection() throws Exception {
    try (ConsoleRig rig = drive("track-motor-car", "--paused")) {
      Client client = new Client(rig);
      client.command("\"set\": {\"driver.throttle\": 2}");
      client.await("from 0 to 1");
      client.say("faster");
      client.await("not JSON");
      client.say(" ".repeat(5000));
      client.await("closed 1009");
      new Client(rig).stepTo(1000, "0.001");
    }
  }

  @Test
  @LongProof
  void aBrowserThatStopsReadingHoldsUpNeitherTheRunNorAnotherBrowser() throws Exception {
    try (ConsoleRig rig = drive("hemu-400x-service", "--paused", "--no-trace");
        Socket deaf = new Socket()) {
      deaf.setReceiveBufferSize(1024);
      String own = rig.address.getAuthority();
      Client client = new Client(rig);
      assertThat(head(deaf, rig, "/socket", "Host: " + own + "\r\n" + origin(own) + UPGRADE))
          .contains(" 101 ");
      // Each of these makes every browser hear the state: together, more than the deaf one may owe.
      for (int motor = 1; motor <= 16; motor++) {
        for (String type : List.of("motor-loss", "hot-rotor", "over-temperature")) {
          client.command("\"fault\": {\"type\": \"%s\", \"motor\": %d}".formatted(type, motor));
        }
      }
      client.stepTo(100_000, "0.1");
      for (int i = 0; i < 8000; i++) {
        client.say("pause");
        client.await("\"state\"");
      }
      assertThat(deaf.getInputStream().transferTo(OutputStream.nullOutputStream()))
          .as("bytes that it got before it was dropped")
          .isPositive();
      client.stepTo(100_000, "0.2");
      client.say("end");
      client.await("\"ended\"");
      assertThat(rig.bench.awaitEnd().out()).contains("0.2 s simulated");
    }
  }

  @Test
  void aSavedScenarioKeepsEventsFilesAndSeedWhereverItIsPut() throws Exception {
    Path own = Files.createDirectories(folder.resolve("own"));
    Files.writeString(own.resolve("effort.csv"), "speed_kmh,force_kn\n0,250\n150,90\n");
    Files.writeString(
        own.resolve("loco.yaml"),
        "{format: railhil-vehicle/1, based_on: korail-8200, traction: {effort: effort.csv}}");
    Files.writeString(own.resolve("line.yaml"), "{format: railhil-route/1, length_m: 900}");
    Files.writeString(
        own.resolve("start.yaml"),
        """
        format: railhil-scenario/1
        description: "two\\nlines: \\U0001F686 \\\\ # no comment"
        vehicle: loco.yaml
        track: line.yaml
        duration_s: 60
        until: train.speed_kmh > 100
        events:
          - { when: time_s >= 0.001, set: { driver.throttle: 0.2 } }
          - { at_s: 0.1, fault: { type: rail, condition: soap } }
          - { at_s: 50, set: { driver.throttle: 0 } }
        """);
    Path saved = Files.createDirectory(folder.resolve("elsewhere")).resolve("driven.yaml");
    try (ConsoleRig rig =
        new ConsoleRig(
            "run",
            own.resolve("start.yaml"),
            "--console",
            "--paused",
            "--seed",
            Long.MAX_VALUE - 1,
            "--tcu",
            "tcp",
            "--out",
            folder)) {
      Client client = new Client(rig);
      // This meets the scenario's own throttle in one step, and wins.
      client.command("\"set\": {\"driver.throttle\": 0.987654321012345}");
      client.command("\"clear\": {\"type\": \"motor-loss\", \"motor\": 1}");
      client.say("step 702000");
      client.await("\"condition\":\"soap\"");
      client.await("\"timeS\":0.702");
      client.command("\"set\": {\"driver.emergency\": 1}");
      client.stepTo(1000, "0.703");
      client.say("save");
      Files.writeString(saved, Yaml.parse("reply", client.await("\"saved\"")).get("saved").text());
    }
    Files.delete(own.resolve("loco.yaml"));
    Files.delete(own.resolve("line.yaml"));
    ConsoleRig.assertRepeats(saved, folder.resolve("start/trace.csv"));
  }

  @Test
  void aRunThatNobodyTouchesKeepsToTheWallClockAndPassesAsUsual() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("idle.yaml"),
            "{format: railhil-scenario/1, vehicle: track-motor-car, duration_s: 0.5, checks: [{name: still, always: train.speed_kmh < 1}]}");
    Invocation run = Invocation.railhil("run", file, "--console", "--out", folder);
    assertThat(run.code()).isEqualTo(ExitCode.PASSED);
    assertThat(run.out()).doesNotContain("driven by hand");
    assertThat(Yaml.read(folder.resolve("idle/result.json")).get("loop_wall_s").number(0, 1e9))
        .isGreaterThan(0.45);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rail=ice | unknown rail",
        "--gradient-permille=900 | from -200 to 200",
        "--console-port=70000 | from 0 to 65535",
        "--live | not both",
        "--realtime | cannot pause"
      })
  void badOptionsAreRefused(String option, String cause) {
    Invocation refused =
        Invocation.railhil("console", "--vehicle", "iran-dmu", "--paused", option, "--out", folder);
    assertThat(refused.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(refused.err()).contains(cause);
  }

  @Test
  void aPortInUseIsRefusedBeforeAnyResultIsTouched() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Invocation refused =
          Invocation.railhil(
              "console",
              "--vehicle",
              "iran-dmu",
              "--console-port",
              taken.getLocalPort(),
              "--out",
              folder);
      assertThat(refused.code()).isEqualTo(ExitCode.BAD_INPUT);
      assertThat(folder).isEmptyDirectory();
    }
  }

  private ConsoleRig drive(String vehicle, String... options) {
    return new ConsoleRig(
        Stream.concat(
                Stream.of("console", "--vehicle", vehicle, "--out", folder), Stream.of(options))
            .toArray());
  }

  private static String origin(String authority) {
    return "Origin: http://" + authority + "\r\n";
  }

  private static String head(ConsoleRig rig, String path, String headers) throws IOException {
    try (Socket socket = new Socket()) {
      return head(socket, rig, path, headers);
    }
  }

  private static String head(Socket socket, ConsoleRig rig, String path, String headers)
      throws IOException {
    socket.connect(new InetSocketAddress(rig.address.getHost(), rig.address.getPort()));
    socket
        .getOutputStream()
        .write(
            ("GET " + path + " HTTP/1.1\r\n" + headers + "\r\n")
                .getBytes(StandardCharsets.US_ASCII));
    return new BufferedReader(
            new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
        .lines()
        .takeWhile(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** Speaks as the page does, once the run has reached time 0. */
  private static final class Client implements WebSocket.Listener {
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;
    private final String runId;

    Client(ConsoleRig rig) throws InterruptedException {
      String own = rig.address.getAuthority();
      socket =
          HttpClient.newHttpClient()
              .newWebSocketBuilder()
              .header("Origin", "http://" + own)
              .buildAsync(URI.create("ws://" + own + "/socket"), this)
              .join();
      runId = Yaml.parse("layout", await("\"layout\"")).get("layout").get("runId").text();
      await("\"sample\"");
    }

    void say(String text) {
      socket.sendText(text, true).join();
    }

    void command(String keys) {
      say("{\"run_id\": \"" + runId + "\", " + keys + "}");
    }

    void stepTo(int byUs, String timeS) throws InterruptedException {
      say("step " + byUs);
      await("\"timeS\":" + timeS);
    }

    String await(String part) throws InterruptedException {
      while (true) {
        String message = heard.poll(2, TimeUnit.MINUTES);
        assertThat(message).as("a message with " + part).isNotNull();
        if (message.contains(part)) {
          return message;
        }
      }
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
      partial.append(text);
      if (last) {
        heard.add(partial.toString());
        partial.setLength(0);
      }
      from.request(1);
      return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
      heard.add("closed " + code);
      return null;
    }
  }
}
