package io.railhil.bench.cli;

import static io.railhil.bench.cli.Invocation.railhil;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.railhil.bench.LongProof;
import io.railhil.bench.NeedsPrograms;
import io.railhil.bench.files.input.Node;
import io.railhil.bench.files.yaml.Yaml;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveTest {
  private static final String URL = "mqtt://127\\.0\\.0\\.1:\\d+(?=\\s)";
  private static final String LIVE = "railhil/rig-2/live/";
  private static final String SPARSE = "--live-period-ms=10000";

  /** It stands for a day, unless a script pulls the emergency brake. */
  private static final String WAITING =
      """
      format: railhil-scenario/1
      vehicle: korail-8200
      initial: {brake: 1}
      duration_s: 86400
      until: driver.emergency == 1
      checks:
        - {name: the script ends it, eventually: driver.emergency == 1}
        - {name: no bad command acts, always: driver.throttle == 0}
      """;

  @TempDir Path dir;

  @Test
  @NeedsPrograms
  void aScriptDrivesARunAndBadCommandsChangeNothing() throws Exception {
    try (Mosquitto broker = new Mosquitto(dir);
        Script script = new Script(broker.url())) {
      script.client.publish(
          LIVE + "command",
          "{\"run_id\": \"1\", \"set\": {\"driver.throttle\": 1}}".getBytes(UTF_8),
          1,
          true);
      try (Background bench = bench(WAITING, "--broker=" + broker.url(), SPARSE)) {
        // Had the retained command been read, its refusal would displace each reply below.
        String run = "'run_id': '" + script.next("run").get("run_id").text() + "', ";
        String throttle = "'set': {'driver.throttle': 1}";
        Map<String, String> bad =
            Map.of(
                "{" + throttle + "}",
                "needs the \"run_id\"",
                "{'run_id': 'old', " + throttle + "}",
                "not the current run",
                "{" + run + throttle + ", 'fault': {'type': 'motor-los'}}",
                "did you mean",
                "{" + run + "'set': {'driver.throttle': 1, 'driver.brake': 2}}",
                "driver.brake",
                "{" + run + "'set': {'driver.throttle': NaN}}",
                "not JSON",
                "{" + run + throttle + ", " + throttle + "}",
                "Duplicate",
                "{" + run + throttle + "} {}",
                "follows",
                "{" + run + throttle + "}" + " ".repeat(5000),
                "longer than 4096",
                "{" + run + "'id': 'idle'}",
                "does nothing",
                "",
                "JSON object");
        for (Map.Entry<String, String> each : bad.entrySet()) {
          assertThat(script.ask(each.getKey()).get("error").text()).contains(each.getValue());
        }

        Node fault =
            script.ask("{" + run + "'id': 'a\\'b',\t'fault': {'type': 'motor-loss', 'motor': 2}}");
        assertThat(fault.get("id").text()).isEqualTo("a\"b");
        assertThat(script.next("telemetry").get("signals").get("driver.brake").number(0, 1))
            .isOne();
        Node last = script.ask("{" + run + "'set': {'driver.emergency': true}}");

        Node ended = script.next("run");
        assertThat(ended.get("verdict").text()).isEqualTo("pass");
        assertThat(ended.get("time_s").text()).isEqualTo(last.get("time_s").text());
        assertThat(dir.resolve("a/result.json")).content().contains("fault motor-loss motor=2");
        assertThat(bench.awaitEnd().code()).isZero();
      }
    }
  }

  @Test
  void aScriptDrivesARealTimeRunWithOutsideControllersOnTheEmbeddedBroker() throws Exception {
    String[] options = {
      "--realtime",
      "--max-late-percent=100",
      "--max-lateness-ms=3600000",
      "--max-missed-percent=100",
      "--bcu=tcp",
      "--reply-timeout=60",
      "--live-signals=train.speed_kmh"
    };
    try (Background bench = bench(WAITING, options);
        Script script = new Script(bench.awaitStatus(URL))) {
      Node sample = script.next("telemetry");
      assertThat(sample.get("signals").keys()).containsExactly("train.speed_kmh");

      script.stop(sample);
      assertThat(bench.awaitEnd().code()).isZero();
    }
  }

  @Test
  void aStalledSubscriberHoldsUpNeitherTheRunNorOtherScripts() throws Exception {
    try (Background bench = bench(WAITING, "--live-period-ms=1");
        Script stalled = new Script(bench.awaitStatus(URL))) {
      stalled.stall();
      try (Script script = new Script(bench.awaitStatus(URL))) {
        Node sample = script.next("telemetry");
        // More than the socket buffers between the broker and the stalled subscriber can hold.
        Awaitility.await().atMost(60, TimeUnit.SECONDS).until(() -> script.bytes.get() > 8_000_000);
        script.stop(sample);

        Invocation run = bench.awaitEnd();
        assertThat(stalled.bytes.get()).isLessThan(script.bytes.get());
        assertThat(run.code()).isZero();
        assertThat(run.err()).containsPattern("live: \\d+ of \\d+ samples dropped");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "STOP"})
  @NeedsPrograms
  @LongProof
  void aRunOutlivesADeadOrFrozenBrokerAndCountsWhatItCouldNotSend(String signal) throws Exception {
    String scenario = WAITING.replace("86400", "1");
    try (Mosquitto broker = new Mosquitto(dir);
        Script script = new Script(broker.url());
        Background bench =
            bench(
                scenario,
                "--broker=" + broker.url(),
                "--live-period-ms=1",
                "--tcu=tcp",
                "--listen=127.0.0.1:0")) {
      // The run cannot take a step until its controller comes, by when the broker is out of action.
      script.next("run");
      long pid =
          ProcessHandle.current()
              .children()
              .filter(
                  child ->
                      child
                          .info()
                          .commandLine()
                          .orElse("")
                          .contains(dir.resolve("mosquitto.conf").toString()))
              .findAny()
              .orElseThrow()
              .pid();
      assertThat(new ProcessBuilder("sh", "-c", "kill -" + signal + " " + pid).start().waitFor())
          .isZero();

      try (Background tcu =
          new Background(
              "controller", "tcu", "--connect", bench.awaitStatus(URL.replace("mqtt", "tcp")))) {
        tcu.awaitStatus("run started");
        Invocation run = bench.awaitEnd();
        assertThat(run.code()).as("nobody pulled the brake").isEqualTo(ExitCode.FAILED);
        assertThat(Integer.parseInt(bench.awaitStatus("\\d+(?= of 1001 samples dropped)")))
            .isBetween(1001 - 256, 1001);
      }
    }
  }

  @Test
  void badOptionsAreRefusedBeforeAnythingRuns() throws IOException {
    Path file = Files.writeString(dir.resolve("a.yaml"), WAITING);
    Map<String, String> bad =
        Map.of(
            "--live --live-signals=train.speed_kph", "did you mean \"train.speed_kmh\"",
            "--live --live-period-ms=0", "from 1 to 60000",
            "--live-period-ms=5", "needs --live");
    bad.forEach(
        (options, error) -> {
          Invocation run =
              railhil(
                  Stream.concat(
                          Stream.of("run", file, "--out", dir.resolve("out")),
                          Stream.of(options.split(" ", -1)))
                      .toArray());
          assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
          assertThat(run.err()).contains(error);
        });
    assertThat(dir.resolve("out")).doesNotExist();
  }

  private Background bench(String scenario, String... options) throws IOException {
    Path file = Files.writeString(dir.resolve("a.yaml"), scenario);
    Stream<Object> common =
        Stream.of("run", file, "--out", dir, "--no-trace", "--live", "--bench-id=rig-2");
    return new Background(Stream.concat(common, Stream.of(options)).toArray());
  }

  /** A rig script, on a client of its own. */
  private static final class Script implements AutoCloseable {
    final MqttClient client;
    final AtomicLong bytes = new AtomicLong();
    private final Map<String, BlockingQueue<byte[]>> heard = new HashMap<>();

    private final Semaphore reading = new Semaphore(1, true);

    Script(String url) throws MqttException {
      client =
          new MqttClient(
              url.replace("mqtt:", "tcp:"), MqttClient.generateClientId(), new MemoryPersistence());
      client.setTimeToWait(10_000);
      for (String topic : List.of("run", "reply", "telemetry")) {
        heard.put(LIVE + topic, new ArrayBlockingQueue<>(100));
      }
      Awaitility.await()
          .atMost(60, TimeUnit.SECONDS)
          .ignoreExceptions()
          .untilAsserted(this::connect);
    }

    private void connect() throws MqttException {
      if (!client.isConnected()) {
        client.connect();
      }
      for (String topic : heard.keySet()) {
        client.subscribe(topic, 0, (name, message) -> hear(name, message.getPayload()));
      }
    }

    private void hear(String topic, byte[] payload) throws InterruptedException {
      reading.acquire();
      bytes.addAndGet(payload.length);
      heard.get(topic).offer(payload);
      reading.release();
    }

    /**
     * Blocks the client's callback, so that after ten more messages it stops reading its socket.
     */
    void stall() throws InterruptedException {
      next("telemetry");
      reading.acquire();
    }

    Node next(String topic) throws InterruptedException {
      byte[] payload = heard.get(LIVE + topic).poll(60, TimeUnit.SECONDS);
      assertThat(payload).as("a message on " + topic).isNotNull();
      return Yaml.parse(topic, new String(payload, UTF_8)).requireFormat("railhil-live/1");
    }

    /** Sends JSON that is written with single quotes. */
    void send(String command) throws MqttException {
      client.publish(LIVE + "command", command.replace('\'', '"').getBytes(UTF_8), 0, false);
    }

    Node ask(String command) throws MqttException, InterruptedException {
      send(command);
      return next("reply");
    }

    void stop(Node sample) throws MqttException {
      send("{'run_id': '" + sample.get("run_id").text() + "', 'set': {'driver.emergency': 1}}");
    }

    @Override
    public void close() throws MqttException {
      reading.release();
      client.disconnectForcibly(0, 100, client.isConnected());
      client.close(true);
    }
  }
}
