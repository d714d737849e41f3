package io.railhil.plant.signal;

import static io.railhil.plant.vehicle.Units.KMH_PER_MPS;

import io.railhil.plant.adhesion.Rail;
import io.railhil.plant.assembly.Machinery;
import io.railhil.plant.brake.AxleBrake;
import io.railhil.plant.motion.Axle;
import io.railhil.plant.motion.ElasticWheelset;
import io.railhil.plant.motion.Wheelset;
import io.railhil.plant.sensor.SensorFault;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The true state of all the vehicle's wheels together, by which slip and slide control is judged.
 */
public final class WheelSignals {
  /** A wheel is locked below this share of the train's speed. */
  private static final double LOCKED_SHARE = 0.05;

  private static final double MOVING_MPS = 1 / KMH_PER_MPS;

  /** A slide is deep beyond a share of the train's speed, kept between two speeds. */
  private static final double DEEP_SHARE = 0.25;

  private static final double DEEP_FROM_MPS = 30 / KMH_PER_MPS;
  private static final double ALWAYS_DEEP_MPS = 40 / KMH_PER_MPS;

  /** At a low speed, a wheel that lacks this share of it no longer shows it. */
  private static final double LOST_SHARE = 0.4;

  /** A wheel whose sensor was false is sensed again once it has rolled with the train this long. */
  private static final double SENSED_AGAIN_S = 3;

  /** One that goes on slipping or sliding is sensed again after this time. */
  private static final double SENSED_AT_LATEST_S = 10;

  private static final double ROLLING_SLIP_MPS = 0.5;

  private final Machinery plant;
  private final SensorFault[] sensors;
  private final MisledDrives misled;
  private final double[] unsensedS;
  private final double[] lastPerDiameter;
  private final Wheelset[] all;
  private final Wheelset[] driven;
  private final AxleBrake[] brakes;
  private final double[] lockedS;
  private final double[] slidingS;
  private final double[] lostS;
  private final AdhesionUse allUse;
  private final AdhesionUse drivenUse;
  private final double stepS;

  public WheelSignals(Machinery plant, SensorFault[] sensors, MisledDrives misled, double stepS) {
    this.misled = misled;
    this.sensors = sensors;
    this.plant = plant;
    this.stepS = stepS;
    List<Axle> axles = plant.train.axles();
    all = wheelsets(axles.stream());
    driven = wheelsets(plant.vehicle.driveAxles().stream().flatMap(List::stream).map(axles::get));
    brakes = plant.brake.axles().toArray(new AxleBrake[0]);
    lockedS = new double[all.length];
    unsensedS = new double[all.length];
    lastPerDiameter = new double[all.length];
    slidingS = new double[all.length];
    lostS = new double[all.length];
    allUse = new AdhesionUse(all, stepS);
    drivenUse = new AdhesionUse(driven, stepS);
  }

  private static Wheelset[] wheelsets(Stream<Axle> axles) {
    return axles.filter(Wheelset.class::isInstance).toArray(Wheelset[]::new);
  }

  public void step() {
    allUse.step();
    drivenUse.step();
    double speedMps = Math.abs(plant.train.speedMps());
    double deepMps = Math.max(DEEP_FROM_MPS, Math.min(DEEP_SHARE * speedMps, ALWAYS_DEEP_MPS));
    for (int i = 0; i < all.length; i++) {
      boolean locked =
          speedMps > MOVING_MPS && Math.abs(all[i].speedMps()) < LOCKED_SHARE * speedMps;
      lockedS[i] = locked ? lockedS[i] + stepS : 0;
      double slideMps = speedMps - Math.abs(all[i].speedMps());
      slidingS[i] = slideMps > deepMps ? slidingS[i] + stepS : 0;
      boolean lost = speedMps > MOVING_MPS && slideMps > Math.min(deepMps, LOST_SHARE * speedMps);
      lostS[i] = lost ? lostS[i] + stepS : 0;
      // A diameter that changes under way makes the reading leap, as a failing sensor does.
      double perDiameter = all[i].perDiameter().share();
      boolean leapt = lastPerDiameter[i] > 0 && lastPerDiameter[i] != perDiameter;
      lastPerDiameter[i] = perDiameter;
      if (sensors[i].isActive() || leapt) {
        unsensedS[i] = SENSED_AT_LATEST_S;
      } else if (unsensedS[i] > 0) {
        boolean rolling = speedMps > MOVING_MPS && Math.abs(all[i].slipMps()) < ROLLING_SLIP_MPS;
        unsensedS[i] -= rolling ? stepS * SENSED_AT_LATEST_S / SENSED_AGAIN_S : stepS;
      }
    }
  }

  public List<Signal> list() {
    if (all.length == 0) {
      return List.of();
    }
    return List.of(
        new Signal(
            "wheel.slip_kmh",
            "The size of the largest slip or slide",
            () -> largest(all, wheel -> Math.abs(wheel.slipMps())) * KMH_PER_MPS),
        new Signal(
            "wheel.locked_s",
            "The longest that any wheel now locked has been so",
            () -> longestS(lockedS)),
        new Signal(
            "wheel.sliding_s",
            "The longest that any wheel has now slid by over 30 km/h, rising to 40 at speed",
            () -> longestS(slidingS)),
        new Signal(
            "wheel.released_s",
            "The longest that any dump valve has now kept its brake off",
            () -> largest(brakes, AxleBrake::releasedS)),
        new Signal(
            "adhesion.force_kn",
            "Size of the rail's force on the vehicle's own wheels",
            () -> Math.abs(sumKn(all, Wheelset::contactN))),
        new Signal(
            "adhesion.peak_kn",
            "The most that the rail could give them",
            () -> sumKn(all, Wheelset::peakN)),
        new Signal(
            "adhesion.driven_force_kn",
            "Size of the rail's force on the driven wheels",
            () -> Math.abs(sumKn(driven, Wheelset::contactN))),
        new Signal(
            "adhesion.driven_peak_kn",
            "The most that the rail could give them",
            () -> sumKn(driven, Wheelset::peakN)),
        new Signal(
            "adhesion.used_percent",
            "Mean force over mean peak on poor rail, since the force first reached 80 % of it",
            allUse::percent),
        new Signal(
            "adhesion.driven_used_percent", "The same for the driven wheels", drivenUse::percent),
        new Signal("adhesion.sand", "Flow of sand, 0 to 1", plant.railHead::sand));
  }

  /** Returns the signals that cost nothing on a dry rail, for checks that run on any. */
  public List<Signal> further() {
    if (all.length == 0) {
      return List.of();
    }
    WorstPart slip = sensed(i -> misled.hasDriveOf(i) ? 0 : spinMps(all[i]) * KMH_PER_MPS);
    WorstPart locked = sensed(i -> lockedS[i]);
    WorstPart sliding = sensed(i -> slidingS[i]);
    return List.of(
        slip.value(
            "wheel.sensed_slip_kmh",
            "The largest slip that is no slide, among the axles that are read truly and whose drive is not misled"),
        slip.number("wheel.slipping_axle"),
        locked.value("wheel.sensed_locked_s", "wheel.locked_s among the axles that are read truly"),
        locked.number("wheel.locked_axle"),
        sliding.value("wheel.sensed_sliding_s", "wheel.sliding_s among those axles"),
        sliding.number("wheel.sliding_axle"),
        new Signal(
            "wheel.unsensed", "The number of axles that are not among those", this::unsensedCount),
        new Signal(
            "wheel.all_lost_s",
            "The time for which every wheel with a sound sensor has now been in a deep slide, or 40 % slow",
            this::allLostS),
        new Signal(
            "wheel.common_slip_kmh",
            "The size of the smallest slip or slide, among the axles that are read truly",
            this::commonSlipKmh),
        new Signal(
            "wheel.released_axle",
            "The number of the axle that has wheel.released_s, or 0",
            new WorstPart(all.length, i -> brakes[i].releasedS())::number),
        new Signal(
            "rail.own",
            "1 while the first axle is on a rail that is none of the named conditions",
            () -> all[0].onNamedRail() ? 0 : 1),
        new Signal(
            "rail.friction",
            "The friction coefficient under the first axle, without sand or patches",
            all[0]::plainFriction),
        new Signal(
            "rail.peak_kn",
            "adhesion.peak_kn on a slippery rail, and 0 on a dry one",
            () -> poorPeakKn(all)),
        new Signal(
            "rail.driven_peak_kn", "The same for the driven wheels", () -> poorPeakKn(driven)),
        new Signal(
            "rail.braked_peak_kn",
            "The same for the axles whose brake has no fault",
            this::brakedPeakKn),
        new Signal(
            "wheel.torque_percent",
            "The recent peak of any elastic axle's torque, over what a wheel can take from dry rail",
            () ->
                100
                    * largest(
                        driven,
                        wheel ->
                            wheel instanceof ElasticWheelset elastic
                                ? elastic.peakTwistShare()
                                : 0)));
  }

  /** A brake can only bring a wheel between the train's speed and rest, so that is no spin. */
  private static double spinMps(Wheelset wheel) {
    return wheel.slipMps() * wheel.speedMps() > 0 ? Math.abs(wheel.slipMps()) : 0;
  }

  private double unsensedCount() {
    int count = 0;
    for (double timeS : unsensedS) {
      count += timeS > 0 ? 1 : 0;
    }
    return count;
  }

  /** Returns the shortest time of the wheels with a sound sensor, or 0 if there is none. */
  private double allLostS() {
    double shortestS = Double.MAX_VALUE;
    for (int i = 0; i < all.length; i++) {
      shortestS = sensors[i].isActive() ? shortestS : Math.min(shortestS, lostS[i]);
    }
    return shortestS == Double.MAX_VALUE ? 0 : shortestS;
  }

  private double commonSlipKmh() {
    double leastMps = Double.MAX_VALUE;
    for (int i = 0; i < all.length; i++) {
      leastMps = unsensedS[i] > 0 ? leastMps : Math.min(leastMps, Math.abs(all[i].slipMps()));
    }
    return leastMps == Double.MAX_VALUE ? 0 : leastMps * KMH_PER_MPS;
  }

  private WorstPart sensed(IntToDoubleFunction measure) {
    return new WorstPart(all.length, i -> unsensedS[i] > 0 ? 0 : measure.applyAsDouble(i));
  }

  private double poorPeakKn(Wheelset[] wheelsets) {
    for (Wheelset wheelset : all) {
      if (wheelset.onPoorRail() || wheelset.plainFriction() < Rail.DRY.friction()) {
        return sumKn(wheelsets, Wheelset::peakN);
      }
    }
    return 0;
  }

  private static double longestS(double[] timesS) {
    double longestS = 0;
    for (double timeS : timesS) {
      longestS = Math.max(longestS, timeS);
    }
    return longestS;
  }

  private static <T> double largest(T[] parts, ToDoubleFunction<T> value) {
    double largest = 0;
    for (T part : parts) {
      largest = Math.max(largest, value.applyAsDouble(part));
    }
    return largest;
  }

  private static double sumKn(Wheelset[] wheelsets, ToDoubleFunction<Wheelset> forceN) {
    double sumN = 0;
    for (Wheelset wheelset : wheelsets) {
      sumN += forceN.applyAsDouble(wheelset);
    }
    return sumN / 1e3;
  }

  private double brakedPeakKn() {
    double sumN = 0;
    for (int i = 0; i < all.length; i++) {
      sumN += brakes[i].isWorking() ? all[i].peakN() : 0;
    }
    return Math.min(sumN / 1e3, poorPeakKn(all));
  }
}
