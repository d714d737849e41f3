package io.railhil.proto;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import com.google.protobuf.UnknownFieldSet;
import io.railhil.proto.v1.FrameHeader;
import io.railhil.proto.wire.InOrder;
import io.railhil.proto.wire.Wire;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A cyclic frame as Java sees it: plain fields, overwritten every cycle so that nothing is
 * allocated. The fields have the wire's types, so a frame is the same in-process and over a link.
 */
public abstract sealed class Frame permits Sensors, Command {
  /** The most axles, drives, cars or curve points a frame or a set-up carries. */
  public static final int MAX_ENTRIES = 64;

  /** No encoded frame is longer: nine full lists, and room for the single fields. */
  public static final int MAX_BYTES = 9 * MAX_ENTRIES * Float.BYTES + 256;

  public long runId;
  public long step;
  public long timeUs;

  Frame() {}

  /** Returns this frame as its wire message. */
  public abstract MessageLite toMessage();

  /**
   * Appends the bytes of {@link #toMessage} without allocating. The buffer needs room for {@link
   * #MAX_BYTES}, and is left little-endian.
   */
  public final void encode(ByteBuffer out) {
    out.order(ByteOrder.LITTLE_ENDIAN);
    Wire.fixed64(out, FrameHeader.RUN_ID_FIELD_NUMBER, runId);
    Wire.uint64(out, FrameHeader.STEP_FIELD_NUMBER, step);
    Wire.uint64(out, FrameHeader.TIME_US_FIELD_NUMBER, timeUs);
    encodeBody(out);
  }

  abstract void encodeBody(ByteBuffer out);

  /**
   * Takes every field from a buffer's remaining bytes without allocating, if they are laid out as
   * {@link #encode} would write them. The buffer keeps its position, and is left little-endian.
   *
   * @return false for any other bytes, which {@link #parse} may still accept. The fields then mean
   *     nothing
   */
  public final boolean tryDecode(ByteBuffer in) {
    int start = in.order(ByteOrder.LITTLE_ENDIAN).position();
    runId = InOrder.fixed64(in, FrameHeader.RUN_ID_FIELD_NUMBER);
    step = InOrder.uint64(in, FrameHeader.STEP_FIELD_NUMBER);
    timeUs = InOrder.uint64(in, FrameHeader.TIME_US_FIELD_NUMBER);
    decodeBody(in);
    boolean whole = !in.hasRemaining();
    in.position(start);
    return whole;
  }

  abstract void decodeBody(ByteBuffer in);

  /** Takes every field from an encoded wire message. After a failure the fields mean nothing. */
  public abstract void parse(byte[] bytes) throws InvalidProtocolBufferException;

  /** Takes every field from a frame of the same class, made for the same vehicle. */
  public abstract void copyFrom(Frame frame);

  final <M> M toMessage(Parser<M> parser) {
    ByteBuffer bytes = ByteBuffer.allocate(MAX_BYTES);
    encode(bytes);
    try {
      return parser.parseFrom(bytes.flip());
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("a frame's own encoding is always valid", e);
    }
  }

  /** Takes a message by way of its bytes, which Protocol Buffers writes in the plain layout. */
  final void take(Message message) throws InvalidProtocolBufferException {
    Message known =
        message.toBuilder().setUnknownFields(UnknownFieldSet.getDefaultInstance()).build();
    if (tryDecode(ByteBuffer.wrap(known.toByteArray()))) {
      return;
    }
    Message own = (Message) toMessage();
    for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
      int given = field.isRepeated() ? message.getRepeatedFieldCount(field) : 0;
      if (field.getName().equals("own_values")) {
        throw new InvalidProtocolBufferException(
            "own_values has %d entries; the most is %d".formatted(given, Command.MAX_OWN_VALUES));
      }
      if (given != 0 && given != own.getRepeatedFieldCount(field)) {
        throw new InvalidProtocolBufferException(
            "%s has %d entries; this vehicle needs %d"
                .formatted(field.getName(), given, own.getRepeatedFieldCount(field)));
      }
    }
    throw new IllegalStateException(
        "the frame lacks a field of " + message.getDescriptorForType().getName());
  }

  final void copyHeader(Frame other) {
    runId = other.runId;
    step = other.step;
    timeUs = other.timeUs;
  }
}
