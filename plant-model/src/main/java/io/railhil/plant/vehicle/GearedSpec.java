package io.railhil.plant.vehicle;

/** An inverter with rotating motors, each behind a gear. */
public sealed interface GearedSpec extends DriveSpec permits InductionSpec, MagnetSpec {
  /** Below this speed a motor only winds up its shaft. */
  double STANDING_MPS = 0.01;

  int polePairs();

  /** Returns pole pairs times gear ratio over wheel radius. */
  double electricalRadPerM();

  double gearEfficiency();

  /** Returns the teeth of the shaft sensor. */
  default int sensorTeeth() {
    return (int) Math.round(2 * Math.PI * polePairs() / (electricalRadPerM() * pulseM()));
  }

  /**
   * Returns rim force over shaft force. Friction takes from a motor's, and adds to a generator's.
   */
  default double gearFactor(double signedForceN, double speedMps) {
    return signedForceN * speedMps >= 0 || Math.abs(speedMps) < STANDING_MPS
        ? gearEfficiency()
        : 1 / gearEfficiency();
  }
}
