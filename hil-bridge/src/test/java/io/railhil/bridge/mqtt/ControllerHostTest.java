package io.railhil.bridge.mqtt;

import static io.railhil.bridge.mqtt.MqttRig.PATIENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.railhil.bridge.InProcessLink;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.RemoteLink;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Identity;
import io.railhil.proto.Role;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Both real ends, through the embedded broker. */
@Timeout(60)
class ControllerHostTest {
  private static final Topics TOPICS = Topics.of(Role.BCU);
  private static final List<String> STATUS = new CopyOnWriteArrayList<>();
  private static final List<Float> SUMS = List.of(1f, 3f, 6f, 10f);
  private static EmbeddedBroker broker;
  private static Thread controller;
  private static RemoteLink<BcuSensors, BcuCommand> link;

  private final BcuCommand command = new BcuCommand(MqttRig.VEHICLE);

  @BeforeAll
  static void start() throws Exception {
    broker = EmbeddedBroker.start(Endpoint.ANY_LOOPBACK);
    controller = MqttRig.serve(broker.endpoint(), TOPICS, STATUS);
    link = MqttRig.link(broker.endpoint(), TOPICS, PATIENT, PATIENT);
  }

  @AfterAll
  static void stop() throws Exception {
    controller.interrupt();
    link.close();
    controller.join();
    broker.close();
  }

  @Test
  void answersAsInProcessRunAfterRun() throws Exception {
    assertThat(MqttRig.run(new InProcessLink<>(new MqttRig.Adder()), 1)).isEqualTo(SUMS);
    assertThat(MqttRig.run(link, 2)).isEqualTo(SUMS);
    assertThat(MqttRig.run(link, 3)).isEqualTo(SUMS);
  }

  @Test
  void stepsOnceForABurstOfRepeatedFramesAndNeverForAnotherRun() throws Exception {
    assertThat(link.open(MqttRig.setup(4))).isEqualTo(new Identity("adder", "1.0"));
    for (int i = 0; i < 300; i++) {
      link.send(MqttRig.sensors(4, 0));
    }
    link.send(MqttRig.sensors(99, 1));
    link.send(MqttRig.sensors(4, 1));
    link.receive(command);
    assertThat(command.brakeRequestN).isEqualTo(3);
  }

  @Test
  void passesOnWhyTheControllerFailedAndServesTheNextRun() throws Exception {
    assertThatThrownBy(() -> link.open(MqttRig.setup(5).toBuilder().setPeriodUs(7).build()))
        .hasMessageContainingAll("\"adder\" refused the run", "needs a 1 ms period");
    link.open(MqttRig.setup(6));
    BcuSensors sensors = MqttRig.sensors(6, 0);
    sensors.emergency = true;
    link.send(sensors);
    assertThatThrownBy(() -> link.receive(command)).hasMessageContainingAll("step 0", "watchdog");
    assertThat(MqttRig.run(link, 7)).isEqualTo(SUMS);
  }

  @Test
  void aLostBrokerEndsTheRunAndBothSidesFindTheNextOne() throws Exception {
    link.open(MqttRig.setup(8));
    STATUS.clear();
    broker.close();
    await().until(() -> STATUS.stream().anyMatch(line -> line.startsWith("waiting for")));
    assertThatThrownBy(
            () -> {
              link.send(MqttRig.sensors(8, 0));
              link.receive(command);
            })
        .isInstanceOf(LinkException.class)
        .hasMessageContaining("the bcu link to mqtt://" + broker.endpoint() + " failed at step 0");
    link.finish();
    broker = EmbeddedBroker.start(broker.endpoint());
    assertThat(MqttRig.run(link, 9)).isEqualTo(SUMS);
  }

  @Test
  void aStoppedControllerEndsTheRunAndItsSuccessorServesTheNext() throws Exception {
    link.open(MqttRig.setup(10));
    controller.interrupt();
    controller.join();
    link.send(MqttRig.sensors(10, 0));
    assertThatThrownBy(() -> link.receive(command))
        .hasMessage("the bcu controller \"adder\" disconnected");
    link.finish();
    controller = MqttRig.serve(broker.endpoint(), TOPICS, STATUS);
    assertThat(MqttRig.run(link, 11)).isEqualTo(SUMS);
  }
}
