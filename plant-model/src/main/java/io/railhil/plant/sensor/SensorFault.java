package io.railhil.plant.sensor;

import java.util.SplittableRandom;

/** What is wrong with one sensor. It is sound until a fault begins, and the latest fault counts. */
public final class SensorFault {
  private static final double DROP_OUT_S = 0.1;

  /** The ways in which a sensor fails. */
  public enum Mode {
    /** Keeps the reading that it had. */
    STUCK,
    /** Reads zero. */
    OPEN,
    /** Reads high by the amount. */
    OFFSET,
    /** Reads the amount times too much. */
    GAIN,
    /** Adds Gaussian noise with the amount as its deviation. */
    NOISE,
    /** Reads zero for that share of the time, in spells of 0.1 s. */
    INTERMITTENT
  }

  private final SplittableRandom random;
  private final double stepS;
  private int active;
  private Mode mode = Mode.STUCK;
  private double amount;
  private double stuckAt = Double.NaN;
  private double noise;
  private double spellLeftS;
  private boolean droppedOut;

  public SensorFault(SplittableRandom random, double stepS) {
    this.random = random;
    this.stepS = stepS;
  }

  /** Begins or ends a fault. */
  public void set(Mode how, double howMuch, boolean begins) {
    active += begins ? 1 : -1;
    if (begins) {
      mode = how;
      amount = howMuch;
      stuckAt = Double.NaN;
    }
  }

  public boolean isActive() {
    return active > 0;
  }

  /** Advances one step, so that everything that reads the sensor in a step reads the same. */
  public void step() {
    if (active > 0) {
      noise = random.nextGaussian();
      spellLeftS -= stepS;
      if (spellLeftS <= 0) {
        spellLeftS = DROP_OUT_S;
        droppedOut = random.nextDouble() < amount;
      }
    }
  }

  /** Returns what the sensor gives in place of a sound reading. */
  public double read(double sound) {
    if (active == 0) {
      return sound;
    }
    stuckAt = Double.isNaN(stuckAt) ? sound : stuckAt;
    return switch (mode) {
      case STUCK -> stuckAt;
      case OPEN -> 0;
      case OFFSET -> sound + amount;
      case GAIN -> sound * amount;
      case NOISE -> sound + amount * noise;
      case INTERMITTENT -> droppedOut ? 0 : sound;
    };
  }
}
