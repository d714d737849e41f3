package io.railhil.bridge.tcp;

import io.railhil.bridge.net.Refusals;
import io.railhil.proto.Role;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Which connection holds each role on a port. Thread-safe. */
final class RoleHolders {
  private record Holder(long controllerId, TcpTransport transport) {}

  private final Map<Role<?, ?>, Holder> holders = new HashMap<>();
  private final Refusals refusals;

  RoleHolders(Refusals refusals) {
    this.refusals = refusals;
  }

  /** Returns the connection that holds a role under this id, if it seems to be alive. */
  synchronized @Nullable TcpTransport heldBy(Role<?, ?> role, long controllerId) {
    Holder holder = holders.get(role);
    return holder != null
            && holder.controllerId() == controllerId
            && holder.transport().failure() == null
        ? holder.transport()
        : null;
  }

  /** Gives a role to a connection, unless a living one has it, which then has a rival. */
  synchronized boolean claim(Role<?, ?> role, long controllerId, TcpTransport claimant) {
    Holder holder = holders.get(role);
    if (holder != null && holder.transport().failure() == null) {
      holder.transport().noteRival();
      return false;
    }
    holders.put(role, new Holder(controllerId, claimant));
    notifyAll();
    return true;
  }

  void refused(String reason) {
    refusals.add(reason);
  }

  synchronized TcpTransport awaitHolder(Role<?, ?> role, Duration timeout)
      throws IOException, InterruptedException {
    long endNanos = System.nanoTime() + timeout.toNanos();
    while (true) {
      Holder holder = holders.get(role);
      IOException failure = holder == null ? null : holder.transport().failure();
      if (holder != null && failure == null) {
        return holder.transport();
      }
      long leftNanos = endNanos - System.nanoTime();
      if (leftNanos <= 0) {
        throw new IOException(
            "no "
                + role
                + " controller joined"
                + (failure == null ? "" : " and stayed: " + failure.getMessage())
                + refusals.last().map(why -> "; a connection was refused: " + why).orElse(""));
      }
      TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
    }
  }
}
