package io.railhil.bridge.mqtt;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a bench's id on a broker to one bench. A newcomer publishes a token on the claim topic, and
 * whoever has the id objects. The broker puts claims in order, so of two that come together the
 * first objects to the second. The retained state cannot decide, as a broker's crash leaves it
 * "online"; it only makes the newcomer listen for longer.
 *
 * <p>This has a session of its own, without a will, so that a refused bench disturbs nothing.
 */
final class IdClaim implements MqttSession.Listener, AutoCloseable {
  private static final Duration LISTEN = Duration.ofMillis(250);
  private static final Duration LISTEN_IF_ONLINE = Duration.ofSeconds(2);
  private static final String CLAIM = "claim ";
  private static final String OBJECTION = "taken ";

  private final String claims;
  private final String token = UUID.randomUUID().toString();
  private final CountDownLatch objection = new CountDownLatch(1);
  private volatile @Nullable MqttSession session;
  private volatile boolean inLine;
  private volatile boolean seemsOnline;

  private IdClaim(String benchId) {
    claims = Topics.under(benchId, "claim");
  }

  /** Takes the id, and holds it until closed. */
  static IdClaim take(Broker broker, String benchId, Duration timeout)
      throws IOException, InterruptedException {
    IdClaim claim = new IdClaim(benchId);
    MqttSession session = broker.open(timeout, null, claim);
    claim.session = session;
    try {
      // A broker whose rules forbid these topics leaves the id unguarded, and the bench usable.
      session.subscribe(Topics.under(benchId, "state"), timeout);
      session.subscribe(claim.claims, timeout);
      claim.say(CLAIM + claim.token);
      if (!broker.isOwn()
          && (claim.isOpposedWithin(LISTEN) || claim.isInUse(broker, benchId, timeout))) {
        throw new IdTakenException(broker, benchId);
      }
      return claim;
    } catch (IOException | InterruptedException e) {
      session.close();
      throw e;
    }
  }

  /** A bench of release 0.1.0 does not object, but it is always calling or sending frames. */
  private boolean isInUse(Broker broker, String benchId, Duration timeout)
      throws IOException, InterruptedException {
    if (!seemsOnline) {
      return false;
    }
    MqttSession.Listener traffic =
        new MqttSession.Listener() {
          @Override
          public void arrived(String topic, ByteBuffer payload) {
            objection.countDown();
          }
        };
    try (MqttSession watch = broker.open(timeout, null, traffic)) {
      watch.subscribe(Topics.under(benchId, "+/bench"), timeout);
      watch.subscribe(Topics.under(benchId, "+/sensors"), timeout);
      return isOpposedWithin(LISTEN_IF_ONLINE);
    }
  }

  private boolean isOpposedWithin(Duration time) throws InterruptedException {
    return objection.await(time.toNanos(), TimeUnit.NANOSECONDS);
  }

  @Override
  public void retained(String topic, byte[] payload) {
    seemsOnline |= Arrays.equals(payload, BenchPresence.ONLINE.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void arrived(String topic, ByteBuffer payload) {
    String text =
        topic.equals(claims) ? new String(MqttSession.copy(payload), StandardCharsets.UTF_8) : "";
    if (text.equals(OBJECTION + token)) {
      objection.countDown();
    } else if (text.equals(CLAIM + token)) {
      inLine = true;
    } else if (text.startsWith(CLAIM) && inLine && objection.getCount() > 0) {
      say(OBJECTION + text.substring(CLAIM.length()));
    }
  }

  private void say(String text) {
    MqttSession own = Objects.requireNonNull(session);
    try {
      own.publish(claims, StandardCharsets.UTF_8.encode(text));
    } catch (IOException lost) {
      inLine = false; // The bench's next connection claims the id afresh.
    }
  }

  @Override
  public void close() {
    Objects.requireNonNull(session).close();
  }
}
