package io.railhil.plant.brake;

import io.railhil.plant.motion.CarBody;
import io.railhil.plant.vehicle.Lag;
import io.railhil.plant.vehicle.TrackBrakeSpec;
import java.util.List;

/**
 * Magnets that the emergency loop lowers onto the rail, past both controllers. Their force follows
 * its curve with a lag, whatever the wheels' adhesion, and is switched off at low speed.
 */
public final class TrackBrake {
  private final TrackBrakeSpec spec;
  private final CarBody[] cars;
  private final double stepS;
  private final double gain;
  private int failures;
  private double share;
  private double forceN;
  private double workJ;

  TrackBrake(TrackBrakeSpec spec, List<CarBody> cars, double stepS) {
    this.spec = spec;
    this.cars = cars.toArray(CarBody[]::new);
    this.stepS = stepS;
    gain = Lag.gain(stepS, spec.lagS());
  }

  /** Begins or ends one cause for the magnets to stay up. */
  public void fail(boolean failed) {
    failures += failed ? 1 : -1;
  }

  void step(boolean emergency, double speedMps) {
    boolean lowered = emergency && failures == 0 && Math.abs(speedMps) > spec.offBelowMps();
    share = Lag.follow(share, lowered ? 1 : 0, gain);
    forceN = share > 0 ? share * spec.force().forceN(speedMps) : 0;
    workJ += forceN * Math.abs(speedMps) * stepS;
    for (CarBody car : cars) {
      car.drag(forceN / cars.length);
    }
  }

  public double forceN() {
    return forceN;
  }

  /** Returns the energy that it has taken from the train. */
  public double workJ() {
    return workJ;
  }
}
