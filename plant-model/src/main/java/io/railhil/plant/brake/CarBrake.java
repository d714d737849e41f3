package io.railhil.plant.brake;

import io.railhil.plant.motion.Axle;
import io.railhil.plant.vehicle.AirBrake;
import io.railhil.plant.vehicle.Car;
import java.util.List;

/** The brakes of one of the vehicle's own cars: its distributor, load valve and axles. */
final class CarBrake {
  final AxleBrake[] axles;
  private final Distributor distributor;

  /** What the full service and the emergency brake ask of this car at its true mass. */
  final double serviceN;

  final double emergencyN;

  private final double touchBar;
  private final double serviceAboveTouchBar;
  final double indirectFullBar;

  CarBrake(
      AirBrake brake,
      Car car,
      double massKg,
      List<Axle> ownAxles,
      Distributor distributor,
      double stepS) {
    this.distributor = distributor;
    axles =
        ownAxles.stream().map(a -> new AxleBrake(brake, car, a, stepS)).toArray(AxleBrake[]::new);
    double load = brake.loadWeighing() ? massKg / car.hull().massKg() : 1;
    touchBar = brake.cylinders().touchBar();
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
