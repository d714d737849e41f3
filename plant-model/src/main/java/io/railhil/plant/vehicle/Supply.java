package io.railhil.plant.vehicle;

/**
 * The source of power and the converters between it and the inverters.
 *
 * @param efficiency from the collector to a DC link
 */
public record Supply(
    Source source, Limits limits, Links links, double efficiency, double auxiliaryW) {
  /** A voltage behind a resistance. */
  public sealed interface Source {
    double resistanceOhm();
  }

  /** A battery, whose open-circuit voltage is linear in its charge until it is nearly empty. */
  public record Battery(double emptyV, double fullV, double capacityAs, double resistanceOhm)
      implements Source {
    public Battery {
      Require.positive("a battery value", emptyV, capacityAs, resistanceOhm);
      Require.that(fullV > emptyV, "a full battery must have a higher voltage than an empty one");
    }
  }

  /** A contact line, which takes regenerated power if it is receptive. */
  public record Line(double voltageV, double resistanceOhm, boolean receptive) implements Source {
    public Line {
      Require.positive("line voltage and resistance", voltageV, resistanceOhm);
    }
  }

  /** Source voltages between which the vehicle works, and those between which it is not derated. */
  public record Limits(
      double minV, double fullBrakeV, double fullTractionV, double fullUpToV, double maxV) {
    public Limits {
      Require.that(
          minV < Math.min(fullBrakeV, fullTractionV)
              && Math.max(fullBrakeV, fullTractionV) < fullUpToV
              && fullUpToV < maxV,
          "voltages must rise from the lowest, through those for full power, to the highest");
    }

    /** Returns the share of full power that a voltage allows, in traction or in braking. */
    public double share(double voltageV, boolean braking) {
      double low = (voltageV - minV) / ((braking ? fullBrakeV : fullTractionV) - minV);
      double high = (maxV - voltageV) / (maxV - fullUpToV);
      return Math.max(0, Math.min(1, Math.min(low, high)));
    }
  }

  /**
   * The DC links, one to each converter. Above clampV a chopper burns what flows in.
   *
   * @param direct true if a link hangs on a DC source, so that voltageV is only its nominal value
   */
  public record Links(
      int drivesEach, double voltageV, double clampV, double capacitanceF, boolean direct) {
    public Links {
      Require.positive("a DC link value", drivesEach, voltageV, capacitanceF);
      Require.that(clampV > voltageV, "the clamp voltage must be above the DC link voltage");
    }
  }

  public Supply {
    Require.positive("efficiency", efficiency);
    Require.notNegative("auxiliary power", auxiliaryW);
  }

  /** Returns the voltage left of a source that delivers a power through its resistance. */
  public static double terminalV(double sourceV, double resistanceOhm, double powerW) {
    double discriminant = sourceV * sourceV - 4 * resistanceOhm * powerW;
    return sourceV > 0 ? (sourceV + (discriminant > 0 ? Math.sqrt(discriminant) : 0)) / 2 : 0;
  }
}
