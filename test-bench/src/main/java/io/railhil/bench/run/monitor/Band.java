package io.railhil.bench.run.monitor;

import java.util.Locale;

/** A part of the operating range: of speed, of direction or of demand. */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays that are never stored.
public enum Band {
  REST(0),
  CREEPING(0.1),
  LOW(0.35),
  MIDDLE(0.65),
  HIGH(0.9),
  TOP(1.02),
  OVER(Double.POSITIVE_INFINITY),
  FORWARD(Double.NaN),
  BACKWARD(Double.NaN),
  RELEASED(0),
  LIGHT(0.35),
  MEDIUM(0.7),
  FULL(1);

  private static final Band[] ALL = values();

  /** Where it ends, as a share of the top speed or of a lever's travel. */
  final double upTo;

  Band(double upTo) {
    this.upTo = upTo;
  }

  public static Band ofSpeed(double shareOfTop) {
    return from(REST, Math.abs(shareOfTop));
  }

  public static Band ofDemand(double lever) {
    return from(RELEASED, lever);
  }

  private static Band from(Band first, double share) {
    int index = first.ordinal();
    while (share > ALL[index].upTo) {
      index++;
    }
    return ALL[index];
  }

  /** Returns true for a band of speed in which the train moves, up to its top speed. */
  boolean isOfSpeed() {
    return compareTo(CREEPING) >= 0 && compareTo(TOP) <= 0;
  }

  /** Returns the middle of such a band. */
  double middle() {
    return (ALL[ordinal() - 1].upTo + upTo) / 2;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
