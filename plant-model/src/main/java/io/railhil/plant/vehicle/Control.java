package io.railhil.plant.vehicle;

/**
 * How the vehicle expects to be controlled.
 *
 * @param commandTimeoutS how long either controller may be silent before the safe state
 * @param bcuLeads true if the BCU makes up the blended brake, false if the TCU trims it
 */
public record Control(
    double tcuPeriodS,
    double bcuPeriodS,
    double jerkLimitMps3,
    double commandTimeoutS,
    boolean bcuLeads,
    SoftStop softStop,
    Design design) {
  /** The service demand falls linearly with speed, from all of it at a speed to a share at rest. */
  public record SoftStop(double fromMps, double share) {
    public static final SoftStop NONE = new SoftStop(0, 1);

    /** Returns the share of the demand at a speed. At rest it is whole again. */
    public double at(double speedMps) {
      return speedMps == 0 || Math.abs(speedMps) >= fromMps
          ? 1
          : share + (1 - share) * Math.abs(speedMps) / fromMps;
    }
  }

  /** Makes one in which the TCU trims, without a soft stop, and of the usual design. */
  public Control(
      double tcuPeriodS, double bcuPeriodS, double jerkLimitMps3, double commandTimeoutS) {
    this(
        tcuPeriodS, bcuPeriodS, jerkLimitMps3, commandTimeoutS, false, SoftStop.NONE, Design.USUAL);
  }

  public Control {
    Require.positive("a period or the jerk limit", tcuPeriodS, bcuPeriodS, jerkLimitMps3);
    Require.that(
        commandTimeoutS >= 2 * Math.max(tcuPeriodS, bcuPeriodS),
        "the command timeout must be at least two periods of the slower controller");
  }
}
