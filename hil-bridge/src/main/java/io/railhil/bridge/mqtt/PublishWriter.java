package io.railhil.bridge.mqtt;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.railhil.bridge.net.SocketWriter;
import io.railhil.proto.Frame;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Publishes at QoS 0 on one connection, from any thread. What Netty's encoder puts before a payload
 * depends only on the topic and the length, so for cyclic frames it is kept and used again.
 */
final class PublishWriter {
  private static final int MAX_KEPT_TOPICS = 8;

  private final SocketWriter socket;
  private final EmbeddedChannel encoder = new EmbeddedChannel(MqttEncoder.INSTANCE);
  private final Map<String, @Nullable ByteBuffer[]> heads = new HashMap<>();

  PublishWriter(SocketWriter socket) {
    this.socket = socket;
  }

  synchronized void publish(String topic, ByteBuffer payload, boolean retained) {
    int length = payload.remaining();
    @Nullable ByteBuffer[] kept = retained || length > Frame.MAX_BYTES ? null : keptFor(topic);
    ByteBuffer head = kept == null ? null : kept[length];
    if (head == null) {
      head = encodeHead(topic, length, retained);
      if (kept != null) {
        kept[length] = head;
      }
    }
    socket.send(head, payload);
  }

  private @Nullable ByteBuffer @Nullable [] keptFor(String topic) {
    return heads.size() < MAX_KEPT_TOPICS
        ? heads.computeIfAbsent(topic, unused -> new ByteBuffer[Frame.MAX_BYTES + 1])
        : heads.get(topic);
  }

  private ByteBuffer encodeHead(String topic, int length, boolean retained) {
    encoder.writeOutbound(
        MqttMessageBuilders.publish()
            .topicName(topic)
            .qos(MqttQoS.AT_MOST_ONCE)
            .retained(retained)
            .payload(Unpooled.wrappedBuffer(new byte[length]))
            .build());
    ByteBuf packet = encoder.readOutbound();
    byte[] head = new byte[packet.readableBytes() - length];
    packet.readBytes(head).release();
    return ByteBuffer.wrap(head);
  }
}
