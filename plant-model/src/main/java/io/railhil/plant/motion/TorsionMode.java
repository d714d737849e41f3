package io.railhil.plant.motion;

import io.railhil.plant.vehicle.Torsion;

/**
 * One natural vibration of a drivetrain, q″ + 2 ζ ω q′ + ω² q = Σ shape × force. It is stepped
 * exactly for forces that hold through the step, so its frequency does not depend on the step.
 */
final class TorsionMode {
  /** Its shape, scaled to a modal mass of 1: at the motor, and at each wheel. */
  final double motor;

  final double near;
  final double far;

  /** What a unit of modal force adds to the next q′. */
  final double gain;

  private final double squareRadPerS;
  private final double dampingPerS;
  private final double keptShift;
  private final double keptRate;
  double shift;
  double rate;

  TorsionMode(Torsion spec, double massKg, double hz, double damping, double stepS) {
    double radPerS = 2 * Math.PI * hz;
    squareRadPerS = radPerS * radPerS;
    dampingPerS = 2 * damping * radPerS;
    double wheelShare = (1 - spec.motorShare()) / 2;
    double atMotor = 1 / (1 - squareRadPerS * spec.motorShare() / spec.driveSpringPerS2());
    double atFar = 1 / (1 - squareRadPerS * wheelShare / spec.axleSpringPerS2());
    near =
        1
            / Math.sqrt(
                massKg
                    * (spec.motorShare() * atMotor * atMotor + wheelShare * (1 + atFar * atFar)));
    motor = near * atMotor;
    far = near * atFar;
    double dampedRadPerS = radPerS * Math.sqrt(1 - damping * damping);
    double decay = StrictMath.exp(-damping * radPerS * stepS);
    double cosine = decay * StrictMath.cos(dampedRadPerS * stepS);
    gain = decay * StrictMath.sin(dampedRadPerS * stepS) / dampedRadPerS;
    keptShift = cosine + damping * radPerS * gain;
    keptRate = cosine - damping * radPerS * gain;
  }

  /** Returns the next q′ under a modal force. */
  double nextRate(double force) {
    return keptRate * rate + gain * (force - squareRadPerS * shift);
  }

  /** Advances one step, and returns the power lost in its damping. */
  double step(double force) {
    double before = rate;
    double rest = force / squareRadPerS;
    double next = nextRate(force);
    shift = rest + keptShift * (shift - rest) + gain * rate;
    rate = next;
    // An endless decay would reach subnormal numbers, which are slow.
    if (Math.abs(shift) + Math.abs(rate) < 1e-30) {
      shift = 0;
      rate = 0;
    }
    return dampingPerS * (before * before + rate * rate) / 2;
  }

  double energyJ() {
    return (rate * rate + squareRadPerS * shift * shift) / 2;
  }
}
