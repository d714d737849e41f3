package io.railhil.plant.supply;

import io.railhil.plant.vehicle.Lag;
import io.railhil.plant.vehicle.Supply;

/**
 * A diesel engine and its generator. The throttle lever is wired to the governor, which raises the
 * power on offer at a steady rate. Fuel power is the idle flow, and shaft power over the
 * efficiency.
 */
public final class GeneratorSet {
  /** The share of its power that an idling engine gives at once. */
  private static final double IDLE_SHARE = 0.15;

  private final Supply.Generator spec;
  private final double fullW;
  private final double sharePerStep;
  private double share = IDLE_SHARE;
  private int failures;

  GeneratorSet(Supply.Generator spec, double fullW, double stepS) {
    this.spec = spec;
    this.fullW = fullW;
    sharePerStep = (1 - IDLE_SHARE) * stepS / spec.loadUpS();
  }

  /** Begins or ends one cause for the engine to stand. */
  public void fail(boolean failed) {
    failures += failed ? 1 : -1;
  }

  void step(double throttle) {
    share =
        failures > 0
            ? IDLE_SHARE
            : Lag.ramp(share, IDLE_SHARE + (1 - IDLE_SHARE) * throttle, sharePerStep, sharePerStep);
  }

  double voltageV() {
    return failures > 0 ? 0 : spec.noLoadV();
  }

  /** Returns the most that it can feed the DC links now. */
  public double offeredW() {
    return failures > 0 ? 0 : share * fullW;
  }

  double fuelW(double shaftW) {
    return failures > 0 ? 0 : spec.fuel().idleW() + shaftW / spec.fuel().efficiency();
  }
}
