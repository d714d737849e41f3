package io.railhil.blocks;

/**
 * One axle's hold on the rail, from its speed and the force put on it.
 *
 * <p>The rail's force is what was applied, less what turned the wheelset faster: F = applied − m
 * du/dt. Once the axle slips, it may have F + m k (wanted slip − slip), which steers the slip to
 * where the adhesion curve is near its peak, whatever that peak is.
 */
final class AxleGrip {
  private static final double FILTER_S = 0.04;
  private static final double STEERING_PER_S = 8;

  /** An engine is slow to regain force, so it gives up no more than this time over its lag. */
  private static final double REGAINED_WITHIN_S = 0.8;

  private static final double SPINNING_MPS = 2.5;

  private static final double WANTED_SLIP_MPS = 0.3;
  private static final double WANTED_CREEP = 0.02;
  private static final double TRIGGER_OVER_WANTED = 1.5;

  /** Above this speed, more slip would take a driven wheel well past the peak of a poor rail. */
  private static final double FASTEST_AIM_MPS = 80;

  /** While a slide is suspected, it shows at this much less slip, which fades above a speed. */
  private static final double SUSPECT_MPS = 0.28;

  private static final double SUSPECT_TO_MPS = 4;

  private static final double CREEPING_OVER_WANTED = 1.5;
  private static final double SWINGS_BELOW_MPS = 2;
  private static final double GRIPPING_SHARE = 0.5;
  private static final double RUNAWAY_FOR_S = 0.15;
  private static final double RELEASED_AFTER_S = 1;
  private static final double GRIPPED_FOR_S = 3;

  private static final double ELASTIC_TRIGGER_SHARE = 0.52;

  /** It is caught sooner still while another axle shows that the rail is poor. */
  private static final double ELASTIC_WARNED_SHARE = 0.35;

  private static final double ELASTIC_RUNAWAY_MPS2 = 1.8;
  private static final double ELASTIC_RELEASED_SHARE = 0.75;
  private static final double ELASTIC_RELEASED_AFTER_S = 4;

  /** Its small slip leaves so little room that noise alone holds back this share of its force. */
  private static final double ELASTIC_NOISE_SHARE = 0.08;

  /** Forces under this share of the axle's weight are none: even leaves give more. */
  private static final double FREE_SHARE = 0.008;

  /**
   * A probe takes this share of the rail's force away, and ends when the rail's has fallen by it.
   */
  private static final double PROBE_RELIEF = 0.35;

  /** A probe that has not ended after this time takes ever more away. */
  private static final double USUAL_PROBE_S = 0.7;

  private static final double LONGEST_PROBE_S = 2;
  private static final double LONGEST_DEEP_PROBE_S = 6;

  /** Noise alone makes the rail's force seem to fall for less than this. */
  private static final double GRIP_CONFIRMED_S = 0.03;

  /** A slow wheel's sensor lags by this way, which makes a vented one seem to grip for as long. */
  private static final double LAG_M = 0.12;

  private static final double LONGEST_LAG_S = 0.2;

  /** A probe starts from the rail's mean force over this time, and not from a peak of noise. */
  private static final double MEAN_RAIL_S = 0.1;

  private static final double FREE_FOR_S = 0.3;
  private static final double UNFORCED_FOR_S = 0.8;

  /** A wheel that rolls with the train is within this of the train's estimated acceleration. */
  private static final double ROLLING_MPS2 = 0.6;

  final SpeedCheck check = new SpeedCheck();
  private final double massKg;
  private final double freeN;
  private final double engineRelief;
  private final ElasticAxle elastic;
  private double filteredMps = Double.NaN;
  private double filteredN;
  private double accelMps2;
  private double meanMps2;
  private double meanRailN;
  private double trainMps2;
  private double runawayS;
  private double unneededS;
  private double unsteeredS;
  private double probeFromN;
  private double probeS;

  private double grippingS;

  /** True if the last probe took the whole force away. */
  boolean deep;

  double speedMps;
  double railN;

  /** How strongly a slide of all the axles is suspected, from 0 to 1. */
  double suspicion;

  /** True while its force is only worked out, and may not be there. */
  boolean forceInDoubt;

  /** True while any axle is limited. */
  boolean warned;

  private double lastLimitN;

  /** 1 if it is pushed forward, −1 if backward, 0 if hardly at all. */
  int push;

  /** The direction in which it is being limited, or 0. */
  int limited;

  /** For how long it has had no force from drive or brake, and none from the rail either. */
  private double unforcedS;

  private double freeS;

  AxleGrip(double massKg, double weightN, double engineLagS) {
    engineRelief = REGAINED_WITHIN_S / engineLagS;
    this.massKg = massKg;
    freeN = FREE_SHARE * weightN;
    elastic = new ElasticAxle(weightN);
  }

  static double triggerMps(double referenceMps) {
    return TRIGGER_OVER_WANTED * wantedMps(referenceMps);
  }

  private static double wantedMps(double referenceMps) {
    return WANTED_SLIP_MPS + WANTED_CREEP * Math.abs(referenceMps);
  }

  /**
   * Judges its sensor by a raw reading. The reference creeps along with the wheels that have a
   * force, so a true reading may lie further from it on the other side.
   */
  void check(double readingMps, double referenceMps, double modelMps2, double elapsedS) {
    double offMps = readingMps - referenceMps;
    double allowedMps =
        (offMps * modelMps2 < 0 ? CREEPING_OVER_WANTED : 1) * wantedMps(referenceMps);
    check.step(readingMps, Math.abs(offMps) < allowedMps, elapsedS);
  }

  /** Estimates the rail's force. A failed sensor's axle is taken to roll with the train. */
  void observe(
      double readingMps,
      double appliedN,
      double referenceMps,
      double referenceMps2,
      double elapsedS) {
    trainMps2 = referenceMps2;
    speedMps = readingMps;

    if (Double.isNaN(filteredMps) || check.failed()) {
      filteredMps = readingMps - trainMps2 * (FILTER_S + elapsedS);
    }
    double gain = elapsedS / (FILTER_S + elapsedS);
    filteredMps += gain * (readingMps - filteredMps);
    filteredN += gain * (appliedN - filteredN);
    // An endless decay would reach subnormal numbers, which are slow.
    filteredMps = Math.abs(filteredMps) < 1e-12 ? 0 : filteredMps;
    filteredN = Math.abs(filteredN) < 1e-9 ? 0 : filteredN;
    accelMps2 = (readingMps - filteredMps) / FILTER_S;
    railN = filteredN - massKg * accelMps2;
    meanRailN += (railN - meanRailN) * elapsedS / (MEAN_RAIL_S + elapsedS);
    meanRailN = Math.abs(meanRailN) < 1e-9 ? 0 : meanRailN;
    meanMps2 += (accelMps2 - meanMps2) * elapsedS / (FREE_FOR_S + elapsedS);
    meanMps2 = Math.abs(meanMps2) < 1e-12 ? 0 : meanMps2;
    push = Math.abs(filteredN) < freeN ? 0 : (int) Math.signum(filteredN);
    boolean free = massKg == 0 || (push == 0 && massKg * Math.abs(accelMps2 - trainMps2) < freeN);
    freeS = free ? freeS + elapsedS : 0;
    unforcedS = push == 0 ? unforcedS + elapsedS : 0;
  }

  /**
   * Noise may hide that the rail's force has gone, but a wheel without a force soon rolls truly.
   */
  boolean rollsFreely() {
    return freeS > FREE_FOR_S
        || (unforcedS > UNFORCED_FOR_S && Math.abs(meanMps2 - trainMps2) < ROLLING_MPS2);
  }

  /**
   * Begins to limit on too much slip, or on an acceleration beyond any that the train could have.
   */
  void decide(
      boolean allowed, double referenceMps, double modelMps2, double doubtMps2, double elapsedS) {
    runawayS = push * (accelMps2 - modelMps2) > doubtMps2 ? runawayS + elapsedS : 0;
    unneededS += elapsedS;
    unsteeredS += elapsedS;
    elastic.step(elapsedS);
    if (!allowed || massKg == 0 || check.failed()) {
      limited = 0;
    } else if (breaksAway(referenceMps, modelMps2)
        || runawayS > RUNAWAY_FOR_S
        || elastic.vibrating) {
      unsteeredS = limited == 0 ? Math.min(unsteeredS, RELEASED_AFTER_S) : unsteeredS;
      limited = push == 0 ? limited : push;
      unneededS = 0;
    } else if (mayBeReleased(referenceMps)) {
      limited = 0;
    }
    probeS = limited == 0 ? 0 : probeS;
  }

  /** An elastic axle keeps its limit for longer, and for as long as it is near the peak. */
  private boolean mayBeReleased(double referenceMps) {
    double slipMps = limited * (speedMps - referenceMps);
    boolean pulling = elastic.present() && limited * referenceMps > 0;
    return pulling
        ? unneededS > ELASTIC_RELEASED_AFTER_S
            && slipMps < ELASTIC_RELEASED_SHARE * aimMps(referenceMps)
        : (unneededS > RELEASED_AFTER_S || lacksAir(referenceMps))
            && slipMps < triggerMps(referenceMps);
  }

  /**
   * A brake that cannot give what is wanted seems held back, although its wheel has long gripped.
   */
  private boolean lacksAir(double referenceMps) {
    return limited * referenceMps < 0 && unsteeredS > GRIPPED_FOR_S;
  }

  private double aimMps(double referenceMps) {
    double onwardMps = limited * referenceMps;
    return elastic.aim * wantedMps(onwardMps > FASTEST_AIM_MPS ? FASTEST_AIM_MPS : referenceMps);
  }

  /**
   * An elastic axle that is driven over the peak vibrates within a moment, so it is caught sooner.
   */
  private boolean breaksAway(double referenceMps, double modelMps2) {
    boolean keen = elastic.keen(push * referenceMps, meanAdhesion());
    double suspectMps =
        suspicion * SUSPECT_MPS / Math.max(1, Math.abs(referenceMps) / SUSPECT_TO_MPS);
    double keenShare = warned ? ELASTIC_WARNED_SHARE : ELASTIC_TRIGGER_SHARE;
    double mostMps = (keen ? keenShare : 1) * triggerMps(referenceMps) - suspectMps;
    return push * (speedMps - referenceMps) > mostMps
        || (keen && push * (accelMps2 - modelMps2) > ELASTIC_RUNAWAY_MPS2);
  }

  /** Returns as much of a force, given as a size and a direction, as the axle may have. */
  double allowN(double wantedN, int direction, double referenceMps) {
    return elastic.easedN(limitedN(wantedN, direction, referenceMps), wantedN);
  }

  private double limitedN(double wantedN, int direction, double referenceMps) {
    if (limited != direction) {
      lastLimitN = 0;
      return wantedN;
    }
    double slipMps = direction * (speedMps - referenceMps);
    double limitN =
        direction * (railN + massKg * trainMps2)
            + (probing()
                ? -(deep ? 1 : probeRelief() * Math.max(1, probeS / USUAL_PROBE_S)) * probeFromN
                : massKg * STEERING_PER_S * (aimMps(referenceMps) - slipMps));
    if (direction * referenceMps >= 0 && slipMps < SPINNING_MPS && !probing()) {
      limitN = Math.max(limitN, Math.max(0, 1 - engineRelief) * direction * railN);
    }
    boolean gripping = slipMps < GRIPPING_SHARE * aimMps(referenceMps);
    if (!elastic.vibrating && !probing() && gripping && Math.abs(referenceMps) < SWINGS_BELOW_MPS) {
      // A wheel that grips lets its motor swing, and steering by that swing would feed it.
      limitN = Math.max(limitN, lastLimitN);
    }
    limitN =
        elastic.limitN(limitN, lastLimitN, Math.min(Math.abs(speedMps), Math.abs(referenceMps)));
    lastLimitN = Math.min(limitN, wantedN);
    if (limitN >= wantedN) {
      return wantedN;
    }
    boolean noise = elastic.present() && !probing() && limitN > (1 - ELASTIC_NOISE_SHARE) * wantedN;
    unneededS = noise ? unneededS : 0;
    unsteeredS = noise || gripping ? unsteeredS : 0;
    return Math.max(0, limitN);
  }

  void watchTorsion(double share, boolean vibrates) {
    elastic.watch(share, vibrates, railN);
  }

  /** An elastic axle that spins on the spot also stands, between its swings. */
  boolean stands() {
    return speedMps == 0 && !elastic.present();
  }

  /** Returns true if its limit has left it without a force although it hardly slips. */
  boolean starved(double referenceMps) {
    return freeS > FREE_FOR_S && Math.abs(speedMps - referenceMps) < triggerMps(referenceMps);
  }

  /** Returns the size of the rail's force, over the axle's weight. */
  double adhesion() {
    return FREE_SHARE * Math.abs(railN) / freeN;
  }

  /** Returns the same without its noise. */
  double meanAdhesion() {
    return FREE_SHARE * Math.abs(meanRailN) / freeN;
  }

  /** Returns the force that uses an adhesion. */
  double forceN(double adhesion) {
    return adhesion * freeN / FREE_SHARE;
  }

  /**
   * Returns true if its limit has lately held its force back in a slip. One that is only on its way
   * back from a probe needs no other.
   */
  boolean heldBack() {
    return limited != 0 && unsteeredS < RELEASED_AFTER_S / 2;
  }

  /** A deep probe takes the whole force away, and not only a share of it. */
  void beginProbe(boolean deeply) {
    deep = deeply;
    probeFromN = Math.max(limited * meanRailN, freeN);
    probeS = Double.MIN_NORMAL;
    grippingS = 0;
  }

  private double probeRelief() {
    return limited * speedMps > 0 ? Math.min(PROBE_RELIEF, engineRelief) : PROBE_RELIEF;
  }

  void endProbe() {
    probeS = 0;
  }

  boolean probing() {
    return probeS > 0;
  }

  /** Returns true once the rail's force has fallen by more than its patches explain. */
  boolean probeTells() {
    return limited * meanRailN < (1 - PROBE_RELIEF / 2) * probeFromN;
  }

  /** Goes on with a probe. Returns true at the moment the wheel has come to grip the rail. */
  boolean probeGrips(double elapsedS) {
    probeFromN = Math.max(probeFromN, limited * meanRailN);
    grippingS = limited * railN < (1 - probeRelief()) * probeFromN ? grippingS + elapsedS : 0;
    double lagS = limited * speedMps < 0 ? Math.min(LONGEST_LAG_S, LAG_M / Math.abs(speedMps)) : 0;
    boolean grips = grippingS > GRIP_CONFIRMED_S + lagS;
    probeS =
        grips || probeS > (deep ? LONGEST_DEEP_PROBE_S : LONGEST_PROBE_S) ? 0 : probeS + elapsedS;
    return grips;
  }
}
