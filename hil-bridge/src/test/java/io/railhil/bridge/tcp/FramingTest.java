package io.railhil.bridge.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.MessageLite;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.railhil.bridge.remote.Lane;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Protocol;
import io.railhil.proto.Role;
import io.railhil.proto.v1.BcuCommandFrame;
import io.railhil.proto.v1.BenchMessage;
import io.railhil.proto.v1.Call;
import io.railhil.proto.v1.ControllerMessage;
import io.railhil.proto.v1.ControllerRole;
import io.railhil.proto.v1.Envelope;
import io.railhil.proto.v1.Join;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FramingTest {
  private static final List<Lane> TO_BENCH = List.of(Lane.COMMAND, Lane.CONTROLLER);

  @Test
  void framesSurviveASplitAtEveryByte() throws IOException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    List<byte[]> bodies = new ArrayList<>();
    // Lengths of one, two and three bytes; the last frame is the largest allowed.
    for (int size : new int[] {0, 125, 126, Packet.MAX_BYTES - 3, 1}) {
      byte[] body = new byte[size];
      new Random(size).nextBytes(body);
      bodies.add(body);
      stream.write(frame(Lane.COMMAND, body));
    }
    byte[] bytes = stream.toByteArray();
    for (int cut = 0; cut <= bytes.length; cut++) {
      FrameDecoder decoder = new FrameDecoder();
      List<byte[]> frames = new ArrayList<>();
      decoder.feed(ByteBuffer.wrap(bytes, 0, cut), frame -> frames.add(copy(frame)));
      decoder.feed(
          ByteBuffer.wrap(bytes, cut, bytes.length - cut), frame -> frames.add(copy(frame)));
      assertThat(frames).hasSameSizeAs(bodies);
      for (int i = 0; i < frames.size(); i++) {
        assertThat(Arrays.equals(open(frames.get(i)), bodies.get(i)))
            .as("split at %d", cut)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "818001,16385 bytes",
    "ffffffff0f,4294967295 bytes",
    "00,0 bytes",
    "8080808080,length"
  })
  void refusesABadLengthBeforeItsBodyAndBelievesNothingAfter(String hex, String reason) {
    EmbeddedChannel channel = new EmbeddedChannel(new FrameDecoder());
    assertThatThrownBy(() -> channel.writeInbound(Unpooled.wrappedBuffer(bytes(hex))))
        .hasMessageContaining(reason);
    assertThat(channel.writeInbound(Unpooled.wrappedBuffer(bytes("023200")))).isFalse();
  }

  @Test
  void passesOverTheBodyOfALaterReleaseButNotOneOutOfPlace() throws IOException {
    assertThat(open(bytes("7a00"))).isNull();
    assertThatThrownBy(() -> open(bytes("2200"))).hasMessageContaining("tcu_command");
    assertThatThrownBy(() -> open(bytes("32003200"))).hasMessageContaining("one body");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"7801", "78ffffffffffffffffff01", "7d01020304", "790102030405060708", "a2060161"})
  void passesOverAnUnknownFieldOfAnyTypeBeforeOrAfterTheBody(String field) throws IOException {
    assertThat(open(bytes(field + "3202abcd"))).isEqualTo(bytes("abcd"));
    assertThat(open(bytes("3202abcd" + field))).isEqualTo(bytes("abcd"));
    assertThat(open(bytes(field))).isNull();
    assertThatThrownBy(() -> open(bytes("3202abcd" + field.substring(0, field.length() - 2))))
        .hasMessageContaining("not an Envelope");
  }

  private static byte[] open(byte[] envelope) throws IOException {
    ByteBuffer body = ByteBuffer.wrap(envelope);
    return new EnvelopeCodec(Role.BCU, TO_BENCH).open(body) == null ? null : copy(body);
  }

  private static byte[] frame(Lane lane, byte[] body) {
    ByteBuffer head = new EnvelopeCodec(Role.BCU, TO_BENCH).head(new Packet(lane, body));
    return ByteBuffer.allocate(head.remaining() + body.length).put(head).put(body).array();
  }

  private static byte[] copy(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return bytes;
  }

  @Test
  void theProtocolPageShowsTheBytesOnTheWire() throws IOException {
    ControllerRole bcu = ControllerRole.CONTROLLER_ROLE_BCU;
    ControllerMessage join =
        ControllerMessage.newBuilder()
            .setProtocolVersion(Protocol.VERSION)
            .setControllerId(7)
            .setJoin(Join.newBuilder().setRole(bcu))
            .build();
    BenchMessage call =
        BenchMessage.newBuilder()
            .setProtocolVersion(Protocol.VERSION)
            .setRunId(42)
            .setCall(Call.newBuilder().setRole(bcu))
            .build();
    BcuCommandFrame command =
        BcuCommandFrame.newBuilder()
            .setRunId(42)
            .setStep(10)
            .setTimeUs(10_000)
            .addCylinderBar(1.5f)
            .build();
    assertThat(Files.readAllLines(Path.of("..", "docs", "protocol.md")))
        .contains(
            "Join     " + hex(Lane.CONTROLLER, join, Envelope.newBuilder().setController(join)),
            "Call     " + hex(Lane.BENCH, call, Envelope.newBuilder().setBench(call)),
            "Command  " + hex(Lane.COMMAND, command, Envelope.newBuilder().setBcuCommand(command)));
  }

  /** Returns our frame, once it is shown to be what Protocol Buffers itself would write. */
  private static String hex(Lane lane, MessageLite body, Envelope.Builder envelope)
      throws IOException {
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    envelope.build().writeDelimitedTo(expected);
    byte[] frame = frame(lane, body.toByteArray());
    assertThat(frame).isEqualTo(expected.toByteArray());
    return HexFormat.ofDelimiter(" ").formatHex(frame);
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex);
  }
}
