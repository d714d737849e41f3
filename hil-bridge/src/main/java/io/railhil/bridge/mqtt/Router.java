package io.railhil.bridge.mqtt;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The embedded broker's subscriptions and retained messages. A message reaches its subscribers on
 * the publisher's own thread, without a lock or an allocation here.
 */
final class Router {
  static final int MAX_FILTERS = 256;
  static final int MAX_RETAINED = 256;

  /** A client. It is called from any thread, and must not block or change the buffer. */
  interface Subscriber {
    void deliver(String topic, ByteBuffer payload, boolean retained);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Entry(Subscriber subscriber, TopicFilter[] filters) {}

  private final Map<Subscriber, Set<TopicFilter>> filters = new LinkedHashMap<>();
  private final Map<String, byte[]> retained = new LinkedHashMap<>();
  private volatile Entry[] entries = {};

  /** Returns false if the filter is not valid, or the client has too many. */
  synchronized boolean subscribe(Subscriber subscriber, String text) {
    TopicFilter filter = new TopicFilter(text);
    Set<TopicFilter> own = filters.computeIfAbsent(subscriber, unused -> new HashSet<>());
    if (!filter.isValid() || own.size() == MAX_FILTERS) {
      return false;
    }
    own.add(filter);
    refresh();
    return true;
  }

  /** Gives a new subscription what has been retained for it. */
  synchronized void replay(Subscriber subscriber, String text) {
    TopicFilter filter = new TopicFilter(text);
    retained.forEach(
        (topic, payload) -> {
          if (filter.matches(topic)) {
            subscriber.deliver(topic, ByteBuffer.wrap(payload), true);
          }
        });
  }

  synchronized void unsubscribe(Subscriber subscriber, String text) {
    filters.getOrDefault(subscriber, new HashSet<>()).remove(new TopicFilter(text));
    refresh();
  }

  synchronized void remove(Subscriber subscriber) {
    filters.remove(subscriber);
    refresh();
  }

  private void refresh() {
    entries =
        filters.entrySet().stream()
            .map(each -> new Entry(each.getKey(), each.getValue().toArray(TopicFilter[]::new)))
            .toArray(Entry[]::new);
  }

  void publish(MqttSession.Message message) {
    if (message.retained()) {
      retain(message.topic(), message.payload());
    }
    publish(message.topic(), ByteBuffer.wrap(message.payload()));
  }

  /** Gives each client the message once, however many of its filters match. */
  void publish(String topic, ByteBuffer payload) {
    for (Entry entry : entries) {
      for (TopicFilter filter : entry.filters()) {
        if (filter.matches(topic)) {
          entry.subscriber().deliver(topic, payload, false);
          break;
        }
      }
    }
  }

  private synchronized void retain(String topic, byte[] payload) {
    if (payload.length == 0) {
      retained.remove(topic);
    } else if (retained.size() < MAX_RETAINED || retained.containsKey(topic)) {
      retained.put(topic, payload);
    }
  }
}
