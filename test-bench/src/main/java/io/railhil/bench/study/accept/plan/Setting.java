package io.railhil.bench.study.accept.plan;

/**
 * The train and the line of a scenario, and its speed at the start.
 *
 * @param speedKmh negative when it runs backward
 * @param load the share of its mass that each car carries beyond the nominal one
 * @param uphill the share of the steepest gradient that it can be held and started on, positive if
 *     that rises the way it faces
 * @param direction the reverser at the start
 */
record Setting(double speedKmh, int direction, boolean hauling, double load, double uphill) {
  /** Returns the vehicle alone and at its nominal mass, going forward on the level. */
  static Setting at(double speedKmh) {
    return new Setting(speedKmh, 1, false, 0, 0);
  }

  /** Returns it with another speed, forward positive, and the same reverser. */
  Setting withSpeed(double kmh) {
    return new Setting(kmh, direction, hauling, load, uphill);
  }

  Setting backward() {
    return facing(-1);
  }

  Setting facing(int way) {
    return new Setting(way * Math.abs(speedKmh), way, hauling, load, uphill);
  }

  Setting hauling(boolean cars) {
    return new Setting(speedKmh, direction, cars, load, uphill);
  }

  Setting loaded(double share) {
    return new Setting(speedKmh, direction, hauling, share, uphill);
  }

  Setting uphill(double share) {
    return new Setting(speedKmh, direction, hauling, load, share);
  }
}
