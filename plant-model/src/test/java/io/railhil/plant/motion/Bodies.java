package io.railhil.plant.motion;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.adhesion.RailHead;
import io.railhil.plant.track.Route;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Resistance;
import java.util.List;

/** Small things to move, on a straight and level line. */
final class Bodies {
  static final double STEP_S = 0.001;
  static final Route LINE = Route.uniform(0, Rail.DRY);

  private Bodies() {}

  /** Returns a car that meets no resistance. */
  static Body free(double massKg, double speedMps) {
    Resistance.Quadratic none = new Resistance.Quadratic(0, 0, 0);
    Hull hull = new Hull(massKg, 10, 0, new Resistance(none, none, 0, 0, 0));
    return new Body(
        List.of(new HauledCar(hull, LINE, new RailHead(1, STEP_S), 5)), speedMps, STEP_S);
  }
}
