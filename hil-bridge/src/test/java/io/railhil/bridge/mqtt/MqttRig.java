package io.railhil.bridge.mqtt;

import io.railhil.bridge.ControllerLink;
import io.railhil.bridge.LinkException;
import io.railhil.bridge.remote.ControllerHost;
import io.railhil.bridge.remote.Endpoint;
import io.railhil.bridge.remote.RemoteLink;
import io.railhil.bridge.remote.Timeouts;
import io.railhil.proto.BcuCommand;
import io.railhil.proto.BcuSensors;
import io.railhil.proto.Controller;
import io.railhil.proto.Identity;
import io.railhil.proto.Role;
import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.Setup;
import io.railhil.proto.v1.VehicleData;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What the link's tests share: a one-axle vehicle, and a controller with a memory. */
final class MqttRig {
  static final Duration PATIENT = Duration.ofSeconds(20);
  static final VehicleData VEHICLE =
      VehicleData.newBuilder().addAxles(AxleData.getDefaultInstance()).build();

  private MqttRig() {}

  static Setup setup(long runId) {
    return Setup.newBuilder().setRunId(runId).setPeriodUs(1000).setVehicle(VEHICLE).build();
  }

  static BcuSensors sensors(long runId, long step) {
    BcuSensors sensors = new BcuSensors(VEHICLE);
    sensors.runId = runId;
    sensors.step = step;
    sensors.timeUs = 1000 * step;
    sensors.brake = step + 1;
    return sensors;
  }

  static RemoteLink<BcuSensors, BcuCommand> link(
      Endpoint broker, Topics topics, Duration connect, Duration reply) {
    return new RemoteLink<>(
        Role.BCU, MqttConnector.forBench(broker, topics), new Timeouts(connect, reply));
  }

  /** Runs four steps and returns each brake request. */
  static List<Float> run(ControllerLink<BcuSensors, BcuCommand> link, long runId)
      throws LinkException {
    link.open(setup(runId));
    BcuCommand command = new BcuCommand(VEHICLE);
    List<Float> requests = new ArrayList<>();
    for (int step = 0; step < 4; step++) {
      link.send(sensors(runId, step));
      link.receive(command);
      requests.add(command.brakeRequestN);
    }
    link.finish();
    return requests;
  }

  /** Serves an {@link Adder} until the returned thread is interrupted. */
  static Thread serve(Endpoint broker, Topics topics, List<String> status) {
    Thread thread =
        new Thread(
            () -> {
              try {
                new ControllerHost<>(Role.BCU, new Adder(), status::add)
                    .serve(MqttConnector.forController(broker, topics));
              } catch (InterruptedException e) {
                status.add("stopped");
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Sums the lever in the command itself, so a lost, repeated or left-over cycle shows. */
  static final class Adder implements Controller<BcuSensors, BcuCommand> {
    @Override
    public Identity identity() {
      return new Identity("adder", "1.0");
    }

    @Override
    public void configure(Setup setup) {
      if (setup.getPeriodUs() != 1000) {
        throw new IllegalArgumentException("needs a 1 ms period");
      }
    }

    @Override
    public void step(BcuSensors sensors, BcuCommand command) {
      if (sensors.emergency) {
        throw new IllegalStateException("watchdog");
      }
      command.brakeRequestN += sensors.brake;
    }
  }
}
