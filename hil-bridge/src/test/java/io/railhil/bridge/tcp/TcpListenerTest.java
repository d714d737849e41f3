package io.railhil.bridge.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.Lane;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Transport;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Credentials;
import io.railhil.bridge.security.Listening;
import io.railhil.proto.Role;
import io.railhil.proto.v1.BenchMessage;
import io.railhil.proto.v1.ControllerMessage;
import io.railhil.proto.v1.ControllerRole;
import io.railhil.proto.v1.Envelope;
import io.railhil.proto.v1.Hello;
import io.railhil.proto.v1.Join;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain sockets against the bench's port, as firmware would use it. */
@Timeout(60)
class TcpListenerTest {
  private static final Duration PATIENT = Duration.ofSeconds(20);
  private static final ControllerRole BCU = ControllerRole.CONTROLLER_ROLE_BCU;

  private TcpListener port;

  @BeforeEach
  void listen() throws LinkException {
    Access access = new Access(new Credentials("rig", "sesame"), null);
    Listening listening = new Listening(Endpoint.ANY_LOOPBACK, access, false);
    port = TcpListener.start(listening, List.of(Role.BCU), line -> {});
  }

  @AfterEach
  void stop() {
    port.close();
  }

  @ParameterizedTest
  @CsvSource({
    "1, CONTROLLER_ROLE_BCU, sesam, password is wrong",
    "1, CONTROLLER_ROLE_BCU, '', password is wrong",
    "2, CONTROLLER_ROLE_BCU, sesame, protocol version 2",
    "1, CONTROLLER_ROLE_TCU, sesame, this port is for [bcu]"
  })
  void tellsBothEndsWhyItRefusesAJoin(int version, ControllerRole role, String password, String why)
      throws IOException {
    try (Socket socket = join(version, role, password)) {
      assertRefused(socket, why);
    }
    assertThatThrownBy(() -> port.connector(Role.BCU).connect(Duration.ZERO, null))
        .hasMessageContaining(why)
        .hasMessageNotContaining("sesam");
  }

  @Test
  void aRoleHasOneHolderUntilItLeaves() throws Exception {
    Transport holder;
    try (Socket first = join(1, BCU, "sesame")) {
      holder = accept();
      try (Socket stranger = join(1, BCU, "guess")) {
        assertRefused(stranger, "password is wrong");
      }
      assertThat(holder.hasRival()).isFalse();
      try (Socket second = join(1, BCU, "sesame", 8)) {
        assertRefused(second, "another controller holds");
      }
      assertThat(holder.hasRival()).isTrue();
      first.getOutputStream().write(HexFormat.of().parseHex("023200"));
      assertThat(holder.poll(PATIENT.toNanos()).lane()).isEqualTo(Lane.COMMAND);
    }
    assertThatThrownBy(() -> holder.poll(PATIENT.toNanos())).hasMessageContaining("disconnected");
    try (Socket third = join(1, BCU, "sesame")) {
      accept().send(new Packet(Lane.SENSORS, new byte[0]));
      assertThat(Envelope.parseDelimitedFrom(third.getInputStream()).hasBcuSensors()).isTrue();
    }
  }

  @Test
  void aPowerCycledBoardTakesItsSeatAgain() throws Exception {
    try (Socket abandoned = join(1, BCU, "sesame");
        Transport before = accept();
        Socket again = join(1, BCU, "sesame")) {
      assertThatThrownBy(() -> before.poll(PATIENT.toNanos())).hasMessageContaining("restarted");
      assertThat(before.hasRival()).isFalse();
      Transport after = accept();
      after.send(new Packet(Lane.SENSORS, new byte[0]));
      assertThat(Envelope.parseDelimitedFrom(again.getInputStream()).hasBcuSensors()).isTrue();
      assertThat(after.hasRival()).isFalse();
      assertThat(Envelope.parseDelimitedFrom(abandoned.getInputStream()).getBench().hasCall())
          .isTrue();
    }
  }

  @Test
  void aSecondBoardWithTheSameIdIsARivalWhileTheFirstAnswers() throws Exception {
    try (Socket first = join(1, BCU, "sesame");
        Transport holder = accept();
        Socket twin = join(1, BCU, "sesame")) {
      long runId = Envelope.parseDelimitedFrom(first.getInputStream()).getBench().getRunId();
      ControllerMessage.Builder hello =
          ControllerMessage.newBuilder().setRunId(runId).setHello(Hello.getDefaultInstance());
      Envelope.newBuilder().setController(hello).build().writeDelimitedTo(first.getOutputStream());
      assertRefused(twin, "another controller holds");
      assertThat(holder.hasRival()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"0532, middle of a frame", "818001, 16385 bytes", "03ffffff, not an Envelope"})
  void aBrokenFrameFailsTheConnection(String hex, String why) throws Exception {
    try (Socket socket = join(1, BCU, "sesame");
        Transport bench = accept()) {
      socket.getOutputStream().write(HexFormat.of().parseHex(hex));
      socket.shutdownOutput();
      assertThatThrownBy(() -> bench.poll(PATIENT.toNanos())).hasMessageContaining(why);
    }
  }

  /** A reader that never sleeps has the socket itself, and races Netty to the hang-up. */
  @RepeatedTest(100)
  void aBrokenFrameIsNotHiddenByTheHangUpThatFollowsIt() throws Exception {
    try (Socket socket = join(1, BCU, "sesame");
        Transport bench = accept()) {
      socket.getOutputStream().write(HexFormat.of().parseHex("023200"));
      pollWithoutSleeping(bench);
      FutureTask<Packet> reading = new FutureTask<>(() -> pollWithoutSleeping(bench));
      new Thread(reading).start();
      socket.getOutputStream().write(HexFormat.of().parseHex("818001"));
      socket.shutdownOutput();
      assertThatThrownBy(reading::get).hasMessageContaining("16385 bytes");
    }
  }

  private static Packet pollWithoutSleeping(Transport bench) throws Exception {
    Packet packet = null;
    while (packet == null) {
      packet = bench.poll(0);
    }
    return packet;
  }

  @Test
  void framesCutAnywhereStayInOrderWhicheverThreadReadsThem() throws Exception {
    int count = 3000;
    byte[] stream = new byte[4 * count];
    for (int i = 0; i < count; i++) {
      ByteBuffer.wrap(stream).putInt(4 * i, 0x03320100 | (i & 0xff));
    }
    try (Socket socket = join(1, BCU, "sesame");
        Transport bench = accept()) {
      socket.setTcpNoDelay(true);
      FutureTask<Boolean> writer =
          new FutureTask<>(
              () -> {
                for (int at = 0; at < stream.length; at += 3) {
                  socket.getOutputStream().write(stream, at, 3);
                  LockSupport.parkNanos(at % 7 * 20_000);
                }
                socket.shutdownOutput();
                return true;
              });
      new Thread(writer).start();
      for (int i = 0; i < count; i++) {
        assertThat(bench.poll(PATIENT.toNanos()).bytes()).containsExactly((byte) i);
      }
      assertThat(writer.get()).isTrue();
    }
  }

  @Test
  void aPeerThatStopsReadingBlocksNothingAndLosesWhatDoesNotFit() throws Exception {
    Packet large = new Packet(Lane.SENSORS, new byte[10_000]);
    int count = 20_000;
    try (Socket frozen = join(1, BCU, "sesame")) {
      try (Transport bench = accept()) {
        for (int i = 0; i < count; i++) {
          bench.send(large);
          assertThat(bench.poll(0)).isNull();
        }
      }
      assertThat(frozen.getInputStream().transferTo(OutputStream.nullOutputStream()))
          .isBetween(1L, (long) count * large.bytes().length / 2);
    }
  }

  private Transport accept() throws Exception {
    return port.connector(Role.BCU).connect(PATIENT, null);
  }

  private Socket join(int version, ControllerRole role, String password) throws IOException {
    return join(version, role, password, 7);
  }

  private Socket join(int version, ControllerRole role, String password, long id)
      throws IOException {
    Socket socket = new Socket(port.endpoint().host(), port.endpoint().port());
    socket.setSoTimeout((int) PATIENT.toMillis());
    ControllerMessage.Builder message =
        ControllerMessage.newBuilder()
            .setProtocolVersion(version)
            .setControllerId(id)
            .setJoin(Join.newBuilder().setRole(role).setPassword(password));
    Envelope.newBuilder().setController(message).build().writeDelimitedTo(socket.getOutputStream());
    return socket;
  }

  private static void assertRefused(Socket socket, String why) throws IOException {
    BenchMessage answer = Envelope.parseDelimitedFrom(socket.getInputStream()).getBench();
    assertThat(answer.getRefusal().getReason()).contains(why);
    assertThat(socket.getInputStream().read()).isEqualTo(-1);
  }
}
