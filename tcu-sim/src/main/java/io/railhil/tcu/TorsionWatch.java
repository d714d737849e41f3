package io.railhil.tcu;

import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.VehicleData;
import java.util.stream.Stream;

/**
 * Finds an elastic axle vibrating, and lowers the slip that its drive is steered to until it has
 * stopped. The vibration feeds on the falling side of the adhesion curve, so that also brings the
 * wheel back to a sharp peak.
 *
 * <p>It looks for the axle's frequency in the shaft's speed, and for more than noise in the
 * wheels'.
 */
final class TorsionWatch {
  /** Below this speed the pulses come so seldom that their steps look like a vibration. */
  private static final double TELLING_MPS = 1;

  private static final double MEAN_S = 0.02;
  private static final double LISTENING_S = 0.06;
  private static final double SHAFT_MPS = 0.004;
  private static final double SHAFT_OVER_NOISE = 0.4;

  /** This share of a motor's own swing, which is slower, shows at the axle's frequency too. */
  private static final double LEAKING_SHARE = 0.25;

  private static final double WHEEL_MPS = 0.02;
  private static final double WHEEL_OVER_NOISE = 2;
  private static final double LEAP_MPS = 0.4;
  private static final double QUIET_MPS = 0.1;

  /** While no wheel is known to slip, it takes this many times as much. */
  private static final double UNEXPECTED_LEVEL = 1.8;

  /** A motor swings against a wheel that grips if its ripple is this far above the wheel's. */
  private static final double SWING_MPS = 0.01;

  /** A turning wheel with less ripple than this has a stuck sensor, and shows no swing. */
  private static final double STUCK_MPS = 1e-6;

  private static final double SWINGS_BELOW_MPS = 2;
  private static final double SWING_OVER_WHEEL = 2;
  private static final double SWING_REMEMBERED_S = 1;

  /** While it swings, only the wheels tell of a vibration, and it takes this many times as much. */
  private static final double SWINGING_LEVEL = 1.5;

  private static final double FALL_PER_S = 5;
  private static final double RISE_PER_S = 0.25;

  private static final double USUAL_AIM = 0.4;

  /** An axle that slips without vibrating is on a rail whose peak may lie further out. */
  private static final double VENTURE_PER_S = 0.15;

  private static final double VENTURE_AFTER_S = 3;
  private static final double VENTURE_FROM_MPS = 3;
  private static final double VENTURE_TO_MPS = 7;
  private static final double MOST_AIM = 0.8;

  private final int drive;
  private final int[] axles;
  private final double radPerS;
  private final double noiseMps;
  private final double toothShare;
  private final Ripple shaft = new Ripple();
  private final Ripple[] wheels;
  private double inPhaseMps;
  private double quadratureMps;
  private double shaftMps2;
  private double wheelMps2;
  private double swingingS;
  private double calmS = VENTURE_AFTER_S;
  double aim = USUAL_AIM;
  boolean vibrating;

  /** What is left of a speed without its mean and its steady change. */
  private static final class Ripple {
    private double meanMps = Double.NaN;
    private double lagMps;

    /** A vibration grows by degrees, so a leap out of a quiet reading is its sensor's. */
    void skipLeap(double speedMps) {
      meanMps = Math.abs(speedMps - meanMps) > LEAP_MPS ? speedMps : meanMps;
    }

    double step(double speedMps, double gain) {
      meanMps = Double.isNaN(meanMps) ? speedMps : meanMps + gain * (speedMps - meanMps);
      lagMps += gain * (speedMps - meanMps - lagMps);
      return speedMps - meanMps - lagMps;
    }
  }

  TorsionWatch(VehicleData vehicle, int drive, int[] axles) {
    this.drive = drive;
    this.axles = axles;
    radPerS = 2 * Math.PI * vehicle.getAxleTorsionHz();
    noiseMps = vehicle.getSpeedNoiseMps();
    toothShare = vehicle.getToothErrorShare();
    wheels = Stream.generate(Ripple::new).limit(axles.length).toArray(Ripple[]::new);
  }

  /**
   * Returns true while the shaft's speed is not the wheel's, and steering by it would feed a swing.
   */
  boolean swinging() {
    return swingingS > 0;
  }

  void step(TcuSensors in, boolean slipping, double elapsedS) {

    if (in.driveSpeedMps[drive] == 0) {
      // A standing drive tells nothing, and an endless decay would reach slow, subnormal numbers.
      vibrating = false;
      swingingS = 0;
      return;
    }
    double meanGain = elapsedS / (MEAN_S + elapsedS);
    double gain = elapsedS / (LISTENING_S + elapsedS);
    double rippleMps = shaft.step(in.driveSpeedMps[drive], meanGain);
    double angle = radPerS * in.timeUs / 1e6 % (2 * Math.PI);
    inPhaseMps += gain * (2 * rippleMps * StrictMath.cos(angle) - inPhaseMps);
    quadratureMps += gain * (2 * rippleMps * StrictMath.sin(angle) - quadratureMps);
    shaftMps2 += gain * (rippleMps * rippleMps - shaftMps2);
    double squareMps2 = 0;
    boolean quiet = wheelMps2 < QUIET_MPS * QUIET_MPS;
    for (int i = 0; i < axles.length; i++) {
      if (quiet) {
        wheels[i].skipLeap(in.wheelSpeedMps[axles[i]]);
      }
      double ownMps = wheels[i].step(in.wheelSpeedMps[axles[i]], meanGain);
      squareMps2 += ownMps * ownMps / axles.length;
    }
    wheelMps2 += gain * (squareMps2 - wheelMps2);
    double wheelNoiseMps = noiseMps + toothShare * Math.abs(in.driveSpeedMps[drive]);
    double shaftMps = Math.sqrt(inPhaseMps * inPhaseMps + quadratureMps * quadratureMps);
    double wheelLevel = Math.sqrt(wheelMps2) / (WHEEL_MPS + WHEEL_OVER_NOISE * wheelNoiseMps);
    double shaftLevel =
        shaftMps
            / (SHAFT_MPS + SHAFT_OVER_NOISE * wheelNoiseMps + LEAKING_SHARE * Math.sqrt(shaftMps2));
    boolean stuck = in.wheelSpeedMps[axles[0]] != 0 && wheelMps2 < STUCK_MPS * STUCK_MPS;
    boolean swings =
        !stuck
            && Math.abs(in.wheelSpeedMps[axles[0]]) < SWINGS_BELOW_MPS
            && Math.sqrt(shaftMps2)
                > SWING_MPS
                    + WHEEL_OVER_NOISE * wheelNoiseMps
                    + SWING_OVER_WHEEL * Math.sqrt(wheelMps2);
    swingingS = swings ? SWING_REMEMBERED_S : Math.max(0, swingingS - elapsedS);
    double level = swinging() ? wheelLevel / SWINGING_LEVEL : Math.max(shaftLevel, wheelLevel);
    vibrating =
        Math.abs(in.driveSpeedMps[drive]) > TELLING_MPS
            && level > (slipping ? 1 : UNEXPECTED_LEVEL);
    calmS = vibrating ? 0 : calmS + elapsedS;
    double speedMps = Math.abs(in.driveSpeedMps[drive]);
    // Axles that share an inverter cannot each be steered back from the peak.
    boolean venturing =
        slipping
            && axles.length == 1
            && calmS > VENTURE_AFTER_S
            && speedMps > VENTURE_FROM_MPS
            && speedMps < VENTURE_TO_MPS;
    double risePerS = aim < USUAL_AIM ? RISE_PER_S : venturing ? VENTURE_PER_S : -VENTURE_PER_S;
    aim = Limit.clamp(aim + elapsedS * (vibrating ? -FALL_PER_S : risePerS), 0, MOST_AIM);
  }
}
