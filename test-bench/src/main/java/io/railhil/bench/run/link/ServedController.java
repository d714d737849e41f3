package io.railhil.bench.run.link;

import io.railhil.bcu.ReferenceBcu;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.bus.BusPlan;
import io.railhil.bridge.bus.BusStandIn;
import io.railhil.bridge.mqtt.MqttConnector;
import io.railhil.bridge.mqtt.Topics;
import io.railhil.bridge.remote.ChildJvm;
import io.railhil.bridge.remote.ControllerHost;
import io.railhil.bridge.security.Access;
import io.railhil.bridge.tcp.TcpConnector;
import io.railhil.proto.Role;
import io.railhil.proto.v1.Setup;
import io.railhil.tcu.ReferenceTcu;
import java.util.function.Consumer;

/** A reference controller at the far end of a link, where it stands in for hardware. */
public enum ServedController {
  TCU,
  BCU;

  /** Serves until the thread is interrupted, telling {@code status} what it is doing. */
  public void serve(Address address, Access access, String benchId, Consumer<String> status)
      throws InterruptedException {
    Role<?, ?> role = role();
    ControllerHost<?, ?> host =
        this == TCU
            ? new ControllerHost<>(Role.TCU, new ReferenceTcu(), status)
            : new ControllerHost<>(Role.BCU, new ReferenceBcu(), status);
    host.punctual(ChildJvm.isTunedForRealTime())
        .serve(
            address.place() == LinkKind.TCP
                ? new TcpConnector(address.endpoint(), access, role)
                : MqttConnector.forController(
                    address.endpoint(), access, new Topics(benchId, role)));
  }

  public Role<?, ?> role() {
    return this == TCU ? Role.TCU : Role.BCU;
  }

  /** Plays a unit's end of its bus until the thread is interrupted. */
  public void serve(BusPlan plan, Setup setup, Consumer<String> status) throws LinkException {
    BusStandIn<?, ?> standIn =
        this == TCU
            ? new BusStandIn<>(Role.TCU, new ReferenceTcu(), plan, setup)
            : new BusStandIn<>(Role.BCU, new ReferenceBcu(), plan, setup);
    standIn.serve(status);
  }
}
