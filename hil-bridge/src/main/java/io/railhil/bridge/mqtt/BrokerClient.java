package io.railhil.bridge.mqtt;

import io.netty.channel.Channel;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.railhil.bridge.net.SocketWriter;
import io.vertx.core.buffer.Buffer;
import io.vertx.mqtt.MqttEndpoint;
import io.vertx.mqtt.MqttTopicSubscription;
import io.vertx.mqtt.MqttWill;
import io.vertx.mqtt.messages.MqttPublishMessage;
import io.vertx.mqtt.messages.MqttSubscribeMessage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * One client of the embedded broker. It may publish at any QoS, and is granted QoS 0. Apart from
 * {@link #deliver}, only the broker's thread calls it.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A connection that cannot be closed is already gone.
final class BrokerClient implements Router.Subscriber {
  private final MqttEndpoint endpoint;
  private final Channel channel;
  private final Router router;
  private final PublishWriter publisher;

  /** The QoS 2 messages that were passed on and not yet released, so that a repeat is not. */
  private final BitSet unreleased = new BitSet();

  private boolean left;

  /** Accepts the client's connection. */
  BrokerClient(MqttEndpoint endpoint, Channel channel, Router router) {
    this.endpoint = endpoint;
    this.channel = channel;
    this.router = router;
    SocketWriter socket = new SocketWriter();
    channel
        .pipeline()
        .addBefore(channel.pipeline().context(MqttEncoder.class).name(), "socket", socket);
    publisher = new PublishWriter(socket);
    endpoint
        .publishHandler(this::published)
        .publishReleaseHandler(this::released)
        .subscribeHandler(this::subscribe)
        .unsubscribeHandler(
            request -> {
              request.topics().forEach(filter -> router.unsubscribe(this, filter));
              endpoint.unsubscribeAcknowledge(request.messageId());
            })
        .disconnectHandler(unused -> leave(false))
        .exceptionHandler(failure -> drop())
        .accept(false);
    channel.closeFuture().addListener(closed -> leave(true));
  }

  private void published(MqttPublishMessage message) {
    int id = message.messageId();
    boolean exactlyOnce = message.qosLevel() == MqttQoS.EXACTLY_ONCE;
    if (!exactlyOnce || !unreleased.get(id)) {
      router.publish(
          new MqttSession.Message(
              message.topicName(), message.payload().getBytes(), message.isRetain()));
    }
    if (exactlyOnce) {
      unreleased.set(id);
      endpoint.publishReceived(id);
    } else if (message.qosLevel() == MqttQoS.AT_LEAST_ONCE) {
      endpoint.publishAcknowledge(id);
    }
  }

  private void released(int id) {
    unreleased.clear(id);
    endpoint.publishComplete(id);
  }

  private void subscribe(MqttSubscribeMessage request) {
    List<String> granted = new ArrayList<>();
    List<MqttQoS> answers = new ArrayList<>();
    for (MqttTopicSubscription subscription : request.topicSubscriptions()) {
      boolean allowed = router.subscribe(this, subscription.topicName());
      answers.add(allowed ? MqttQoS.AT_MOST_ONCE : MqttQoS.FAILURE);
      if (allowed) {
        granted.add(subscription.topicName());
      }
    }
    endpoint.subscribeAcknowledge(request.messageId(), answers);
    granted.forEach(filter -> router.replay(this, filter));
  }

  @Override
  public void deliver(String topic, ByteBuffer payload, boolean retained) {
    publisher.publish(topic, payload, retained);
  }

  /** Ends the connection. The will goes out now, before anything that a successor says. */
  void drop() {
    leave(true);
    channel.close();
  }

  private void leave(boolean unannounced) {
    if (left) {
      return;
    }
    left = true;
    router.remove(this);
    MqttWill will = endpoint.will();
    if (unannounced && will.isWillFlag()) {
      Buffer payload = Objects.requireNonNullElse(will.getWillMessage(), Buffer.buffer());
      router.publish(
          new MqttSession.Message(will.getWillTopic(), payload.getBytes(), will.isWillRetain()));
    }
  }
}
