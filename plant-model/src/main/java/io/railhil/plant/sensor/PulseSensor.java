package io.railhil.plant.sensor;

import io.railhil.plant.vehicle.Units;

/**
 * A toothed wheel with a two-channel pick-up, and the timer behind it.
 *
 * <p>Speed is the teeth passed over the time between edges, taken over at least 2 ms on a 0.1 µs
 * clock. So it is an average over the last tooth, and grows older as the wheel slows. While an edge
 * is overdue the reading falls as one tooth over the wait, and below 0.2 km/h it is zero. A tooth
 * that is out of place makes the distance between two edges wrong, once in every turn.
 */
public final class PulseSensor {
  /** The slowest speed that the sensor reports. */
  public static final double MIN_SPEED_MPS = 0.2 / Units.KMH_PER_MPS;

  private static final double MIN_WINDOW_S = 0.002;
  private static final double TICKS_PER_S = 1e7;

  private final double pitchM;
  private final double perPitch;
  private final double stepS;

  /** Where the pick-up is within a tooth, 0 to 1. */
  private double phase = 0.5;

  private final double[] toothErrors;
  private int tooth;
  private double sinceEdgeS;
  private double windowS;
  private double windowTeeth;
  private double measuredMps;

  /** Makes one with true teeth. */
  public PulseSensor(double pitchM, double initialMps, double stepS) {
    this(pitchM, new double[0], initialMps, stepS);
  }

  /** Makes one whose teeth are each ahead of their place by a share of the pitch. */
  public PulseSensor(double pitchM, double[] toothErrors, double initialMps, double stepS) {
    this.toothErrors = toothErrors.clone();
    this.pitchM = pitchM;
    this.stepS = stepS;
    perPitch = 1 / pitchM;
    boolean moving = Math.abs(initialMps) >= MIN_SPEED_MPS;
    measuredMps = moving ? initialMps : 0;
    sinceEdgeS = moving ? pitchM / 2 / Math.abs(initialMps) : pitchM / MIN_SPEED_MPS;
    windowS = sinceEdgeS;
  }

  /** Advances one step at the given true speed. */
  public void step(double speedMps) {
    double teethPerS = speedMps * perPitch;
    phase += teethPerS * stepS;
    sinceEdgeS += stepS;
    windowS += stepS;
    if (phase >= 0 && phase < 1) {
      return;
    }
    double edges = Math.floor(phase);
    phase -= edges;
    sinceEdgeS = (edges > 0 ? phase : phase - 1) / teethPerS;
    windowTeeth += edges;
    double betweenS = windowS - sinceEdgeS;
    if (betweenS >= MIN_WINDOW_S) {
      double meanMps = windowTeeth * pitchM * TICKS_PER_S / Math.rint(betweenS * TICKS_PER_S);
      if (toothErrors.length > 0 && windowTeeth != 0) {
        int next = Math.floorMod(tooth + (int) windowTeeth, toothErrors.length);
        meanMps /= 1 + (toothErrors[next] - toothErrors[tooth]) / windowTeeth;
        tooth = next;
      }
      // After a standstill or a reversal an edge tells the direction, but not yet the speed.
      boolean fresh = Math.abs(meanMps) < MIN_SPEED_MPS || meanMps * measuredMps < 0;
      measuredMps = fresh ? Math.copySign(MIN_SPEED_MPS, edges) : meanMps;
      windowTeeth = 0;
      windowS = sinceEdgeS;
    }
  }

  /** Returns the reading, forward positive. */
  public double speedMps() {
    if (sinceEdgeS * Math.abs(measuredMps) <= pitchM) {
      return measuredMps;
    }
    double boundMps = pitchM / sinceEdgeS;
    return boundMps < MIN_SPEED_MPS ? 0 : Math.copySign(boundMps, measuredMps);
  }
}
