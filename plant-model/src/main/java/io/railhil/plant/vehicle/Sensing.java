package io.railhil.plant.vehicle;

import java.util.SplittableRandom;

/**
 * How far sound sensors fall short of the truth.
 *
 * @param speed of wheels and shafts
 * @param toothError the deviation of each tooth from its place, as a share of the pitch
 * @param pressure of the cylinders
 */
public record Sensing(Channel speed, double toothError, Channel pressure, Channel current) {
  /** Gaussian noise with this deviation, and then rounding to the resolution. Either may be 0. */
  public record Channel(double noise, double resolution) {
    public Channel {
      Require.notNegative("noise and resolution", noise, resolution);
    }

    /** Returns a reading of a true value. */
    public double read(double value, SplittableRandom random) {
      double noisy = noise > 0 ? value + noise * random.nextGaussian() : value;
      return resolution > 0 ? resolution * Math.rint(noisy / resolution) : noisy;
    }

    /** Returns the deviation of a reading. */
    public double deviation() {
      return Math.sqrt(noise * noise + resolution * resolution / 12);
    }
  }

  public Sensing {
    Require.notNegative("tooth error", toothError);
  }
}
