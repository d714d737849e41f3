package io.railhil.bridge.mqtt;

import com.google.protobuf.Message;
import io.railhil.bridge.security.Credentials;
import io.railhil.bridge.security.Tls;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/** The bench's session with an outside broker. */
final class PahoSession implements Retaining {
  // Held here because the logging framework forgets the level of a logger that nobody holds.
  private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");
  private static final int QOS = 0;
  // Some brokers retain nothing that comes at QoS 0.
  private static final int RETAINED_QOS = 1;
  private static final int SUBSCRIPTION_REFUSED = 0x80;
  private static final int LAST_SENDABLE = 0xFFFD;
  private static final int KEEP_ALIVE_S = 30;
  // Paho counts unsent QoS 0 messages against this limit too, and its default is 10.
  private static final int MAX_UNSENT = 16_384;
  private static final long CLOSE_WAIT_MS = 500;

  static {
    PAHO_LOG.setLevel(Level.OFF);
  }

  private final MqttAsyncClient client;
  private final NoDelaySockets sockets;
  private final @Nullable Message will;
  private volatile @Nullable IMqttToken lastSent;

  private PahoSession(RemoteBroker broker, @Nullable Message will) throws IOException {
    this.will = will;
    sockets = new NoDelaySockets(broker.access().tls());

    try {
      // The sockets bring their own TLS.
      client =
          new MqttAsyncClient(
              "tcp://" + broker.endpoint(), MqttSession.newClientId(), new MemoryPersistence());
    } catch (MqttException e) {
      throw failure(e);
    }
  }

  static PahoSession open(
      RemoteBroker broker, Duration timeout, @Nullable Message will, Listener listener)
      throws IOException, InterruptedException {
    long endNanos = System.nanoTime() + timeout.toNanos();
    PahoSession session = new PahoSession(broker, will);
    try {
      session.client.setCallback(new Receiver(listener));
      session.connect(broker.access().credentials(), endNanos);
      return session;
    } catch (IOException | InterruptedException e) {
      session.close();
      throw e;
    }
  }

  /** Paho would drop the connection over such a character, without saying why. */
  static void requireSendable(String what, String text) {
    if (text.codePoints().anyMatch(code -> code > LAST_SENDABLE)) {
      throw new IllegalArgumentException(
          "the "
              + what
              + " has an emoji or another character beyond U+FFFD, which the bench's"
              + " client for outside brokers cannot send; choose one without");
    }
  }

  private void connect(@Nullable Credentials credentials, long endNanos)
      throws IOException, InterruptedException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setCleanSession(true);
    options.setKeepAliveInterval(KEEP_ALIVE_S);
    options.setMaxInflight(MAX_UNSENT);
    options.setSocketFactory(sockets);
    if (credentials != null) {
      options.setUserName(credentials.user());
      options.setPassword(credentials.password().toCharArray());
    }
    if (will != null) {
      options.setWill(will.topic(), will.payload(), qos(will), will.retained());
    }
    Outcome connected = new Outcome();
    try {
      client.connect(options, null, connected);
    } catch (MqttException e) {
      throw failure(e);
    }
    connected.await(endNanos);
  }

  @Override
  public boolean subscribe(String filter, Duration timeout)
      throws IOException, InterruptedException {
    try {
      Outcome subscribed = new Outcome();
      IMqttToken token = client.subscribe(filter, QOS, null, subscribed);
      subscribed.await(System.nanoTime() + timeout.toNanos());
      return token.getGrantedQos()[0] != SUBSCRIPTION_REFUSED;
    } catch (MqttException e) {
      throw failure(e);
    }
  }

  @Override
  public void publish(String topic, ByteBuffer payload) throws IOException {
    publish(new Message(topic, MqttSession.copy(payload), false));
  }

  private void publish(Message message) throws IOException {
    try {
      lastSent =
          client.publish(message.topic(), message.payload(), qos(message), message.retained());
    } catch (MqttException e) {
      throw failure(e);
    }
  }

  private static int qos(Message message) {
    return message.retained() ? RETAINED_QOS : QOS;
  }

  @Override
  public void retain(String topic, byte[] payload, Duration timeout)
      throws IOException, InterruptedException {
    Outcome stored = new Outcome();
    try {
      client.publish(topic, payload, RETAINED_QOS, true, null, stored);
    } catch (MqttException e) {
      throw failure(e);
    }
    stored.await(System.nanoTime() + timeout.toNanos());
  }

  @Override
  public boolean isConnected() {
    return client.isConnected();
  }

  @Override
  public void close() {
    // Paho's waits swallow an interrupt, so it is put aside until they are over.
    boolean interrupted = Thread.interrupted();
    attempt(this::leave);
    attempt(sockets::close);
    attempt(() -> client.close(true));
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void leave() throws IOException, MqttException {
    if (will != null) {
      publish(will);
    }
    IMqttToken last = lastSent;
    if (last != null) {
      last.waitForCompletion(CLOSE_WAIT_MS);
    }
    if (client.isConnected()) {
      client.disconnect(0).waitForCompletion(CLOSE_WAIT_MS);
    }
  }

  private static void attempt(ClosingStep step) {
    try {
      step.run();
    } catch (IOException | MqttException e) {
      PAHO_LOG.log(Level.FINE, "the connection had already failed", e);
    }
  }

  private static IOException failure(Throwable error) {
    int code = error instanceof MqttException mqtt ? mqtt.getReasonCode() : 0;
    if (code == MqttException.REASON_CODE_FAILED_AUTHENTICATION
        || code == MqttException.REASON_CODE_NOT_AUTHORIZED) {
      return new IOException(REFUSED, error);
    }
    return new IOException(Tls.reason(error), error);
  }

  private interface ClosingStep {
    void run() throws IOException, MqttException;
  }

  /** The end of a Paho request. Unlike Paho's own token, waiting on it can be interrupted. */
  private static final class Outcome implements IMqttActionListener {
    private final CompletableFuture<IMqttToken> done = new CompletableFuture<>();

    @Override
    public void onSuccess(IMqttToken token) {
      done.complete(token);
    }

    @Override
    public void onFailure(IMqttToken token, Throwable error) {
      done.completeExceptionally(error);
    }

    void await(long endNanos) throws IOException, InterruptedException {
      try {
        done.get(endNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
      } catch (ExecutionException e) {
        throw failure(Objects.requireNonNullElse(e.getCause(), e));
      } catch (TimeoutException e) {
        throw new IOException("no answer from the broker", e);
      }
    }
  }

  private record Receiver(Listener listener) implements MqttCallback {
    @Override
    public void messageArrived(String topic, MqttMessage message) {
      if (message.isRetained()) {
        listener.retained(topic, message.getPayload());
      } else {
        listener.arrived(topic, ByteBuffer.wrap(message.getPayload()));
      }
    }

    @Override
    public void connectionLost(Throwable cause) {
      listener.lost(failure(cause));
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {
      // Whoever cares waits on the message's own token.
    }
  }
}
