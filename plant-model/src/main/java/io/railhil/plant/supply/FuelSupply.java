package io.railhil.plant.supply;

import io.railhil.plant.drive.Drive;
import java.util.List;

/** The engines' fuel, counted by its energy. It does not run out. */
final class FuelSupply extends PowerSupply {
  private final Drive[] engines;

  FuelSupply(List<Drive> engines, double stepS) {
    super(stepS);
    this.engines = engines.toArray(new Drive[0]);
  }

  @Override
  double feed(double positionM, double throttle, boolean tractionAllowed) {
    double sumW = 0;
    for (Drive engine : engines) {
      engine.step(0, tractionAllowed);
      sumW += engine.inputW();
    }
    return sumW;
  }
}
