package io.railhil.benchmarks;

import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.ControllerHost;
import io.railhil.bridge.remote.RemoteLink;
import io.railhil.bridge.remote.Timeouts;
import io.railhil.bridge.remote.Transport;
import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.Release;
import io.railhil.proto.Role;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.DriveData;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.time.Duration;
import java.util.Collections;

/** A locomotive's TCU frames over a whole link, to a controller that computes nothing. */
final class LinkRoundTrip implements RoundTrip, AutoCloseable {
  private static final Duration PATIENT = Duration.ofSeconds(30);
  private static final int AXLES = 4;

  private final RemoteLink<TcuSensors, TcuCommand> link;
  private final Thread controller;
  private final TcuSensors sensors;
  private final TcuCommand command;

  LinkRoundTrip(Transport.Connector benchEnd, Transport.Connector controllerEnd)
      throws LinkException {
    VehicleData vehicle =
        VehicleData.newBuilder()
            .addAllAxles(Collections.nCopies(AXLES, AxleData.getDefaultInstance()))
            .setDrive(DriveData.newBuilder().addAllConverter(Collections.nCopies(AXLES, 0)))
            .build();
    sensors = Role.TCU.newSensors(vehicle);
    sensors.runId = 1;
    command = Role.TCU.newCommand(vehicle);
    controller = new Thread(() -> serve(controllerEnd), "idle controller");
    controller.setDaemon(true);
    controller.start();
    link = new RemoteLink<>(Role.TCU, benchEnd, new Timeouts(PATIENT, PATIENT));
    link.open(Setup.newBuilder().setRunId(sensors.runId).setVehicle(vehicle).build());
  }

  private static void serve(Transport.Connector connector) {
    try {
      new ControllerHost<>(Role.TCU, new Idle(), line -> {}).serve(connector);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns a sensor frame, for a baseline to echo. */
  byte[] frame() {
    return sensors.toMessage().toByteArray();
  }

  @Override
  public void exchange() throws LinkException {
    sensors.step++;
    link.send(sensors);
    link.receive(command);
  }

  @Override
  public void close() {
    controller.interrupt();
    link.close();
  }

  private static final class Idle implements Controller<TcuSensors, TcuCommand> {
    @Override
    public Identity identity() {
      return new Identity("idle", Release.VERSION);
    }

    @Override
    public void configure(Setup setup) {}

    @Override
    public void step(TcuSensors sensors, TcuCommand command) {}
  }
}
