package io.railhil.bridge.remote;

import com.google.protobuf.InvalidProtocolBufferException;
import io.railhil.proto.Frame;
import io.railhil.proto.v1.FrameHeader;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * One encoded message. The cyclic path fills the same packets again and again, so whoever is handed
 * one copies what it wants to keep.
 */
public final class Packet {
  /** The most bytes a message may have. The largest set-up needs about a quarter of it. */
  public static final int MAX_BYTES = 16_384;

  private Lane lane;
  private ByteBuffer content;
  private long madeNanos;

  /** Makes a packet that owns these bytes. */
  public Packet(Lane lane, byte[] bytes) {
    this.lane = lane;
    content = ByteBuffer.wrap(bytes);
  }

  /** Makes an empty packet with room for any frame. */
  Packet(Lane lane) {
    this(lane, new byte[Frame.MAX_BYTES]);
    content.limit(0);
  }

  /** Becomes a frame's bytes. */
  Packet holding(Frame frame) {
    frame.encode(content.clear());
    content.flip();
    return this;
  }

  /** Becomes a copy of a buffer's remaining bytes, which have just arrived. */
  Packet arrived(Lane on, ByteBuffer bytes) {
    int length = bytes.remaining();
    if (content.capacity() < length) {
      content = ByteBuffer.allocate(length);
    }
    content.clear().put(0, bytes, bytes.position(), length).limit(length);
    lane = on;
    madeNanos = System.nanoTime();
    return this;
  }

  /**
   * Decodes a frame, and returns whether it is of the given run. One of another run may have been
   * made for another vehicle, so its lists are not held against it.
   */
  boolean readInto(Frame frame, long runId) throws InvalidProtocolBufferException {
    if (frame.tryDecode(content())) {
      return frame.runId == runId;
    }
    byte[] bytes = bytes();
    if (FrameHeader.parseFrom(bytes).getRunId() != runId) {
      return false;
    }
    frame.parse(bytes);
    return true;
  }

  public Lane lane() {
    return lane;
  }

  /** Returns the bytes themselves, from the first. */
  public ByteBuffer content() {
    return content.position(0);
  }

  /** Returns a copy of the bytes. */
  public byte[] bytes() {
    return Arrays.copyOf(content.array(), content.limit());
  }

  /** Returns when it arrived, by {@link System#nanoTime}. */
  public long madeNanos() {
    return madeNanos;
  }
}
