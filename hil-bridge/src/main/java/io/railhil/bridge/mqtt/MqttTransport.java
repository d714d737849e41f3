package io.railhil.bridge.mqtt;

import io.railhil.bridge.remote.Inbox;
import io.railhil.bridge.remote.Lane;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Transport;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One end of a role's link, as an MQTT session with a topic for each lane. */
final class MqttTransport implements Transport {

  private final Map<Lane, String> topics = new EnumMap<>(Lane.class);
  private final Inbox inbox = new Inbox();
  private final MqttSession session;
  private final boolean spins;

  MqttTransport(
      Broker broker, Topics names, List<Lane> incoming, Duration timeout, @Nullable Packet farewell)
      throws IOException, InterruptedException {
    for (Lane lane : Lane.values()) {
      topics.put(lane, names.name(lane));
    }
    // Through an outside broker, no answer comes soon enough to stay awake for.
    spins = broker.isOwn();
    session =
        broker.open(
            timeout,
            farewell == null
                ? null
                : new MqttSession.Message(names.name(farewell.lane()), farewell.bytes(), false),
            incoming.stream().map(names::name).toList(),
            new Receiver(incoming.stream().collect(Collectors.toMap(names::name, lane -> lane))));
  }

  @Override
  public void send(Packet packet) throws IOException {
    session.publish(Objects.requireNonNull(topics.get(packet.lane())), packet.content());
  }

  @Override
  public @Nullable Packet poll(long timeoutNanos) throws IOException, InterruptedException {
    long spinNanos = spins ? Math.min(timeoutNanos, Inbox.SPIN_NANOS) : 0;
    Packet packet = inbox.spin(spinNanos, () -> {});
    return packet != null || timeoutNanos == spinNanos
        ? packet
        : inbox.poll(timeoutNanos - spinNanos);
  }

  @Override
  public void answerAll(Responder responder) throws IOException, InterruptedException {
    inbox.answerAll(responder, this);
  }

  @Override
  public void close() {
    session.close();
  }

  private final class Receiver implements MqttSession.Listener {
    private final Map<String, Lane> lanes;

    Receiver(Map<String, Lane> lanes) {
      this.lanes = lanes;
    }

    @Override
    public void arrived(String topic, ByteBuffer payload) {
      Lane lane = lanes.get(topic);
      if (payload.remaining() > Packet.MAX_BYTES) {
        inbox.fail(
            new IOException(
                "a message on %s has %d bytes; the limit is %d"
                    .formatted(topic, payload.remaining(), Packet.MAX_BYTES)));
      } else if (lane != null) {
        inbox.add(lane, payload);
      }
    }

    @Override
    public void lost(IOException cause) {
      inbox.fail(cause);
    }
  }
}
