package io.railhil.bridge.tcp;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.WireFormat;
import io.railhil.bridge.remote.Lane;
import io.railhil.bridge.remote.Packet;
import io.railhil.proto.Role;
import io.railhil.proto.v1.Envelope;
import io.railhil.proto.wire.InOrder;
import io.railhil.proto.wire.Wire;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Puts one end's packets in an {@link Envelope} and takes the other's out, without allocating. The
 * body stays bytes, so that it is decoded once, by the same code as over MQTT.
 */
final class EnvelopeCodec {
  private static final int MAX_HEAD_BYTES = 8;

  private final Role<?, ?> role;
  private final Lane[] incoming;
  private final ByteBuffer head = ByteBuffer.allocate(MAX_HEAD_BYTES);

  EnvelopeCodec(Role<?, ?> role, List<Lane> incoming) {
    this.role = role;
    this.incoming = incoming.toArray(Lane[]::new);
  }

  /** Returns what goes before a packet's bytes to make a whole frame, valid until the next call. */
  ByteBuffer head(Packet packet) {
    int field = field(packet.lane());
    int body = packet.content().remaining();
    Wire.varint(
        head.clear(),
        (long) CodedOutputStream.computeTagSize(field)
            + CodedOutputStream.computeUInt32SizeNoTag(body)
            + body);
    Wire.tag(head, field, WireFormat.WIRETYPE_LENGTH_DELIMITED);
    Wire.varint(head, body);
    return head.flip();
  }

  /**
   * Narrows an envelope to its body, and returns the body's lane. Fields of a later release are
   * passed over, and without any other the result is null.
   */
  @Nullable Lane open(ByteBuffer envelope) throws IOException {
    Lane lane = null;
    int start = 0;
    int end = 0;
    while (envelope.hasRemaining()) {
      long tag = varint(envelope);
      int valueAt = skip(envelope, tag);
      Envelope.BodyCase known =
          Envelope.BodyCase.forNumber(WireFormat.getTagFieldNumber((int) tag));
      if (known == null) {
        continue;
      }
      if (lane != null
          || WireFormat.getTagWireType((int) tag) != WireFormat.WIRETYPE_LENGTH_DELIMITED) {
        throw new IOException("a frame is not an Envelope with one body");
      }
      lane = laneOf(known);
      start = valueAt;
      end = envelope.position();
    }
    envelope.position(start).limit(end);
    return lane;
  }

  /** Passes a field's value, and returns where its content begins. */
  private static int skip(ByteBuffer in, long tag) throws IOException {
    int field = WireFormat.getTagFieldNumber((int) tag);
    if (field == 0 || tag != Integer.toUnsignedLong((int) tag)) {
      throw notAnEnvelope();
    }
    long length =
        switch (WireFormat.getTagWireType((int) tag)) {
          case WireFormat.WIRETYPE_VARINT -> {
            varint(in);
            yield 0;
          }
          case WireFormat.WIRETYPE_FIXED32 -> Integer.BYTES;
          case WireFormat.WIRETYPE_FIXED64 -> Long.BYTES;
          case WireFormat.WIRETYPE_LENGTH_DELIMITED -> varint(in);
          default -> throw notAnEnvelope();
        };
    if (length < 0 || length > in.remaining()) {
      throw notAnEnvelope();
    }
    int start = in.position();
    in.position(start + (int) length);
    return start;
  }

  private static long varint(ByteBuffer in) throws IOException {
    if (!InOrder.hasVarint(in)) {
      throw notAnEnvelope();
    }
    return InOrder.varint(in);
  }

  private static IOException notAnEnvelope() {
    return new IOException("a frame is not an Envelope");
  }

  private Lane laneOf(Envelope.BodyCase body) throws IOException {
    for (Lane lane : incoming) {
      if (body.getNumber() == field(lane)) {
        return lane;
      }
    }
    throw new IOException(
        "a frame holds " + body.name().toLowerCase(Locale.ROOT) + ", which is out of place");
  }

  private int field(Lane lane) {
    boolean tcu = role.equals(Role.TCU);
    return switch (lane) {
      case BENCH -> Envelope.BENCH_FIELD_NUMBER;
      case CONTROLLER -> Envelope.CONTROLLER_FIELD_NUMBER;
      case SENSORS -> tcu ? Envelope.TCU_SENSORS_FIELD_NUMBER : Envelope.BCU_SENSORS_FIELD_NUMBER;
      case COMMAND -> tcu ? Envelope.TCU_COMMAND_FIELD_NUMBER : Envelope.BCU_COMMAND_FIELD_NUMBER;
    };
  }
}
