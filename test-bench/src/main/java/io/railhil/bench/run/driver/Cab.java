package io.railhil.bench.run.driver;

import io.railhil.plant.Plant;
import io.railhil.plant.cab.Lever;
import io.railhil.plant.signal.Signal;
import io.railhil.plant.vehicle.Units;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** The driver's levers and what the driver feels of the train, read once for each decision. */
final class Cab {
  private final DoubleSupplier position;
  private final DoubleSupplier speed;
  private final DoubleSupplier tractionKn;
  private final DoubleSupplier electricKn;
  private final DoubleSupplier frictionKn;
  private final DoubleSupplier[] axleKn;
  private final DoubleConsumer throttleLever;
  private final DoubleConsumer brakeLever;
  private final DoubleConsumer dynamicLever;

  double frontM;
  double speedMps;
  double tractionN;

  /** The vehicle's own electric and friction brakes. */
  double ownBrakeN;

  double hauledBrakeN;
  double throttle;
  double brake;
  double dynamicBrake;

  Cab(Plant plant, int axles) {
    position = Signal.named(plant.signals(), "train.position_m");
    speed = Signal.named(plant.signals(), "train.speed_kmh");
    tractionKn = Signal.named(plant.signals(), "traction.force_kn");
    electricKn = Signal.named(plant.signals(), "brake.electric_kn");
    frictionKn = Signal.named(plant.signals(), "brake.friction_kn");
    axleKn = new DoubleSupplier[axles];
    Arrays.setAll(axleKn, i -> Signal.named(plant.signals(), "axle." + (i + 1) + ".friction_kn"));
    throttleLever = Lever.named(plant.levers(), "driver.throttle").setter();
    brakeLever = Lever.named(plant.levers(), "driver.brake").setter();
    dynamicLever = Lever.named(plant.levers(), "driver.dynamic_brake").setter();
  }

  void read() {
    frontM = position.getAsDouble();
    speedMps = speed.getAsDouble() / Units.KMH_PER_MPS;
    tractionN = 1e3 * tractionKn.getAsDouble();
    double ownKn = 0;
    for (DoubleSupplier axle : axleKn) {
      ownKn += axle.getAsDouble();
    }
    ownBrakeN = 1e3 * (ownKn + electricKn.getAsDouble());
    hauledBrakeN = Math.max(0, 1e3 * (frictionKn.getAsDouble() - ownKn));
  }

  /** Moves the three levers, each as far as it goes. */
  void set(double newThrottle, double newBrake, double newDynamicBrake) {
    throttle = travel(newThrottle);
    brake = travel(newBrake);
    dynamicBrake = travel(newDynamicBrake);
    throttleLever.accept(throttle);
    brakeLever.accept(brake);
    dynamicLever.accept(dynamicBrake);
  }

  private static double travel(double share) {
    return share > 0 ? Math.min(share, 1) : 0;
  }
}
