package io.railhil.plant.motion;

import io.railhil.plant.setup.PlantSetup;
import io.railhil.plant.vehicle.Car;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Levitation;
import java.util.Arrays;
import java.util.List;

/**
 * A car hung from the rail by controlled magnets.
 *
 * <p>With x the gap beyond its set value, m x″ = weight + normal force − lift. The lift is weight +
 * m (ω² x + 2 ζ ω x′), within what the magnets can give. A car they cannot carry sinks onto its
 * skids, whose friction then brakes it.
 */
public final class LevitatedCar extends CarBody {
  private static final double DAMPING_RATIO = 0.8;

  private final Levitation spec;
  private final RailBrake[] units;
  private final double stepS;
  private final double radPerS;
  private int failures;
  private boolean lowered;
  private double sinkM;
  private double sinkMps;
  private double normalN;
  private double skidLoadN;

  LevitatedCar(Car car, Hull hull, Levitation spec, PlantSetup setup, double offsetM) {
    super(hull, setup.route(), offsetM);
    this.spec = spec;
    stepS = setup.stepS();
    radPerS = 2 * Math.PI * spec.frequencyHz();
    units = new RailBrake[car.axles()];
    Arrays.setAll(units, i -> new RailBrake(setup.initialSpeedMps()));
  }

  /** Switches the magnets off, or on again. */
  public void lower(boolean wanted) {
    lowered = wanted;
  }

  /** Begins or ends one cause of the magnets' failure. */
  public void fail(boolean failed) {
    failures += failed ? 1 : -1;
  }

  public boolean landed() {
    return skidLoadN > 0;
  }

  public double gapM() {
    return spec.gapM() + sinkM;
  }

  /** Returns the lift that the magnets have to spare, over the car's weight. */
  public double margin() {
    return (maxLiftN() - normalN) / weightN - 1;
  }

  /** Returns the skids' friction, or at rest what it could hold. */
  public double skidN() {
    return spec.skidFriction() * skidLoadN;
  }

  private double maxLiftN() {
    return lowered || failures > 0 ? 0 : spec.maxLiftN();
  }

  @Override
  double activeN() {
    double sumN = super.activeN();
    for (RailBrake unit : units) {
      sumN += unit.driveN;
    }
    return sumN;
  }

  @Override
  double reactionN(double speedMps) {
    double sumN = super.reactionN(speedMps) + skidN();
    for (RailBrake unit : units) {
      sumN += unit.brakeN;
    }
    return sumN;
  }

  @Override
  double inertiaKg() {
    return massKg() + hull.rotatingMassKg();
  }

  @Override
  List<Axle> axles() {
    return List.of(units);
  }

  @Override
  void follow(double speedMps, double accelMps2) {
    normalN = 0;
    for (RailBrake unit : units) {
      unit.speedMps = speedMps;
      normalN += unit.normalN;
    }
    double askedN = weightN + massKg() * radPerS * (radPerS * sinkM + 2 * DAMPING_RATIO * sinkMps);
    double downN = weightN + normalN - Math.max(0, Math.min(askedN, maxLiftN()));
    sinkMps += downN / massKg() * stepS;
    sinkM += sinkMps * stepS;
    double landedM = spec.landedGapM() - spec.gapM();
    skidLoadN = sinkM >= landedM ? Math.max(downN, 0) : 0;
    if (sinkM >= landedM || sinkM < -spec.gapM()) {
      sinkM = sinkM > 0 ? landedM : -spec.gapM();
      sinkMps = 0;
    }
  }
}
