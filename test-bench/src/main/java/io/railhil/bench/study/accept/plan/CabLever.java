package io.railhil.bench.study.accept.plan;

import java.util.Locale;

/** The levers that the suite moves. */
enum CabLever {
  THROTTLE,
  BRAKE,
  DYNAMIC_BRAKE,
  PARKING,
  DIRECTION,
  INDIRECT_BRAKE,
  EMERGENCY,
  WHEEL_PROTECTION;

  /** Returns its key under a scenario's {@code initial}. */
  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
