package io.railhil.tcu;

/** Whether traction is given, and if not, why. Earlier modes override later ones. */
enum TractionMode {
  /** The emergency lever is on, or the pipe is vented. */
  EMERGENCY,
  /** An emergency has ended, and the throttle has not been to 0 since. */
  LOCKED_OUT,
  /** A brake is on, a car has landed, or the BCU forbids traction or is silent. */
  INHIBITED,
  /** The reverser is in neutral, has just been thrown, or is against the motion. */
  REVERSING,
  COASTING,
  POWERING
}
