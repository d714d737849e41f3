package io.railhil.plant.motion;

import io.railhil.plant.track.Route;
import io.railhil.plant.track.Section;
import io.railhil.plant.vehicle.Hull;
import io.railhil.plant.vehicle.Units;
import java.util.List;

/** A car's mass on its own piece of track, and the forces on it that pass through no wheelset. */
public abstract sealed class CarBody permits WheeledCar, LevitatedCar, HauledCar {
  final Hull hull;
  private double massKg;
  double weightN;

  /** From the train's front to this car's middle. */
  final double offsetM;

  private final Route.Cursor track;
  Section section;
  private double curveN;
  private double dragN;

  CarBody(Hull hull, Route route, double offsetM) {
    this.hull = hull;
    this.offsetM = offsetM;
    massKg = hull.massKg();
    weightN = massKg * Units.GRAVITY_MPS2;
    track = route.cursor();
    section = track.at(-offsetM);
    curveN = weightN * hull.resistance().curveRatio(section.curveRadiusM());
  }

  /** Returns the car's true mass. */
  public final double massKg() {
    return massKg;
  }

  /** Sets what it carries beyond the mass that it started with. */
  void carry(double extraKg) {
    massKg = hull.massKg() + extraKg;
    weightN = massKg * Units.GRAVITY_MPS2;
    curveN = weightN * hull.resistance().curveRatio(section.curveRadiusM());
  }

  /** Returns the distance from the train's front to the car's middle. */
  public final double offsetM() {
    return offsetM;
  }

  /** Sets the force of a brake that acts on the rail itself. */
  public final void drag(double forceN) {
    dragN = forceN;
  }

  final void moveTo(double frontM) {
    Section next = track.at(frontM - offsetM);
    if (next.startM() != section.startM()) {
      section = next;
      curveN = weightN * hull.resistance().curveRatio(section.curveRadiusM());
    }
  }

  /** Returns the forces that can move the car, forward positive. */
  double activeN() {
    return -weightN * section.gradient();
  }

  /** Returns the size of the forces that only resist motion. */
  double reactionN(double speedMps) {
    return hull.resistance().forceN(massKg, speedMps) + curveN + dragN;
  }

  /** Returns the mass that moves at the car's own speed. */
  abstract double inertiaKg();

  /** Responds to the step just taken. */
  void follow(double speedMps, double accelMps2) {}

  List<Axle> axles() {
    return List.of();
  }

  final double potentialJ(double frontM) {
    return weightN * track.heightM(frontM - offsetM);
  }
}
