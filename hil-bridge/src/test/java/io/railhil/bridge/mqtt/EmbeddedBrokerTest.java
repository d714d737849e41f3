package io.railhil.bridge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.security.Listening;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Packets are spelled out in bytes from the MQTT 3.1.1 standard, as firmware would send them. */
@Timeout(60)
class EmbeddedBrokerTest {
  private static final String ACCEPTED = "20020000";

  /** Topic "t", packet 7, payload 1; to follow the first byte of a PUBLISH at QoS 1 or 2. */
  private static final String MESSAGE_7 = "06000174000701";

  private final List<String> status = new CopyOnWriteArrayList<>();
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private EmbeddedBroker broker;
  private MqttSession bench;

  @BeforeEach
  void start() throws Exception {
    broker = EmbeddedBroker.start(Listening.onLoopback(Endpoint.ANY_LOOPBACK), status::add);
    MqttSession.Listener listener =
        new MqttSession.Listener() {
          @Override
          public void arrived(String topic, ByteBuffer payload) {
            heard.add(topic + "=" + HexFormat.of().formatHex(MqttSession.copy(payload)));
          }
        };
    bench = broker.open(MqttRig.PATIENT, null, List.of("#"), listener);
  }

  @AfterEach
  void stop() {
    broker.close();
  }

  @Test
  void saysWhenItsPortIsTaken() {
    assertThatThrownBy(() -> EmbeddedBroker.start(broker.endpoint()))
        .isInstanceOf(LinkException.class)
        .hasMessageStartingWith("cannot listen on " + broker.endpoint());
  }

  @Test
  void goesOnAfterAQos1MessageIsSentAgainWithDup() throws Exception {
    try (Socket client = connect("100c00044d5154540402003c0000")) {
      for (String first : List.of("32", "3a", "3a", "32")) {
        exchange(client, first + MESSAGE_7, "40020007");
        assertThat(heard.take()).isEqualTo("t=01");
      }
    }
  }

  @Test
  void passesOnAQos2MessageOnceUntilItIsReleased() throws Exception {
    try (Socket client = connect("100c00044d5154540402003c0000")) {
      exchange(client, "34" + MESSAGE_7, "50020007");
      exchange(client, "3c" + MESSAGE_7, "50020007");
      exchange(client, "62020007", "70020007");
      assertThat(heard).containsExactly("t=01");
      exchange(client, "34" + MESSAGE_7, "50020007");
      assertThat(heard).hasSize(2);
    }
  }

  @Test
  void marksOnlyWhatItKeptAsRetainedAndStopsAfterUnsubscribing() throws Exception {
    Retaining keeper = broker.openRetaining(MqttRig.PATIENT, null);
    keeper.retain("t", new byte[] {1}, MqttRig.PATIENT);
    try (Socket client = connect("100c00044d5154540402003c0000")) {
      exchange(client, "8206000100012b01", "9003000100" + "310400017401");
      keeper.retain("t", new byte[] {2}, MqttRig.PATIENT);
      exchange(client, "", "300400017402");
      exchange(client, "a205000200012b", "b0020002");
      bench.publish("t", ByteBuffer.allocate(1));
      exchange(client, "c000", "d000");
    }
  }

  @Test
  void publishesAWillWhenAClientVanishesOrComesAgainButNotWhenItLeaves() throws Exception {
    // Client "a", whose will is 09 on topic "w".
    String withWill = "101300044d5154540406003c000161000177000109";
    try (Socket before = connect(withWill);
        Socket again = connect(withWill)) {
      assertThat(heard).containsExactly("w=09");
      assertThat(before.getInputStream().read()).isEqualTo(-1);
      exchange(again, "e000", "");
      assertThat(again.getInputStream().read()).isEqualTo(-1);
    }
    connect(withWill).close();
    await().until(() -> heard.size() >= 2);
    connect("100c00044d5154540402003c0000").close();
    assertThat(heard).containsExactly("w=09", "w=09");
  }

  @Test
  void endsAConnectionThatIsSilentPastItsKeepAliveAndPublishesItsWill() throws Exception {
    // The same client with a will, and a keep-alive of one second.
    try (Socket silent = connect("101300044d51545404060001000161000177000109")) {
      assertThat(heard.take()).isEqualTo("w=09");
      assertThat(silent.getInputStream().read()).isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "c000,'',not an MQTT CONNECT",
    "474554202f20485454502f312e310d0a,'',not an MQTT CONNECT",
    "100c00044d5154540400003c0000,20020002,gives no client id",
    "100e00064d51497364700302003c0000,20020002,client id is not valid",
    "100c00044d5154540902003c0000,20020001,does not speak MQTT"
  })
  void refusesABadOpeningAndSaysWhy(String sent, String answer, String why) throws Exception {
    try (Socket client = new Socket(broker.endpoint().host(), broker.endpoint().port())) {
      exchange(client, sent, answer);
      assertThat(client.getInputStream().read()).isEqualTo(-1);
    }
    assertThat(status).singleElement().asString().contains(why);
  }

  @Test
  void endsAConnectionThatConnectsTwice() throws Exception {
    try (Socket client = connect("100c00044d5154540402003c0000")) {
      exchange(client, "100c00044d5154540402003c0000", "");
      assertThat(client.getInputStream().read()).isEqualTo(-1);
    }
  }

  @Test
  void refusesMqtt5AndSaysSo() throws Exception {
    try (Socket client = new Socket(broker.endpoint().host(), broker.endpoint().port())) {
      client.getOutputStream().write(HexFormat.of().parseHex("100e00044d5154540502003c00000161"));
      assertThat(client.getInputStream().readAllBytes()[3]).isEqualTo((byte) 0x84);
    }
    assertThat(status).singleElement().asString().contains("MQTT 5");
  }

  @Test
  void aSubscriberThatStopsReadingBlocksNothingAndGetsOnlyWholeMessages() throws Exception {
    int count = 20_000;
    try (Socket frozen = connect("100c00044d5154540402003c0000")) {
      exchange(frozen, "8206000100017400", "9003000100");
      bench.close();
      for (int i = 0; i < count; i++) {
        bench.publish("t", ByteBuffer.allocate(2000).putInt(0, i));
      }
      DataInputStream in = new DataInputStream(frozen.getInputStream());
      int last = -1;
      for (int read = 0; read < 500; read++) {
        assertThat(HexFormat.of().formatHex(in.readNBytes(6))).isEqualTo("30d30f000174");
        int number = in.readInt();
        assertThat(number).isGreaterThan(last);
        last = number;
        in.skipNBytes(1996);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a/#,a,true", "a/#,a/b/c,true", "a/#,ab,false", "a/+,a/b,true", "a/+,a/,true", "a/+,a,false",
    "a/+,a/b/c,false", "+/+,/b,true", "+/b/#,a/b,true", "'#',$SYS/x,false", "a/b,a/bc,false",
        "a/bc,a/b,false"
  })
  void matchesFiltersAsTheStandardSays(String filter, String topic, boolean matches) {
    assertThat(new TopicFilter(filter).isValid()).isTrue();
    assertThat(new TopicFilter(filter).matches(topic)).isEqualTo(matches);
    assertThat(new TopicFilter(filter + "x#").isValid()).isFalse();
  }

  @Test
  void pahoSendsSmallMessagesAtOnce() throws Exception {
    try (Socket socket = new NoDelaySockets(null).createSocket()) {
      assertThat(socket.getTcpNoDelay()).isTrue();
    }
  }

  private Socket connect(String packet) throws IOException {
    Socket socket = new Socket(broker.endpoint().host(), broker.endpoint().port());
    socket.setSoTimeout(30_000);
    exchange(socket, packet, ACCEPTED);
    return socket;
  }

  private static void exchange(Socket socket, String sent, String expected) throws IOException {
    socket.getOutputStream().write(HexFormat.of().parseHex(sent));
    assertThat(HexFormat.of().formatHex(socket.getInputStream().readNBytes(expected.length() / 2)))
        .isEqualTo(expected);
  }
}
