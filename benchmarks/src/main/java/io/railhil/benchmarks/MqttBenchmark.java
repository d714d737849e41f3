package io.railhil.benchmarks;

import io.railhil.bench.study.validate.Figure;
import io.railhil.bridge.mqtt.EmbeddedBroker;
import io.railhil.bridge.mqtt.MqttConnector;
import io.railhil.bridge.mqtt.Topics;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.proto.Role;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.IMqttMessageListener;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** The MQTT link beside a bare Paho echo, both through one embedded broker. */
final class MqttBenchmark implements Benchmark {
  private static final int BLOCKS = 20;
  private static final int PER_BLOCK = 400;
  private static final int PATIENCE_S = 30;
  // Paho counts QoS 0 messages until its own thread has noted them as sent.
  private static final int MAX_UNSENT = 1000;

  @Override
  public String name() {
    return "mqtt";
  }

  @Override
  public List<Figure> measure() throws Exception {
    Topics topics = Topics.of(Role.TCU);
    try (EmbeddedBroker broker = EmbeddedBroker.start(Endpoint.ANY_LOOPBACK);
        LinkRoundTrip link =
            new LinkRoundTrip(
                MqttConnector.forBench(broker, topics),
                MqttConnector.forController(broker.endpoint(), topics));
        Client near = new Client(broker.endpoint(), "near");
        Client far = new Client(broker.endpoint(), "far")) {
      Semaphore answers = new Semaphore(0);
      near.hear("echo/back", (topic, message) -> answers.release());
      far.hear("echo/out", (topic, message) -> far.say("echo/back", message.getPayload()));
      byte[] frame = link.frame();
      RoundTrip bare =
          () -> {
            near.say("echo/out", frame);
            if (!answers.tryAcquire(PATIENCE_S, TimeUnit.SECONDS)) {
              throw new IOException("the echo was lost");
            }
          };
      double[][] timesUs = RoundTrip.timeInTurn(BLOCKS, PER_BLOCK, link, bare);
      return RoundTrip.compare(timesUs[0], "Paho echo", timesUs[1]);
    }
  }

  private static final class Client implements AutoCloseable {
    private final MqttAsyncClient paho;

    Client(Endpoint broker, String id) throws MqttException {
      paho = new MqttAsyncClient("tcp://" + broker, id, new MemoryPersistence());
      var options = new org.eclipse.paho.client.mqttv3.MqttConnectOptions();
      options.setMaxInflight(MAX_UNSENT);
      paho.connect(options).waitForCompletion();
    }

    void hear(String topic, IMqttMessageListener listener) throws MqttException {
      paho.subscribe(topic, 0, listener).waitForCompletion();
    }

    void say(String topic, byte[] payload) throws MqttException {
      paho.publish(topic, payload, 0, false);
    }

    @Override
    public void close() throws MqttException {
      paho.disconnect(0).waitForCompletion();
      paho.close();
    }
  }
}
