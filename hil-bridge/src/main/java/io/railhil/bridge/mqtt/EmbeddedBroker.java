package io.railhil.bridge.mqtt;

import io.netty.channel.Channel;
import io.netty.handler.codec.mqtt.MqttConnectReturnCode;
import io.netty.handler.codec.mqtt.MqttVersion;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.net.Refusals;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.Packet;
import io.railhil.bridge.remote.Protocol;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Credentials;
import io.railhil.bridge.security.Listening;
import io.railhil.bridge.security.Tls;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.impl.VertxBuilder;
import io.vertx.core.net.KeyCertOptions;
import io.vertx.mqtt.MqttAuth;
import io.vertx.mqtt.MqttEndpoint;
import io.vertx.mqtt.MqttServer;
import io.vertx.mqtt.MqttServerOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The bench's own broker: Vert.x's MQTT server on one thread, in front of a {@link Router}. It
 * keeps no session and no file, and makes no connection of its own.
 */
public final class EmbeddedBroker implements Broker, AutoCloseable {
  /**
   * Above the protocol's limit, so that the receiver can say what was wrong with a large message.
   */
  static final int MAX_MESSAGE_BYTES = 4 * Packet.MAX_BYTES;

  // Held here because the logging framework forgets the level of a logger that nobody holds.
  private static final Logger VERTX_LOG = Logger.getLogger("io.vertx");
  private static final int CONNECT_WAIT_S = 10;
  private static final int MAX_CLIENT_ID_CHARS = 65_535;
  private static final int STOP_WAIT_S = 2;

  static {
    VERTX_LOG.setLevel(Level.OFF);
  }

  private final Access access;
  private final Refusals refusals;
  private final AcceptedChannels channels;
  private final Router router = new Router();
  private final Map<String, BrokerClient> clients = new HashMap<>();
  private final Vertx vertx;
  private Endpoint endpoint;

  private EmbeddedBroker(Listening listening, Consumer<String> status) {
    endpoint = listening.endpoint();
    access = listening.access();
    refusals = new Refusals(status);
    channels = new AcceptedChannels(refusals);
    VertxOptions options =
        new VertxOptions()
            .setEventLoopPoolSize(1)
            .setUseDaemonThread(true)
            .setFileSystemOptions(
                new FileSystemOptions()
                    .setClassPathResolvingEnabled(false)
                    .setFileCachingEnabled(false));
    vertx = new VertxBuilder(options).findTransport(channels.transport()).init().vertx();
  }

  /** Starts a broker on a loopback address. Port 0 takes any free port. */
  public static EmbeddedBroker start(Endpoint listen) throws LinkException {
    return start(Listening.onLoopback(listen), refusal -> {});
  }

  /**
   * Starts a broker that tells {@code status} why any connection is refused. With TLS, it takes no
   * plain connections.
   */
  public static EmbeddedBroker start(Listening listening, Consumer<String> status)
      throws LinkException {
    EmbeddedBroker broker = new EmbeddedBroker(listening, status);
    try {
      broker.listen();
      return broker;
    } catch (IOException | CompletionException e) {
      broker.close();
      throw new LinkException("cannot listen on " + listening.endpoint() + ": " + Tls.reason(e), e);
    }
  }

  private void listen() throws IOException {
    MqttServerOptions options =
        new MqttServerOptions()
            // Given a name, Vert.x would ask a name server itself.
            .setHost(InetAddress.getByName(endpoint.host()).getHostAddress())
            .setPort(endpoint.port())
            .setMaxMessageSize(MAX_MESSAGE_BYTES)
            .setMaxClientIdLength(MAX_CLIENT_ID_CHARS)
            .setTimeoutOnConnect(CONNECT_WAIT_S);
    options.setTcpNoDelay(true).setTcpKeepAlive(true);
    Tls tls = access.tls();
    if (tls != null) {
      options.setSsl(true).setKeyCertOptions(KeyCertOptions.wrap(tls.keys()));
      options.setEnabledSecureTransportProtocols(Set.copyOf(Tls.VERSIONS));
    }
    MqttServer server =
        MqttServer.create(vertx, options)
            .endpointHandler(this::admit)
            .exceptionHandler(
                failure ->
                    refusals.add(Protocol.line(Tls.reason(failure), Protocol.MAX_REASON_BYTES)));
    endpoint = new Endpoint(endpoint.host(), pending(server.listen()).join().actualPort());
  }

  private static <T> CompletableFuture<T> pending(Future<T> future) {
    return future.toCompletionStage().toCompletableFuture();
  }

  private void admit(MqttEndpoint client) {
    if (client.protocolVersion() > MqttVersion.MQTT_3_1_1.protocolLevel()) {
      refusals.add("it speaks MQTT 5; this broker speaks 3.1.1");
      client.reject(MqttConnectReturnCode.CONNECTION_REFUSED_UNSUPPORTED_PROTOCOL_VERSION);
    } else if (!isAllowed(client.auth())) {
      refusals.add("its user or its password is wrong or missing");
      client.reject(MqttConnectReturnCode.CONNECTION_REFUSED_BAD_USER_NAME_OR_PASSWORD);
    } else {
      channels
          .between(client.localAddress(), client.remoteAddress())
          .ifPresent(channel -> seat(client, channel));
    }
  }

  private boolean isAllowed(@Nullable MqttAuth offered) {
    Credentials wanted = access.credentials();
    return wanted == null
        || (offered != null
            && offered.getPassword() != null
            && wanted.hasPassword(offered.getPassword().getBytes(StandardCharsets.UTF_8))
            && wanted.user().equals(offered.getUsername()));
  }

  /** A client that comes again under its id takes over from its earlier connection. */
  @SuppressWarnings("FutureReturnValueIgnored") // The listener is all that is wanted.
  private void seat(MqttEndpoint newcomer, Channel channel) {
    String id = newcomer.clientIdentifier();
    BrokerClient earlier = clients.get(id);
    if (earlier != null) {
      earlier.drop();
    }
    BrokerClient client = new BrokerClient(newcomer, channel, router);
    clients.put(id, client);
    channel.closeFuture().addListener(closed -> clients.remove(id, client));
  }

  /** Returns where the broker listens. */
  public Endpoint endpoint() {
    return endpoint;
  }

  @Override
  public MqttSession open(
      Duration timeout, MqttSession.@Nullable Message will, MqttSession.Listener listener) {
    return new LocalSession(router, will, listener);
  }

  @Override
  public boolean isOwn() {
    return true;
  }

  @Override
  public Optional<String> lastRefusal() {
    return refusals.last();
  }

  /** Returns once the port is free. */
  @Override
  public void close() {
    pending(vertx.close())
        .exceptionally(failure -> null)
        .completeOnTimeout(null, STOP_WAIT_S, TimeUnit.SECONDS)
        .join();
  }

  @Override
  public String toString() {
    return access.url("mqtt", endpoint.fromThisMachine());
  }
}
