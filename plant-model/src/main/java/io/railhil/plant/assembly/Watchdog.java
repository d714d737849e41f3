package io.railhil.plant.assembly;

/** The vehicle's life-sign relay: it trips while either controller has been silent too long. */
public final class Watchdog {
  private final long timeoutSteps;
  private long tcuSilentSteps;
  private long bcuSilentSteps;
  private int bcuFailures;

  public Watchdog(double timeoutS, double stepS) {
    timeoutSteps = Math.max(3, Math.round(timeoutS / stepS));
  }

  public void heardTcu() {
    tcuSilentSteps = 0;
  }

  /** Begins or ends one cause of the BCU's outputs being dead. */
  public void failBcu(boolean failed) {
    bcuFailures += failed ? 1 : -1;
  }

  /** Takes a command as a life sign, and returns whether it reached the vehicle. */
  public boolean heardBcu() {
    bcuSilentSteps = bcuFailures == 0 ? 0 : bcuSilentSteps;
    return bcuFailures == 0;
  }

  public void step() {
    tcuSilentSteps++;
    bcuSilentSteps++;
  }

  public boolean bcuSilent() {
    return bcuSilentSteps > timeoutSteps;
  }

  public boolean tripped() {
    return tcuSilentSteps > timeoutSteps || bcuSilent();
  }
}
