package io.railhil.plant.fault;

import io.railhil.plant.vehicle.Derating;

/** One prepared fault. Injecting it twice, or clearing it twice, is the same as once. */
public final class Fault {
  /** What the fault does to the plant when it begins and ends. */
  public interface Effect {
    void set(boolean active);
  }

  private final Effect effect;
  private boolean active;

  public Fault(Effect effect) {
    this.effect = effect;
  }

  /** Returns the effect of scaling something by a factor above 0. */
  static Effect scaling(Derating what, double factor) {
    return begins -> what.set(factor, begins);
  }

  /** Begins the fault. */
  public void inject() {
    set(true);
  }

  /** Ends the fault. */
  public void clear() {
    set(false);
  }

  private void set(boolean wanted) {
    if (active != wanted) {
      active = wanted;
      effect.set(wanted);
    }
  }
}
