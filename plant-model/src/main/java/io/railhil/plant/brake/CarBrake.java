package io.railhil.plant.brake;

import io.railhil.plant.motion.Axle;
import io.railhil.plant.motion.CarBody;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import java.util.List;

/** The brakes of one of the vehicle's own cars: its distributor, load valve and axles. */
final class CarBrake {
  final AxleBrake[] axles;
  private final Distributor distributor;

  private final Car car;
  private final CarBody body;
  private final boolean weighing;
  private final double touchBar;

  /** What the full service and the emergency brake ask of this car at its true mass. */
  double serviceN;

  double emergencyN;
  double indirectFullBar;
  private double serviceAboveTouchBar;

  CarBrake(
      AirBrake brake,
      Car car,
      CarBody body,
      List<Axle> ownAxles,
      Distributor distributor,
      double stepS) {
    this.car = car;
    this.body = body;
    this.distributor = distributor;
    axles =
        ownAxles.stream().map(a -> new AxleBrake(brake, car, a, stepS)).toArray(AxleBrake[]::new);
    weighing = brake.loadWeighing();
    touchBar = brake.cylinders().touchBar();
    weigh();
  }

  /** Sets the load valve to the car's present mass. */
  void weigh() {
    double load = weighing ? body.massKg() / car.hull().massKg() : 1;
    serviceAboveTouchBar = load * (car.friction().serviceBar() - touchBar);
    double emergencyAboveTouchBar = load * (car.friction().emergencyBar() - touchBar);
    indirectFullBar = touchBar + emergencyAboveTouchBar;
    serviceN = load * car.friction().serviceForceN();
    emergencyN = serviceN * emergencyAboveTouchBar / serviceAboveTouchBar;
  }

  void preset(double serviceShare) {
    for (AxleBrake axle : axles) {
      axle.preset(serviceShare > 0 ? touchBar + serviceShare * serviceAboveTouchBar : 0);
    }
  }

  /**
   * Advances one step, and returns the air taken from the main reservoir, in bar litres. The
   * distributor's own reservoir serves its applications once the main one has fallen below it.
   */
  double step(double supplyBar, double springN) {
    double indirectBar = distributor.share() * indirectFullBar;
    double drawnBarL = 0;
    for (AxleBrake axle : axles) {
      drawnBarL += axle.step(indirectBar, supplyBar, springN);
    }
    if (indirectBar > 0 && supplyBar < distributor.reservoirBar()) {
      distributor.draw(drawnBarL);
      return 0;
    }
    return drawnBarL;
  }
}
