package io.railhil.blocks;

import io.railhil.proto.v1.AxleData;
import io.railhil.proto.v1.DriveKind;
import io.railhil.proto.v1.VehicleData;

/**
 * The train's speed from axles that may all be slipping, and the force that each may have.
 *
 * <p>The reference speed follows the rail's force over the train's inertia, plus a learnt
 * acceleration for gradient, resistance and hauled cars. Axles that grip correct it. When none
 * does, one after another is relieved until it grips, and shows the speed. A sensor that disagrees
 * with the majority while its axle rolls freely has failed.
 */
public final class WheelWatch {
  static final double GRAVITY_MPS2 = 9.81;
  private static final double TRACKING_RAD_PER_S = 2;

  /** Braked wheels that no probe has brought to grip for this long are far behind the train. */
  private static final double LOST_AFTER_S = 2.5;

  /** After a longer gap between cycles, the readings say more than the old reference does. */
  private static final double FORGOTTEN_AFTER_S = 1;

  private static final double PROBE_LEARNING = 0.5;
  private static final double MOST_DRIFT_MPS2 = 1.5;

  /** Wheels that spin are not taken for a train on a steeper descent than gives this. */
  private static final double STEEPEST_MPS2 = 0.35;

  private static final double HELPLESS_FOR_S = 2.5;
  private static final double CLEARLY_MORE = 1.2;

  /** From this level on, a suspicion of a slide counts as borne out when the last grip is lost. */
  private static final double SUSPECTED = 0.5;

  /** No shift can show the slide of the last sensed axle, so it gets this share of the doubt. */
  private static final double LONE_DOUBT_SHARE = 0.5;

  /** The learnt acceleration counts as steady by its mean over this time. */
  private static final double STEADY_S = 1;

  /** Below this speed a brake is not limited, so that the train always comes to be held. */
  private static final double CREEPING_MPS = 0.6;

  private final AxleGrip[] axles;
  private final Smoothing[] speeds;
  private final Smoothing[] forces;

  private final ProbeOrder probes;
  private final TrackBrakeEstimate track;
  private final boolean wheeled;
  private final double bodyKg;
  private final SensorVote vote;
  private final GrippingAxles gripping;
  private final BlindAxles blind = new BlindAxles();
  private final SlideSuspicion suspicion = new SlideSuspicion();
  private final UnseenForces unseen;
  private double referenceMps = Double.NaN;
  private double speedMps;
  private double modelMps2;
  private double learntMps2;
  private double steadyMps2;
  private boolean gripped;
  private double unfixedS;
  private double helplessS;

  private boolean fixedByProbe;

  /** How far the reference has been moved since its last fix, by wheels that it had overtaken. */
  private double boundedMps;

  /**
   * Each axle's speed, and its force from drive and brake, forward positive. The owner fills them.
   */
  public final double[] readingMps;

  public final double[] appliedN;

  /** The most brake force that may be acting beyond those. The owner sets it. */
  public double unknownN;

  /** The owner sets it while it has no force left whose relief could probe an axle. */
  public boolean helpless;

  /** The owner sets it while the parking brake is applied. */
  public boolean parked;

  /** The owner sets it while the emergency loop is open. */
  public boolean emergency;

  public WheelWatch(VehicleData vehicle) {
    axles = new AxleGrip[vehicle.getAxlesCount()];
    wheeled = vehicle.getDrive().getKind() != DriveKind.DRIVE_KIND_LINEAR;
    double rotatingKg = 0;
    for (int i = 0; i < axles.length; i++) {
      AxleData axle = vehicle.getAxles(i);
      long ofCar =
          vehicle.getAxlesList().stream().filter(it -> it.getCar() == axle.getCar()).count();

      double massKg = wheeled ? axle.getRotatingMassKg() : 0;
      axles[i] =
          new AxleGrip(
              massKg,
              GRAVITY_MPS2 * vehicle.getCars(axle.getCar() - 1).getMassKg() / ofCar,
              vehicle.getDrive().getEngineLagS());
      rotatingKg += massKg;
    }
    bodyKg = vehicle.getTrainInertiaKg() - rotatingKg;

    unseen = new UnseenForces(vehicle, bodyKg);
    speeds = new Smoothing[axles.length];
    forces = new Smoothing[axles.length];
    probes = new ProbeOrder(vehicle, axles);
    track = new TrackBrakeEstimate(vehicle.getBrake());
    for (int i = 0; i < axles.length; i++) {
      speeds[i] = new Smoothing(vehicle);
      forces[i] = new Smoothing(vehicle);
    }

    readingMps = new double[axles.length];
    appliedN = new double[axles.length];
    vote = new SensorVote(axles, readingMps);
    gripping = new GrippingAxles(axles);
  }

  /** Runs one cycle on the readings and forces. */
  public void step(boolean protecting, double pipeBar, double elapsedS) {
    helplessS = Math.max(0, helplessS + (helpless && !gripped ? elapsedS : -2 * elapsedS));
    unseen.step(pipeBar, unknownN, parked, elapsedS);
    if (helplessS > HELPLESS_FOR_S || elapsedS > FORGOTTEN_AFTER_S) {
      forget();
    }
    double railN = observe(elapsedS);
    boolean braking = railN * referenceMps < 0;
    decide(protecting, braking, elapsedS);

    AxleGrip best = gripping.best(referenceMps, railN, elapsedS);
    steadyMps2 += (learntMps2 - steadyMps2) * elapsedS / (STEADY_S + elapsedS);
    if (best == null) {
      foresee(braking, railN, elapsedS);
      reckon(elapsedS);
    } else {
      probes.endBeside(best, referenceMps);
      // A limited axle that has come to grip is as good as a probe.
      referenceMps = best.starved(referenceMps) && best.limited != 0 ? best.speedMps : referenceMps;
      follow(best.speedMps, elapsedS);
    }
    gripped = best != null;
    blind.step(axles, elapsedS);
    suspicion.step(
        protecting && wheeled && braking && gripped,
        modelMps2,
        learntMps2,
        unseen.gainedMps2(),
        elapsedS);
    double mostMps2 = unseen.mostMps2(braking);
    learntMps2 = Math.max(-mostMps2, Math.min(mostMps2, learntMps2));
  }

  /** Judges the sensors, moves the reference on by the rail's force, and returns that force. */
  private double observe(double elapsedS) {
    if (Double.isNaN(referenceMps)) {
      referenceMps = median(readingMps);
    }
    double dragAdhesion = Math.signum(referenceMps) * unseen.dragAdhesion();
    double railN = 0;
    for (int i = 0; i < axles.length; i++) {
      axles[i].check(readingMps[i], referenceMps, modelMps2, elapsedS);
      axles[i].observe(
          speeds[i].speedMps(readingMps[i], elapsedS),
          forces[i].step(appliedN[i] - axles[i].forceN(dragAdhesion), elapsedS),
          referenceMps,
          modelMps2 + learntMps2,
          elapsedS);
      railN += axles[i].railN;
      vote.compare(i);
    }
    modelMps2 = (railN + track.step(emergency, referenceMps, elapsedS)) / bodyKg;
    referenceMps += elapsedS > FORGOTTEN_AFTER_S ? 0 : (modelMps2 + learntMps2) * elapsedS;
    referenceMps = vote.outvote(referenceMps);
    vote.condemnSilent(referenceMps);
    return railN;
  }

  /** Decides which axles are to be limited. */
  private void decide(boolean protecting, boolean braking, double elapsedS) {
    double doubtShare = suspicion.level == 1 && vote.hasNoSecond() ? LONE_DOUBT_SHARE : 1;
    boolean warned = gripping.slidingAdhesion() >= 0;
    for (AxleGrip axle : axles) {
      boolean slowing =
          (axle.limited == 0 ? axle.push : axle.limited) * referenceMps < 0
              && axle.speedMps * referenceMps >= 0;
      boolean holding = Math.abs(referenceMps) < CREEPING_MPS && (slowing || axle.stands());
      double doubtMps2 = doubtShare * unseen.nowMps2(braking, axle.push * steadyMps2);
      axle.warned = warned;
      axle.suspicion = braking ? suspicion.level : 0;
      axle.decide(protecting && !holding, referenceMps, modelMps2, doubtMps2, elapsedS);
    }
  }

  /** Sets what the unseen forces are expected to give while no axle grips. */
  private void foresee(boolean braking, double railN, double elapsedS) {
    if (gripped) {
      // What was learnt from wheels that were already sliding is dropped.
      learntMps2 += (steadyMps2 - learntMps2) * (1 - suspicion.level) - suspicion.suspectMps2;
      // A slide that was suspected has taken the reference with it, so a deep probe is due.
      unfixedS = suspicion.level > SUSPECTED ? LOST_AFTER_S : 0;
    }
    if (braking && !fixedByProbe && gripping.slidingAdhesion() > 0) {
      double mostMps2 = unseen.mostOnRailMps2(gripping.slidingAdhesion(), Math.abs(railN) / bodyKg);
      learntMps2 = Math.signum(railN) * Math.min(mostMps2, Math.signum(railN) * learntMps2);
    }
    if (braking && !parked && unseen.dragAdhesion() > 0) {
      // No valve could keep the parking brake from leading the wheels down.
      unfixedS = Math.max(unfixedS, LOST_AFTER_S + elapsedS);
    }
    if (braking && unfixedS > LOST_AFTER_S && learntMps2 * railN > 0) {
      // The drag that was learnt has led the wheels down, so it is given up.
      learntMps2 *= LOST_AFTER_S / (LOST_AFTER_S + elapsedS);
    }
    if (!braking && learntMps2 * Math.signum(railN) > STEEPEST_MPS2) {
      learntMps2 = Math.copySign(STEEPEST_MPS2, railN);
    }
    if (!braking && learntMps2 * railN < 0) {
      learntMps2 *= unseen.remainingShare(elapsedS);
    }
  }

  /** Gives up a reference that cannot be checked, and takes the axles' own speed. */
  private void forget() {
    helplessS = 0;
    referenceMps = Double.NaN;
    unseen.forget();
    for (AxleGrip axle : axles) {
      axle.limited = 0;
    }
  }

  private void follow(double measuredMps, double elapsedS) {
    double errorMps = measuredMps - referenceMps;
    double gain = Math.min(TRACKING_RAD_PER_S * elapsedS, 0.5);
    referenceMps += 2 * gain * errorMps;
    // Wheels that spin up after a lock outrun the reference by more than any gradient does.
    boolean outrun = Math.abs(errorMps) > AxleGrip.triggerMps(referenceMps);
    learntMps2 += outrun ? 0 : gain * TRACKING_RAD_PER_S * errorMps;
    if (measuredMps == 0 && Math.abs(referenceMps) < CREEPING_MPS) {
      // At rest the brakes only react, so their force says nothing of the motion.
      referenceMps = 0;
      learntMps2 = 0;
    }
    speedMps = measuredMps;
    fixedByProbe = false;
    boundedMps = 0;
    unfixedS = 0;
  }

  private void reckon(double elapsedS) {
    unfixedS += elapsedS;
    AxleGrip probe = probes.current();
    if (probe.probing()) {
      boolean good =
          !probe.deep
              && probe.probeTells()
              && gripping.anotherGrips(probe, CLEARLY_MORE, referenceMps);
      if (probe.probeGrips(elapsedS) || good) {
        double driftMps = probe.deep ? 0 : probe.speedMps - referenceMps + boundedMps;
        // A drift that no gradient explains comes from wheels that have found a better rail.
        learntMps2 +=
            Math.abs(driftMps) < MOST_DRIFT_MPS2 * unfixedS
                ? PROBE_LEARNING * driftMps / unfixedS
                : 0;
        probes.found(referenceMps, driftMps);
        boundedMps = 0;
        referenceMps = probe.speedMps;
        fixedByProbe = true;
        probe.limited = gripping.anotherGrips(probe, 1, referenceMps) ? 0 : probe.limited;
        probe.endProbe();
        unfixedS = 0;
      }
    } else if (unfixedS > probes.intervalS) {
      AxleGrip next = probes.next();
      // A probe holds the force back itself, so it must not be all that keeps an axle limited.
      if (next.heldBack()) {
        next.beginProbe(unfixedS > LOST_AFTER_S && next.limited * referenceMps < 0);
      }
    }
    double boundMps = gripping.bounded(referenceMps);
    boundedMps += boundMps - referenceMps;
    referenceMps = vote.hasNone() ? vote.majorityMps() : boundMps;
    speedMps = referenceMps;
  }

  /**
   * Returns the middle value; of two, the one further from zero, since a dead sensor reads zero.
   */
  public double median(double[] values) {
    return vote.median(values);
  }

  /** Returns the train's speed, forward positive: an axle's own reading while one grips. */
  public double speedMps() {
    return speedMps;
  }

  /** Returns as much of a force on an axle, given as a size and a direction, as it may have. */
  public double allowN(int axle, double wantedN, int direction) {
    return axles[axle].check.failed()
        ? Math.min(wantedN, blind.allowN(axles[axle], direction, referenceMps))
        : axles[axle].allowN(wantedN, direction, referenceMps);
  }

  /**
   * Returns the share of its brake that every other axle is to hand to its neighbour, so that a
   * slide which they all share comes to show.
   */
  public double brakeShift() {
    return suspicion.shift();
  }

  /** Returns true if at least half of the axles are limited under power. */
  public boolean mostSpin() {
    int spinning = 0;
    for (AxleGrip axle : axles) {
      spinning += axle.limited * referenceMps > 0 ? 1 : 0;
    }
    return 2 * spinning >= axles.length;
  }

  /** Trusts an axle's reading again, because a second sensor agrees with it. */
  public void vouchFor(int axle) {
    axles[axle].check.acquit();
  }

  /** Says whether the force on an axle is only worked out, and may not be there. */
  public void doubtForce(int axle, boolean doubted) {
    axles[axle].forceInDoubt = doubted;
  }

  /** Returns true if an axle's sensor has failed. */
  public boolean sensorFailed(int axle) {
    return axles[axle].check.failed();
  }

  /** Returns true if any axle's sensor has failed. */
  public boolean sensorFailed() {
    for (AxleGrip axle : axles) {
      if (axle.check.failed()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the acceleration of the wheels in a direction that their forces do not explain, or how
   * far that has lately risen if this is more.
   */
  public double unexplainedMps2(int direction) {
    return direction * learntMps2 + Math.max(0, -direction * suspicion.usualMps2);
  }

  /**
   * Sets the share of the usual slip that an elastic axle is steered to, and says if it vibrates.
   */
  public void watchTorsion(int axle, double share, boolean vibrating) {
    axles[axle].watchTorsion(share, vibrating);
  }
}
