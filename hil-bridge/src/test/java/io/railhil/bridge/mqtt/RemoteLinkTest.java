package io.railhil.bridge.mqtt;

import static io.railhil.bridge.mqtt.MqttRig.PATIENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.MessageLite;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.RemoteLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Identity;
import io.railhil.proto.Role;
import io.railhil.proto.v1.BcuCommandFrame;
import io.railhil.proto.v1.BenchMessage;
import io.railhil.proto.v1.ControllerMessage;
import io.railhil.proto.v1.ControllerRole;
import io.railhil.proto.v1.Hello;
import io.railhil.proto.v1.Ready;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The bench's end against a plain MQTT client that plays a faulty controller. */
@Timeout(60)
class RemoteLinkTest {
  private static final String TOPIC = "railhil/default/bcu/";
  private static final AtomicLong RUNS = new AtomicLong();
  private static EmbeddedBroker broker;
  private static MqttAsyncClient unit;
  private static RemoteLink<BcuSensors, BcuCommand> link;
  private static volatile List<ControllerMessage.Builder> hellos = List.of();

  private final long runId = RUNS.incrementAndGet();
  private final BcuCommand command = new BcuCommand(MqttRig.VEHICLE);

  @BeforeAll
  static void start() throws Exception {
    broker = EmbeddedBroker.start(Endpoint.ANY_LOOPBACK);
    unit = new MqttAsyncClient("tcp://" + broker.endpoint(), "unit", new MemoryPersistence());
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMaxInflight(10_000);
    options.setSocketFactory(new NoDelaySockets(null));
    unit.connect(options).waitForCompletion();
    unit.subscribe(TOPIC + "bench", 0, (topic, message) -> answer(message.getPayload()))
        .waitForCompletion();
    link = linkWith(PATIENT, PATIENT);
  }

  @AfterAll
  static void stop() throws Exception {
    link.close();
    unit.disconnect(0).waitForCompletion();
    unit.close();
    broker.close();
  }

  @BeforeEach
  void behave() {
    hellos = List.of(hello(7, "unit"));
  }

  @Test
  void passesOverABurstOfStaleAndRepeatedCommands() throws Exception {
    link.open(MqttRig.setup(runId));
    link.send(MqttRig.sensors(runId, 5));
    for (int i = 0; i < 200; i++) {
      publish("command", answerTo(4, 111).build());
      publish("command", answerTo(5, 222).setRunId(-1).addAllCylinderBar(List.of(1f, 2f)).build());
    }
    publish("command", answerTo(5, 333).build());
    link.receive(command);
    assertThat(command.brakeRequestN).isEqualTo(333);
  }

  @Test
  void aRetainedCommandNeverReachesTheLink() throws Exception {
    Topics topics = new Topics("retained", Role.BCU);
    String topic = "railhil/retained/bcu/command";
    unit.publish(topic, new byte[] {1}, 1, true).waitForCompletion();
    try (var bench = MqttConnector.forBench(broker.endpoint(), topics).connect(PATIENT, null)) {
      unit.publish(topic, new byte[] {2}, 0, false);
      assertThat(bench.poll(PATIENT.toNanos()).bytes()).containsExactly(2);
    }
  }

  @Test
  void namesWhatIsWrongWithACommand() throws Exception {
    assertBad(answerTo(1, 0).build().toByteArray(), "it has step 1 and time_us 1000");
    assertBad(answerTo(0, 0).setTimeUs(9).build().toByteArray(), "time_us 9");
    assertBad(
        answerTo(0, 0).addAllCylinderBar(List.of(1f, 2f)).build().toByteArray(),
        "cylinder_bar has 2 entries; this vehicle needs 1");
    assertBad(new byte[] {9, 1}, "sent a bad command at step 0");
    assertBad(new byte[20_000], "has 20000 bytes; the limit is 16384");
  }

  @Test
  void refusesAnotherProtocolVersion() {
    hellos = List.of(hello(7, "unit").setProtocolVersion(2));
    assertRefused("speaks protocol version 2; this bench speaks 1");
  }

  @Test
  void refusesTheWrongRole() {
    ControllerMessage.Builder tcu = hello(7, "unit");
    tcu.getHelloBuilder().setRole(ControllerRole.CONTROLLER_ROLE_TCU);
    hellos = List.of(tcu);
    assertRefused("its role is CONTROLLER_ROLE_TCU");
  }

  @Test
  void refusesANamelessController() {
    hellos = List.of(hello(7, " "));
    assertRefused("must give a controller_id, a name and a version");
  }

  @Test
  void willNotChooseBetweenTwoControllers() {
    hellos = List.of(hello(7, "stand-in"), hello(8, "hardware"));
    assertRefused("\"stand-in\" and \"hardware\" both answered the call");
  }

  @Test
  void keepsANameToOneBoundedLine() throws Exception {
    hellos = List.of(hello(7, "a\nb" + "é".repeat(100)));
    assertThat(link.open(MqttRig.setup(runId)))
        .isEqualTo(new Identity("a b" + "é".repeat(30), "2"));
  }

  @Test
  void givesUpOnASilentController() throws Exception {
    try (var hasty = linkWith(PATIENT, Duration.ofMillis(50))) {
      hasty.open(MqttRig.setup(runId));
      hasty.send(MqttRig.sensors(runId, 3));
      assertThatThrownBy(() -> hasty.receive(command))
          .hasMessage("the bcu controller \"unit\" did not answer step 3 within 0.05 s");
    }
  }

  @Test
  void givesUpOnABrokerThatNeverAnswers() throws Exception {
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      Endpoint address = new Endpoint("127.0.0.1", mute.getLocalPort());
      try (var hasty =
          MqttRig.link(address, Topics.of(Role.BCU), Duration.ofMillis(100), PATIENT)) {
        assertThatThrownBy(() -> hasty.open(MqttRig.setup(runId)))
            .hasMessage(
                "no bcu link at mqtt://" + address + " within 0.1 s: no answer from the broker");
      }
    }
  }

  @Test
  void everyWaitGivesWayToAnInterrupt() throws Exception {
    link.open(MqttRig.setup(runId));
    link.send(MqttRig.sensors(runId, 0));
    hellos = List.of();
    CompletableFuture.runAsync(Thread.currentThread()::interrupt);
    assertThatThrownBy(() -> link.receive(command)).hasMessageStartingWith("interrupted");
    assertThatThrownBy(() -> link.open(MqttRig.setup(-runId)))
        .hasMessageStartingWith("interrupted");
    try (var fresh = linkWith(PATIENT, PATIENT)) {
      assertThatThrownBy(() -> fresh.open(MqttRig.setup(-runId)))
          .hasMessageStartingWith("interrupted");
    }
    assertThat(Thread.interrupted()).isTrue();
  }

  private void assertRefused(String reason) {
    assertThatThrownBy(() -> link.open(MqttRig.setup(runId)))
        .isInstanceOf(LinkException.class)
        .hasMessageContaining(reason);
  }

  private void assertBad(byte[] frame, String reason) throws Exception {
    link.open(MqttRig.setup(runId));
    link.send(MqttRig.sensors(runId, 0));
    unit.publish(TOPIC + "command", frame, 0, false);
    assertThatThrownBy(() -> link.receive(command))
        .isInstanceOf(LinkException.class)
        .hasMessageContaining(reason);
    link.finish();
  }

  private BcuCommandFrame.Builder answerTo(long step, float requestN) {
    return BcuCommandFrame.newBuilder()
        .setRunId(runId)
        .setStep(step)
        .setTimeUs(1000 * step)
        .setBrakeRequestN(requestN);
  }

  private static RemoteLink<BcuSensors, BcuCommand> linkWith(Duration connect, Duration reply) {
    return MqttRig.link(broker.endpoint(), Topics.of(Role.BCU), connect, reply);
  }

  private static ControllerMessage.Builder from(long id) {
    return ControllerMessage.newBuilder().setProtocolVersion(1).setControllerId(id);
  }

  private static ControllerMessage.Builder hello(long id, String name) {
    return from(id)
        .setHello(
            Hello.newBuilder()
                .setRole(ControllerRole.CONTROLLER_ROLE_BCU)
                .setName(name)
                .setVersion("2"));
  }

  private static void answer(byte[] bytes) throws Exception {
    BenchMessage heard = BenchMessage.parseFrom(bytes);
    if (heard.hasCall()) {
      for (ControllerMessage.Builder hello : hellos) {
        publish("controller", hello.setRunId(heard.getRunId()).build());
      }
    } else if (heard.hasSetup()) {
      ControllerMessage.Builder ready = from(heard.getControllerId()).setReady(Ready.newBuilder());
      publish("controller", ready.setRunId(heard.getRunId()).build());
    }
  }

  private static void publish(String lane, MessageLite message) throws Exception {
    unit.publish(TOPIC + lane, message.toByteArray(), 0, false);
  }
}
