package io.railhil.plant.motion;

import io.railhil.plant.adhesion.Polach;
import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.adhesion.RailHead;
import io.railhil.plant.track.Route;
import io.railhil.plant.vehicle.Require;

/**
 * A wheelset's rotation, as a mass at the rim: m du/dt = drive − contact − brake sgn(u).
 *
 * <p>The contact is far stiffer than the step, so it is taken implicitly, as c (u′ − v′) with the
 * secant c of the present slip. That never overshoots zero slip and settles on Polach's curve. The
 * brake is a reaction: it can stop and hold the wheel, but never turn it.
 */
public sealed class Wheelset extends Axle permits ElasticWheelset {
  double staticLoadN;
  final double massKg;
  private final Polach polach;
  private final Route.Cursor track;
  private final double offsetM;
  private final RailHead head;
  private Rail rail = Rail.DRY;
  private double friction = Rail.DRY.friction();

  double loadN;
  double contactN;
  double carSpeedMps;
  private double gripN;
  private double secantNsPerM;
  double impulseN;
  private double compliance;

  /** A wheelset's rotating mass, its load at rest, and its place behind the train's front. */
  record Mounting(double massKg, double loadN, Route.Cursor track, RailHead head, double offsetM) {}

  Wheelset(Mounting mounting, double speedMps) {
    super(speedMps);
    Require.positive("a wheelset's rotating mass", mounting.massKg());
    head = mounting.head();
    massKg = mounting.massKg();
    staticLoadN = mounting.loadN();
    loadN = staticLoadN;
    track = mounting.track();
    offsetM = mounting.offsetM();
    polach = new Polach(loadN);
    carSpeedMps = speedMps;
  }

  /** Takes another load at rest. */
  final void bear(double atRestN) {
    loadN += atRestN - staticLoadN;
    staticLoadN = atRestN;
    polach.press(atRestN);
  }

  @Override
  public double slipMps() {
    return speedMps - carSpeedMps;
  }

  /** Returns the load on the rail. */
  public double loadN() {
    return loadN;
  }

  /** Returns the rail's force on the wheelset, forward positive. */
  public double contactN() {
    return contactN;
  }

  /** Returns the most that the rail could give it here and now, at the best slip. */
  public double peakN() {
    return loadN * polach.peak(rail, friction, carSpeedMps);
  }

  /** Returns true on any rail but a dry one. */
  public boolean onPoorRail() {
    return rail != Rail.DRY;
  }

  public boolean onNamedRail() {
    return rail.isNamed();
  }

  /** Returns the friction coefficient of the rail under it, without sand or patches. */
  public double plainFriction() {
    return rail.friction() * head.loss().share();
  }

  double kineticJ() {
    return massKg * speedMps * speedMps / 2;
  }

  /** Freezes the contact for the coming step. */
  void prepare(double frontM, double perStep) {
    rail = head.rail(track.at(frontM - offsetM).rail());
    friction = head.friction(rail, frontM - offsetM);
    gripN = friction * loadN;
    freeze(perStep);
  }

  /** Returns the contact force over the slip, if both wheels slipped so. */
  final double secantNsPerM(double slipMps) {
    return loadN * polach.secantSPerM(rail, friction, slipMps, carSpeedMps);
  }

  /** Works out how the step's forces depend on the car's next speed. */
  void freeze(double perStep) {
    secantNsPerM = secantNsPerM(slipMps());
    impulseN = massKg * perStep * speedMps + driveN;
    compliance = 1 / (massKg * perStep + secantNsPerM);
  }

  /** Returns the contact force if the car ends the step at the given speed. */
  double contactAt(double nextCarMps) {
    return secantNsPerM * (speedAt(nextCarMps) - nextCarMps);
  }

  /** Returns how fast {@link #contactAt} falls with the car's speed. */
  double stiffnessAt(double nextCarMps) {
    boolean locked = Math.abs(impulseN + secantNsPerM * nextCarMps) < brakeN;
    return locked ? secantNsPerM : secantNsPerM * (1 - secantNsPerM * compliance);
  }

  /** Returns the least forward force this wheelset can give a car at rest. */
  double leastAtRestN() {
    return spinsAtRest() ? contactAt(0) : Math.max(impulseN - brakeN, -gripN);
  }

  /** Returns the most forward force this wheelset can give a car at rest. */
  double mostAtRestN() {
    return spinsAtRest() ? contactAt(0) : Math.min(impulseN + brakeN, gripN);
  }

  /** Ends a step in which the car moves. Returns the power lost in the brake and the contact. */
  double roll(double nextCarMps) {
    return finish(speedAt(nextCarMps), nextCarMps, contactAt(nextCarMps));
  }

  /** Ends a step in which the car is held, at the given share of the way from least to most. */
  double hold(double share) {
    double leastN = leastAtRestN();
    return spinsAtRest() ? roll(0) : stand(leastN + share * (mostAtRestN() - leastN));
  }

  /** Ends a step standing still, with this force from the rail. */
  double stand(double forceN) {
    return finish(0, 0, forceN);
  }

  private boolean spinsAtRest() {
    return Math.abs(impulseN) - brakeN > gripN;
  }

  private double speedAt(double nextCarMps) {
    double pushN = impulseN + secantNsPerM * nextCarMps;
    return Math.abs(pushN) <= brakeN ? 0 : (pushN - Math.copySign(brakeN, pushN)) * compliance;
  }

  private double finish(double nextMps, double nextCarMps, double forceN) {
    double meanMps = (speedMps + nextMps) / 2;
    double meanSlipMps = meanMps - (carSpeedMps + nextCarMps) / 2;
    speedMps = nextMps;
    carSpeedMps = nextCarMps;
    contactN = forceN;
    return brakeN * Math.abs(meanMps) + forceN * meanSlipMps;
  }
}
