package io.railhil.bench.run.scenario;

/** Converts between seconds and steps. A step is a whole number of microseconds. */
public record Clock(int stepUs) {
  private static final double US_PER_S = 1e6;

  /** Returns the time of a step. It equals the same time written as a decimal number. */
  public double timeS(long step) {
    return timeUs(step) / US_PER_S;
  }

  public long timeUs(long step) {
    return step * stepUs;
  }

  /** Returns the first step at or after a time. */
  public long stepFrom(double timeS) {
    return (Math.round(timeS * US_PER_S) + stepUs - 1) / stepUs;
  }

  /** Returns the number of whole steps that fit in a time. */
  public long stepsWithin(double timeS) {
    return Math.round(timeS * US_PER_S) / stepUs;
  }

  /** Returns a period as the nearest whole number of steps, at least 1. */
  public int period(double periodS) {
    return (int) Math.max(1, Math.round(periodS * US_PER_S / stepUs));
  }
}
