package io.railhil.plant.vehicle;

import org.jspecify.annotations.Nullable;

/**
 * The source of power and the converters between it and the inverters.
 *
 * @param efficiency from the collector or the engine's shaft to a DC link
 */
public record Supply(
    Source source,
    Limits limits,
    Links links,
    double efficiency,
    double auxiliaryW,
    @Nullable Resistor resistor) {
  /** A voltage behind a resistance. */
  public sealed interface Source {
    double resistanceOhm();

    /** Returns its highest voltage without a load. */
    double noLoadV();

    /** Returns the most regenerated power that it takes from the DC links. */
    double receptiveW();
  }

  /** A battery, whose open-circuit voltage is linear in its charge until it is nearly empty. */
  public record Battery(double emptyV, double fullV, double capacityAs, double resistanceOhm)
      implements Source {
    public Battery {
      Require.positive("a battery value", emptyV, capacityAs, resistanceOhm);
      Require.that(fullV > emptyV, "a full battery must have a higher voltage than an empty one");
    }

    @Override
    public double noLoadV() {
      return fullV;
    }

    @Override
    public double receptiveW() {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** A contact line. */
  public record Line(double noLoadV, double resistanceOhm, double receptiveW) implements Source {
    public Line {
      Require.positive("line voltage and resistance", noLoadV, resistanceOhm);
    }
  }

  /**
   * A diesel engine with its generator and rectifier, regulated to the links' voltage.
   *
   * @param powerW at the engine's shaft
   * @param loadUpS the time from idling to full power
   */
  public record Generator(double powerW, double loadUpS, EngineSpec.Fuel fuel, double noLoadV)
      implements Source {
    public Generator {
      Require.positive("a generator value", powerW, loadUpS, noLoadV);
    }

    @Override
    public double resistanceOhm() {
      return 0;
    }

    @Override
    public double receptiveW() {
      return 0;
    }
  }

  /**
   * The brake resistors of all DC links together. At continuousW they settle 50 K below maxC.
   *
   * @param powerW the most that they take
   */
  public record Resistor(double powerW, double continuousW, double timeConstantS, double maxC) {
    public static final double MARGIN_K = 50;

    public Resistor {
      Require.positive(
          "a resistor value",
          powerW,
          continuousW,
          timeConstantS,
          maxC - MARGIN_K - Units.AMBIENT_C);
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

    /** Returns the voltage at which a brake resistor takes what the source does not. */
    public double resistorV() {
      return Math.max(0.97 * clampV, (voltageV + clampV) / 2);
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

  /** Returns what a generator at full power leaves for the DC links. */
  public double generatedW(Generator set) {
    return (set.powerW() - auxiliaryW) * efficiency;
  }

  /** Returns the most regenerated power that has somewhere to go, while the resistor is cool. */
  public double sinkW() {
    return source.receptiveW() + (resistor == null ? 0 : resistor.powerW());
  }
}
