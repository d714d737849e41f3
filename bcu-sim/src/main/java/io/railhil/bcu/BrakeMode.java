package io.railhil.bcu;

/** Who gives the service brake. */
enum BrakeMode {
  RELEASED,
  /** The electric brake first, and air for the rest. */
  BLENDED,
  /** Air is asked for all of it, and the electric brake gives way as the cylinders fill. */
  TAKING_OVER,
  /** Air alone until the brake is released, since two brakes cannot steer one sliding wheel. */
  AIR_ONLY,
  /** Air alone, on a train that stands. */
  HOLDING
}
