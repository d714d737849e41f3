package io.railhil.bridge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.security.Access;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Benches that share a broker. */
@Timeout(60)
class BenchPresenceTest {
  private final List<String> states = new CopyOnWriteArrayList<>();
  private EmbeddedBroker broker;
  private Broker outside;
  private MqttSession watcher;

  @BeforeEach
  void start() throws Exception {
    broker = EmbeddedBroker.start(Endpoint.ANY_LOOPBACK);
    outside = new RemoteBroker(broker.endpoint(), Access.OPEN, RemoteBroker.Client.PAHO);
    MqttSession.Listener listener =
        new MqttSession.Listener() {
          @Override
          public void arrived(String topic, ByteBuffer payload) {
            states.add(new String(MqttSession.copy(payload), StandardCharsets.UTF_8));
          }
        };
    watcher = broker.open(MqttRig.PATIENT, null, List.of("railhil/a/state"), listener);
  }

  @AfterEach
  void stop() {
    broker.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSecondBenchIsRefusedWithoutAWordToTheFirstOnesControllers(boolean firstHosts)
      throws Exception {
    try (BenchPresence first = new BenchPresence(firstHosts ? broker : outside, "a");
        BenchPresence other = new BenchPresence(outside, "b")) {
      first.announce(MqttRig.PATIENT);
      other.announce(MqttRig.PATIENT);
      try (BenchPresence second = new BenchPresence(outside, "a")) {
        assertThatThrownBy(() -> second.announce(MqttRig.PATIENT))
            .isInstanceOf(IdTakenException.class)
            .hasMessageContaining("--bench-id");
      }
      assertThat(states).containsExactly("online");
    }
    try (BenchPresence next = new BenchPresence(outside, "a")) {
      next.announce(MqttRig.PATIENT);
      assertThat(states).containsExactly("online", "offline", "online");
    }
  }

  @Test
  void aStateLeftOnlineBlocksOnlyWhileABenchOfTheFirstReleaseIsCalling() throws Exception {
    try (Retaining earlier = outside.openRetaining(MqttRig.PATIENT, null)) {
      earlier.retain("railhil/a/state", "online".getBytes(StandardCharsets.UTF_8), MqttRig.PATIENT);
    }
    try (BenchPresence bench = new BenchPresence(outside, "a")) {
      FutureTask<Duration> attempt = new FutureTask<>(() -> bench.announce(MqttRig.PATIENT));
      new Thread(attempt).start();
      await()
          .until(
              () -> {
                watcher.publish("railhil/a/tcu/bench", ByteBuffer.allocate(1));
                return attempt.isDone();
              });
      assertThatThrownBy(attempt::get).hasCauseInstanceOf(IdTakenException.class);
      bench.announce(MqttRig.PATIENT);
      assertThat(states).containsExactly("online", "online");
    }
  }
}
