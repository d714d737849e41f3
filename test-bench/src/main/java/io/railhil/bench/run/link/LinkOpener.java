package io.railhil.bench.run.link;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.unit.Unit;
import io.railhil.bridge.ControllerLink;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.mqtt.BenchPresence;
import io.railhil.bridge.mqtt.Broker;
import io.railhil.bridge.mqtt.EmbeddedBroker;
import io.railhil.bridge.mqtt.IdTakenException;
import io.railhil.bridge.remote.RemoteLink;
import io.railhil.bridge.remote.Transport;
import io.railhil.bridge.tcp.TcpListener;
import io.railhil.proto.Command;
import io.railhil.proto.Role;
import io.railhil.proto.Sensors;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Starts the listeners and processes that a plan needs, and hands them to {@link Links}. */
final class LinkOpener {
  /** Longer than two of a waiting controller's attempts to connect. */
  private static final long GATHERING_MS = 500;

  private static final Duration FIRST_ATTEMPT = Duration.ofSeconds(3);

  private final LinkPlan plan;
  private final Links links;
  private final PrintWriter status;

  LinkOpener(LinkPlan plan, Links links, PrintWriter status) {
    this.plan = plan;
    this.links = links;
    this.status = status;
  }

  void open() throws LinkException {
    if (plan.usesBroker()) {
      BenchPresence presence = new BenchPresence(broker(), plan.benchId());
      links.onClose(presence::close);
      links.presence(presence);
      takeId(presence);
      attach(LinkKind.MQTT, presence::connector);
      if (plan.hasAddress(LinkKind.MQTT) && plan.rolesAt(LinkKind.MQTT).isEmpty()) {
        // Someone who forgot the option would take the reference controllers' pass for their own.
        status.println(
            "no controller is expected on this broker; to test one there, add --tcu mqtt or --bcu mqtt");
      }
    }
    List<Role<?, ?>> direct = plan.rolesAt(LinkKind.TCP);
    if (!direct.isEmpty()) {
      TcpListener port =
          TcpListener.start(plan.listeningFor(LinkKind.TCP), direct, status::println);
      links.onClose(port::close);
      attach(LinkKind.TCP, port::connector);
    }
    Unit tcu = plan.units().get(Role.TCU);
    if (tcu != null) {
      links.tcu(UnitLinks.open(Role.TCU, tcu, plan.timeouts(), links));
    }
    Unit bcu = plan.units().get(Role.BCU);
    if (bcu != null) {
      links.bcu(UnitLinks.open(Role.BCU, bcu, plan.timeouts(), links));
    }
    if (plan.hasAddress(LinkKind.TCP)) {
      letClaimantsGather();
    }
  }

  /** Refuses a second bench before it has touched a result, if the broker is there to ask. */
  private void takeId(BenchPresence presence) {
    try {
      presence.announce(Collections.min(List.of(FIRST_ATTEMPT, plan.timeouts().connect())));
    } catch (IdTakenException e) {
      throw new InputException("--bench-id", String.valueOf(e.getMessage()));
    } catch (IOException notYet) {
      presence.close(); // The first run tries again, and reports the cause.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Without this, a short run could be over before a second claimant had tried again. */
  private static void letClaimantsGather() {
    try {
      Thread.sleep(GATHERING_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Broker broker() throws LinkException {
    Broker outside = plan.outsideBroker();
    if (outside != null) {
      return outside;
    }
    EmbeddedBroker embedded =
        EmbeddedBroker.start(plan.listeningFor(LinkKind.MQTT), status::println);
    links.onClose(embedded::close);
    return embedded;
  }

  private void attach(LinkKind place, Function<Role<?, ?>, Transport.Connector> connectors)
      throws LinkException {
    if (plan.rolesAt(place).contains(Role.TCU)) {
      links.tcu(link(Role.TCU, place, connectors.apply(Role.TCU)));
    }
    if (plan.rolesAt(place).contains(Role.BCU)) {
      links.bcu(link(Role.BCU, place, connectors.apply(Role.BCU)));
    }
  }

  private <S extends Sensors, C extends Command> ControllerLink<S, C> link(
      Role<S, C> role, LinkKind place, Transport.Connector connector) throws LinkException {
    String url = connector.toString();
    if (plan.hasAddress(place)) {
      status.println("waiting for a " + role + " controller on " + url);
    } else {
      links.onClose(ControllerProcess.start(role, url, plan.benchId(), plan.credentials())::close);
      status.println("started the reference " + role + " controller on " + url);
    }
    RemoteLink<S, C> link = new RemoteLink<>(role, connector, plan.timeouts());
    links.onClose(link::close);
    return link;
  }
}
