package io.railhil.bridge.remote;

import com.google.protobuf.InvalidProtocolBufferException;
import io.railhil.proto.Role;
import io.railhil.proto.v1.BenchMessage;
import io.railhil.proto.v1.Call;
import io.railhil.proto.v1.ControllerMessage;
import io.railhil.proto.v1.ControllerRole;
import io.railhil.proto.v1.Refusal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** What both ends of link.proto agree on. */
public final class Protocol {
  public static final int VERSION = 1;
  static final int MAX_NAME_BYTES = 63;
  public static final int MAX_REASON_BYTES = 255;

  /** The time between calls, and between attempts to connect. */
  static final Duration RETRY = Duration.ofMillis(200);

  private Protocol() {}

  public static ControllerRole wireRole(Role<?, ?> role) {
    return role.equals(Role.TCU)
        ? ControllerRole.CONTROLLER_ROLE_TCU
        : ControllerRole.CONTROLLER_ROLE_BCU;
  }

  /** Returns the bench's call for a role's controller. */
  public static Packet call(Role<?, ?> role, long runId) {
    BenchMessage.Builder message =
        BenchMessage.newBuilder()
            .setProtocolVersion(VERSION)
            .setRunId(runId)
            .setCall(Call.newBuilder().setRole(wireRole(role)));
    return new Packet(Lane.BENCH, message.build().toByteArray());
  }

  /** Returns whether the bytes are a controller's message about a run. */
  public static boolean isAbout(ByteBuffer message, long runId) {
    try {
      return ControllerMessage.parseFrom(message.duplicate()).getRunId() == runId;
    } catch (InvalidProtocolBufferException e) {
      return false;
    }
  }

  /** Ends a sentence about a controller that speaks another version. */
  public static String otherVersion(int version) {
    return "speaks protocol version %s; this bench speaks %d"
        .formatted(Integer.toUnsignedString(version), VERSION);
  }

  public static Refusal refusal(String reason) {
    return Refusal.newBuilder().setReason(line(reason, MAX_REASON_BYTES)).build();
  }

  /** Returns text cut to a wire bound, without characters that would steer a terminal. */
  public static String line(String text, int maxBytes) {
    ByteBuffer bytes = ByteBuffer.allocate(maxBytes);
    CharBuffer plain = CharBuffer.wrap(text.replaceAll("[\\p{Cc}\\p{Cf}]", " "));
    StandardCharsets.UTF_8.newEncoder().encode(plain, bytes, true);
    return new String(bytes.array(), 0, bytes.position(), StandardCharsets.UTF_8).strip();
  }
}
