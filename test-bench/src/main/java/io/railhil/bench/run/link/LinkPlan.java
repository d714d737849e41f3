package io.railhil.bench.run.link;

import io.railhil.bench.files.unit.Unit;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.mqtt.Broker;
import io.railhil.bridge.mqtt.Topics;
import io.railhil.bridge.remote.ChildJvm;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.Timeouts;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Credentials;
import io.railhil.bridge.security.Listening;
import io.railhil.proto.Role;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the controllers run, and how they are reached.
 *
 * @param listening the kinds of link for which the user gave an address to listen on
 */
public record LinkPlan(
    Map<Role<?, ?>, LinkKind> places,
    boolean usesBroker,
    Map<LinkKind, Listening> listening,
    @Nullable Broker outsideBroker,
    @Nullable Credentials credentials,
    String benchId,
    Timeouts timeouts,
    Map<Role<?, ?>, Unit> units) {
  /** The variable that may hold the links' password. */
  public static final String PASSWORD_VARIABLE = ChildJvm.PASSWORD_VARIABLE;

  /** Returns a plan that starts the reference controllers wherever they are placed. */
  public static LinkPlan local(LinkKind tcu, LinkKind bcu, Timeouts timeouts) {
    return new LinkPlan(
        Map.of(Role.TCU, tcu, Role.BCU, bcu),
        tcu == LinkKind.MQTT || bcu == LinkKind.MQTT,
        Map.of(),
        null,
        null,
        Topics.DEFAULT_BENCH_ID,
        timeouts,
        Map.of());
  }

  /** Returns a plan for suppliers' units, with the reference controller in any other seat. */
  public static LinkPlan of(Map<Role<?, ?>, Unit> units, Timeouts timeouts) {
    return new LinkPlan(
        Map.of(), false, Map.of(), null, null, Topics.DEFAULT_BENCH_ID, timeouts, units);
  }

  /** Opens the links, telling the user on {@code status} what is being waited for. */
  public Links open(PrintWriter status) throws LinkException {
    Links links = new Links();
    try {
      new LinkOpener(this, links, status).open();
      return links;
    } catch (LinkException | RuntimeException e) {
      links.close();
      throw e;
    }
  }

  List<Role<?, ?>> rolesAt(LinkKind place) {
    return Stream.<Role<?, ?>>of(Role.TCU, Role.BCU)
        .filter(role -> places.get(role) == place)
        .toList();
  }

  /** Returns whether the user gave an address, and so brings the controllers. */
  public boolean hasAddress(LinkKind place) {
    return listening.containsKey(place) || (place == LinkKind.MQTT && outsideBroker != null);
  }

  /** Returns the roles, such as "bcu", whose controller the user brings. */
  public Set<String> ownSeats() {
    return Stream.<Role<?, ?>>of(Role.TCU, Role.BCU)
        .filter(
            role -> units.containsKey(role) || hasAddress(places.getOrDefault(role, LinkKind.SIM)))
        .map(Role::id)
        .collect(Collectors.toSet());
  }

  /** Returns the user's address, or else any free loopback port. */
  public Listening listeningFor(LinkKind place) {
    return listening.getOrDefault(
        place, new Listening(Endpoint.ANY_LOOPBACK, new Access(credentials, null), false));
  }
}
