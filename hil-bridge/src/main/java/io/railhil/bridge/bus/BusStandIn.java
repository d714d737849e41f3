package io.railhil.bridge.bus;

import io.railhil.bridge.LinkException;
import io.railhil.bridge.unit.Binding;
import io.railhil.bridge.unit.Mapping;
import io.railhil.bridge.unit.SetupValues;
import io.railhil.proto.Command;
import io.railhil.proto.Controller;
import io.railhil.proto.Role;
import io.railhil.proto.Sensors;
import io.railhil.proto.v1.Setup;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * A controller at a unit's end of its bus, on a clock of its own. It starts anew whenever {@link
 * Binding#RUN} changes, with the train's data that the bus then carries. While a message to it has
 * timed out, it takes the emergency loop to be open.
 */
public final class BusStandIn<S extends Sensors, C extends Command> {
  /** Its messages leave this long after its cycle begins. */
  private static final long COMPUTING_NS = 700_000;

  private final Role<S, C> role;
  private final Controller<S, C> controller;
  private final BusPlan plan;
  private final Setup setup;

  public BusStandIn(Role<S, C> role, Controller<S, C> controller, BusPlan plan, Setup setup) {
    this.role = role;
    this.controller = controller;
    this.plan = plan;
    this.setup = setup;
  }

  /**
   * Runs on the calling thread until it is interrupted, telling {@code status} what it is doing.
   */
  public void serve(Consumer<String> status) throws LinkException {
    Mapping mapping = new Mapping(role, plan.bindings(), setup);
    double[] values = mapping.startValues();
    S sensors = role.newSensors(setup.getVehicle());
    C command = role.newCommand(setup.getVehicle());
    long periodNs = setup.getPeriodUs() * 1000L;
    int runAt = plan.bindings().stream().map(Binding::field).toList().indexOf(Binding.RUN);
    double run = Double.NaN;
    boolean heard = false;
    try (BusNode node = new BusNode(plan, true)) {
      status.accept("on the bus, waiting for the bench");
      long startNs = System.nanoTime();
      node.align(COMPUTING_NS);
      for (long cycle = 0;
          !Thread.currentThread().isInterrupted();
          cycle = Math.max(cycle + 1, (System.nanoTime() - startNs) / periodNs)) {
        LockSupport.parkNanos(startNs + cycle * periodNs - System.nanoTime());
        boolean fresh = node.isFresh();
        if (fresh != heard) {
          status.accept(fresh ? "hearing the bench" : "braking: " + node.missing());
          heard = fresh;
        }
        node.get(values);
        double announced = runAt < 0 ? 0 : values[runAt];
        if (announced != run && (fresh || !Double.isNaN(run))) {
          run = announced;
          controller.configure(told(values));
          command.copyFrom(role.newCommand(setup.getVehicle()));
        }
        if (!Double.isNaN(run)) {
          sensors.step = cycle;
          sensors.timeUs = cycle * setup.getPeriodUs();
          sensors.emergency = false;
          mapping.toFields(values, sensors);
          sensors.emergency |= !fresh;
          controller.step(sensors, command);
          mapping.toSignals(command, values);
          node.put(values, 10 * periodNs);
        }
      }
    }
  }

  private Setup told(double[] values) {
    Map<String, Double> fields = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      fields.put(plan.bindings().get(i).field(), plan.bindings().get(i).toField(values[i]));
    }
    return setup.toBuilder().setVehicle(SetupValues.changed(setup.getVehicle(), fields)).build();
  }
}
