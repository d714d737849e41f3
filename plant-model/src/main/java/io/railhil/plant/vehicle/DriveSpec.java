package io.railhil.plant.vehicle;

/** What one entry of a TCU command controls. */
public sealed interface DriveSpec permits GearedSpec, LinearSpec, EngineSpec {
  /** Returns the travel between two pulses of the drive's speed sensor. */
  double pulseM();

  /** Returns the number of motors in one drive. */
  default int motors() {
    return 1;
  }
}
