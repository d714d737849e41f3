package io.railhil.bench.cli.link;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.input.Suggestions;
import io.railhil.bench.files.unit.Unit;
import io.railhil.bench.files.unit.UnitFiles;
import io.railhil.bench.files.unit.UnitReview;
import io.railhil.bench.run.link.Address;
import io.railhil.bench.run.link.LinkKind;
import io.railhil.bench.run.link.LinkPlan;
import io.railhil.bench.run.link.Links;
import io.railhil.bench.run.link.UnitLinks;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.mqtt.Broker;
import io.railhil.bridge.mqtt.RemoteBroker;
import io.railhil.bridge.remote.Timeouts;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.security.Credentials;
import io.railhil.bridge.security.Listening;
import io.railhil.bridge.security.Tls;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.proto.Role;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the controllers run. */
public final class LinkOptions {
  @Option(
      names = "--tcu",
      paramLabel = "sim|mqtt|tcp|FILE",
      converter = Converters.WhereItRuns.class,
      description =
          "Where the traction controller runs (default: sim, inside the bench). A file is an FMU or a unit file.")
  private Place tcu = Place.SIM;

  @Option(
      names = "--bcu",
      paramLabel = "sim|mqtt|tcp|FILE",
      converter = Converters.WhereItRuns.class,
      description =
          "Where the brake controller runs (default: sim, inside the bench). A file is an FMU or a unit file.")
  private Place bcu = Place.SIM;

  @Mixin private ListenOptions listen = new ListenOptions();

  @Option(
      names = "--broker",
      paramLabel = "mqtt[s]://HOST:PORT",
      converter = Converters.BrokerUrl.class,
      description = "Waits for your controllers on an outside broker.")
  private @Nullable Address broker;

  @Mixin private AccessOptions access = new AccessOptions();

  @Option(
      names = "--connect-timeout",
      paramLabel = "SECONDS",
      converter = Converters.Timeout.class,
      description = "How long to wait for each controller before a run (default: 30).")
  private Duration connectTimeout = Duration.ofSeconds(30);

  @Option(
      names = "--reply-timeout",
      paramLabel = "SECONDS",
      converter = Converters.Timeout.class,
      description = "How long to wait for each command (default: 5).")
  private Duration replyTimeout = Duration.ofSeconds(5);

  private @Nullable Map<Role<?, ?>, Unit> units;

  /** Returns whether the options leave any room for doubt about which controllers ran. */
  public boolean reachOutside() {
    return tcu.kind() != LinkKind.SIM
        || bcu.kind() != LinkKind.SIM
        || broker != null
        || listen.isGiven();
  }

  /** Returns whether a role's controller runs outside the bench. */
  public boolean isOutside(Role<?, ?> role) {
    return (role.equals(Role.TCU) ? tcu : bcu).kind() != LinkKind.SIM;
  }

  /**
   * Returns the roles whose controller the user brings, given whether a broker is needed anyway.
   */
  public Set<String> ownSeats(boolean needsBroker) {
    return plan(needsBroker).ownSeats();
  }

  /** Returns the suppliers' units that the options name, read once. */
  private Map<Role<?, ?>, Unit> units() {
    if (units == null) {
      Map<Role<?, ?>, Unit> read = new LinkedHashMap<>();
      tcu.file().ifPresent(file -> read.put(Role.TCU, UnitFiles.load(file, Role.TCU)));
      bcu.file().ifPresent(file -> read.put(Role.BCU, UnitFiles.load(file, Role.BCU)));
      read.values().forEach(unit -> UnitLinks.requireAllowed(unit, listen.anonymousAllowed));
      units = read;
    }
    return units;
  }

  /**
   * Refuses a unit that does not fit a train or the way of running, and warns of what is doubtful.
   */
  public void review(List<PlantSetup> trains, boolean realTime, PrintWriter status) {
    for (Unit unit : units().values()) {
      if (!realTime && unit.connection() instanceof Unit.OnBus) {
        throw new InputException(
            unit.source(),
            "a unit on a bus keeps its own clock and cannot wait for the bench, so it cannot run in lockstep; it needs a command with --realtime");
      }
      trains.stream()
          .map(train -> UnitLinks.setup(unit.role(), train))
          .distinct()
          .flatMap(setup -> new UnitReview(unit, setup).warnings().stream())
          .distinct()
          .forEach(
              warning ->
                  status.println(Suggestions.printable(unit.source() + ": warning: " + warning)));
    }
  }

  public Duration connectTimeout() {
    return connectTimeout;
  }

  /** Opens the links, telling the user on {@code status} what is being waited for. */
  public Links open(PrintWriter status) throws LinkException {
    return open(status, false);
  }

  /** Opens the links, and a broker too if {@code needsBroker}, even if no controller uses one. */
  public Links open(PrintWriter status, boolean needsBroker) throws LinkException {
    return plan(needsBroker).open(status);
  }

  /** Checks the options against each other and reads their files. It opens no socket. */
  LinkPlan plan(boolean needsBroker) {
    Credentials credentials = access.credentials();
    Tls brokerTls = access.tlsTo(broker);
    Map<LinkKind, Listening> listening = listen.resolve(meaningsOfPlainAddress(), credentials);
    if (listening.containsKey(LinkKind.MQTT) && broker != null) {
      throw new InputException("--listen", "starts a broker, so it cannot go with --broker");
    }
    boolean usesBroker = needsBroker || uses(LinkKind.MQTT);
    // Ignoring the address would pass the reference controllers off as the user's own.
    if (broker != null && !usesBroker) {
      throw unused("--broker", LinkKind.MQTT);
    }
    for (LinkKind place : listening.keySet()) {
      if (!(place == LinkKind.MQTT ? usesBroker : uses(place))) {
        throw unused("--listen", place);
      }
    }
    return new LinkPlan(
        Map.of(Role.TCU, tcu.kind(), Role.BCU, bcu.kind()),
        usesBroker,
        listening,
        broker == null ? null : outsideBroker(broker, new Access(credentials, brokerTls)),
        credentials,
        access.benchId,
        new Timeouts(connectTimeout, replyTimeout),
        units());
  }

  private static Broker outsideBroker(Address address, Access access) {
    try {
      return new RemoteBroker(address.endpoint(), access, RemoteBroker.Client.PAHO);
    } catch (IllegalArgumentException e) {
      throw new InputException("--broker", String.valueOf(e.getMessage()));
    }
  }

  private List<LinkKind> meaningsOfPlainAddress() {
    if (!uses(LinkKind.TCP)) {
      return List.of(LinkKind.MQTT);
    }
    return uses(LinkKind.MQTT) && broker == null
        ? List.of(LinkKind.MQTT, LinkKind.TCP)
        : List.of(LinkKind.TCP);
  }

  private boolean uses(LinkKind place) {
    return tcu.kind() == place || bcu.kind() == place;
  }

  private static InputException unused(String option, LinkKind place) {
    return new InputException(
        option,
        "no controller would use it; add --tcu %s, --bcu %s or both".formatted(place, place));
  }
}
