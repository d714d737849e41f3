package io.railhil.bench.cli;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.awaitility.Awaitility.await;

import io.railhil.bench.NeedsPrograms;
import io.railhil.bench.frozen.Releases;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Listens to all that a bench and both controllers say. */
class TopicNamesTest {
  @Test
  @NeedsPrograms
  void everyTopicKeepsItsName(@TempDir Path dir) throws Exception {
    Path file =
        Files.writeString(
            dir.resolve("a.yaml"),
            "{format: railhil-scenario/1, vehicle: iran-dmu, duration_s: 86400}");
    Set<String> topics = new ConcurrentSkipListSet<>();
    try (Mosquitto broker = new Mosquitto(dir);
        MqttClient client =
            new MqttClient(
                broker.url().replace("mqtt", "tcp"), "listener", new MemoryPersistence())) {
      await()
          .atMost(Duration.ofSeconds(60))
          .untilAsserted(() -> assertThatCode(client::connect).doesNotThrowAnyException());
      client.subscribe("#", 0, (topic, message) -> topics.add(topic));
      try (Background tcu = new Background("controller", "tcu", "--connect", broker.url());
          Background bcu = new Background("controller", "bcu", "--connect", broker.url());
          Background bench =
              new Background(
                  "run",
                  file,
                  "--tcu=mqtt",
                  "--bcu=mqtt",
                  "--live",
                  "--realtime",
                  "--no-trace",
                  "--broker",
                  broker.url(),
                  "--out",
                  dir)) {
        await()
            .atMost(Duration.ofSeconds(60))
            .until(
                () ->
                    topics.stream()
                            .filter(topic -> topic.matches(".*(cu/command|telemetry)"))
                            .count()
                        == 3);
        client.publish("railhil/default/live/command", new byte[0], 0, false);
        await()
            .atMost(Duration.ofSeconds(60))
            .until(() -> topics.stream().anyMatch(topic -> topic.endsWith("reply")));
      } finally {
        client.disconnect();
      }
    }
    // This one is the bench's note to itself.
    topics.removeIf(topic -> topic.endsWith("/mark"));
    Releases.requireKept("topics.txt", topics);
  }
}
