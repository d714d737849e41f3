package io.railhil.bench.run.link;

import io.railhil.bench.files.input.InputException;
import io.railhil.bench.files.unit.Unit;
import io.railhil.bridge.ControllerLink;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.OwnNames;
import io.railhil.bridge.bus.BusLink;
import io.railhil.bridge.fmu.FmuLink;
import io.railhil.bridge.remote.Timeouts;
import io.railhil.plant.assembly.NominalData;
import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.Control;
import io.railhil.proto.Command;
import io.railhil.proto.Role;
import io.railhil.proto.Sensors;
import io.railhil.proto.v1.Setup;
import java.util.List;

/** Opens the link to a supplier's unit. */
public final class UnitLinks {
  private UnitLinks() {}

  /** Returns what the controller of a role would be told of a train. */
  public static Setup setup(Role<?, ?> role, PlantSetup plant) {
    Control control = plant.vehicle().control();
    double periodS = role.equals(Role.TCU) ? control.tcuPeriodS() : control.bcuPeriodS();
    return Setup.newBuilder()
        .setPeriodUs((int) Math.round(periodS * 1e6))
        .setVehicle(NominalData.of(plant))
        .build();
  }

  /** Refuses a bus that would go beyond this machine unless the user allows that. */
  public static void requireAllowed(Unit unit, boolean allowed) {
    if (!allowed && unit.connection() instanceof Unit.OnBus bus) {
      bus.plan()
          .beyondLoopback()
          .ifPresent(
              endpoint -> {
                throw new InputException(
                    unit.source(),
                    endpoint
                        + " is not a loopback address, and this bus has no password; allow it with --allow-anonymous");
              });
    }
  }

  static <S extends Sensors, C extends Command> ControllerLink<S, C> open(
      Role<S, C> role, Unit unit, Timeouts timeouts, Links links) throws LinkException {
    if (unit.connection() instanceof Unit.Model model) {
      FmuLink<S, C> link =
          new FmuLink<>(
              role, unit.plan(model.archive()), unit.identity(), model.archive()::unpack, timeouts);
      links.onClose(link::close);
      return link;
    }
    BusLink<S, C> link =
        new BusLink<>(
            role,
            ((Unit.OnBus) unit.connection()).plan(),
            unit.identity(),
            new OwnNames(unit.ownNames(), List.of()),
            timeouts.connect());
    links.onClose(link::close);
    return link;
  }
}
