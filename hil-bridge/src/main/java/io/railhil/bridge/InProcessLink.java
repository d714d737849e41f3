package io.railhil.bridge;

import io.railhil.proto.Command;
import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.Sensors;
import io.railhil.proto.v1.Setup;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls a controller on the loop's own thread. */
public final class InProcessLink<S extends Sensors, C extends Command>
    implements ControllerLink<S, C> {
  private final Controller<S, C> controller;
  private @Nullable S sent;
  private long newestStep = -1;

  public InProcessLink(Controller<S, C> controller) {
    this.controller = controller;
  }

  @Override
  public Identity open(Setup setup) {
    newestStep = -1;
    controller.configure(setup);
    return controller.identity();
  }

  @Override
  public OwnNames names() {
    return OwnNames.of(controller);
  }

  @Override
  public void send(S sensors) {
    if (sensors.step > newestStep) {
      newestStep = sensors.step;
      sent = sensors;
    }
  }

  @Override
  public void receive(C command) {
    S sensors = Objects.requireNonNull(sent);
    command.answer(sensors);
    sent = null;
    controller.step(sensors, command);
  }

  @Override
  public long poll(C command) {
    if (sent == null) {
      return NOTHING;
    }
    receive(command);
    return System.nanoTime();
  }

  @Override
  public void finish() {
    sent = null;
  }
}
