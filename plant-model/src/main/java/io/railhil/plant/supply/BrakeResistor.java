package io.railhil.plant.supply;

import io.railhil.plant.vehicle.Lag;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Units;

/**
 * One DC link's brake resistor, as one thermal mass: τ dT/dt = ambient + rise × P − T. At its
 * highest temperature it is switched off, until it has cooled a little.
 */
public final class BrakeResistor {
  private static final double RESET_K = 20;

  private final double powerW;
  private final double riseKPerW;
  private final double maxC;
  private final double gain;
  private double temperatureC = Units.AMBIENT_C;
  private double overheatK;
  private double burningW;
  private boolean tripped;

  BrakeResistor(Supply.Resistor spec, int links, double stepS) {
    powerW = spec.powerW() / links;
    maxC = spec.maxC();
    riseKPerW = (maxC - Supply.Resistor.MARGIN_K - Units.AMBIENT_C) * links / spec.continuousW();
    gain = Lag.gain(stepS, spec.timeConstantS());
  }

  /** Advances one step, and returns as much of the power offered as it takes. */
  double step(double offeredW) {
    tripped = temperatureC() > (tripped ? maxC - RESET_K : maxC);
    burningW = tripped || offeredW < 0 ? 0 : Math.min(offeredW, powerW);
    temperatureC = Lag.follow(temperatureC, Units.AMBIENT_C + riseKPerW * burningW, gain);
    return burningW;
  }

  /** Makes it hotter than its power would, as when its fan has failed; or less so again. */
  public void overheat(double riseK) {
    overheatK += riseK;
  }

  public double temperatureC() {
    return temperatureC + overheatK;
  }

  public double burningW() {
    return burningW;
  }
}
