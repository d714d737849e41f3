package io.railhil.plant.vehicle;

/**
 * An inverter with strings of linear induction motors.
 *
 * @param circuit one motor's, at rest
 * @param maxCurrentA one motor's, peak
 */
public record LinearSpec(
    MotorCircuit circuit,
    Geometry geometry,
    Wiring wiring,
    Slip slip,
    double inverterEfficiency,
    double maxCurrentA,
    double pulseM)
    implements DriveSpec {
  /** One motor's primary, and its distance from the reaction rail. */
  public record Geometry(double polePitchM, double lengthM, double gapM) {
    public Geometry {
      Require.positive("a linear motor's dimension", polePitchM, lengthM, gapM);
    }

    public double electricalRadPerM() {
      return Math.PI / polePitchM;
    }
  }

  /** How the motors share the inverter. */
  public record Wiring(int inSeries, int inParallel) {
    public Wiring {
      Require.positive("a number of motors", inSeries, inParallel);
    }

    public int motors() {
      return inSeries * inParallel;
    }
  }

  /** The slip frequencies that the TCU is to hold. */
  public record Slip(double poweringHz, double brakingHz) {
    public Slip {
      Require.positive("a slip frequency", poweringHz, brakingHz);
    }
  }

  public LinearSpec {
    Require.positive("a drive value", inverterEfficiency, maxCurrentA, pulseM);
  }

  /** Returns Duncan's f: the share of the magnetising inductance lost at a speed. */
  public double endEffect(double speedMps) {
    double rotorH = circuit.magnetisingH() + circuit.rotorLeakageH();
    double q = geometry.lengthM() * circuit.rotorOhm() / (rotorH * Math.abs(speedMps));
    return (1 - StrictMath.exp(-q)) / q;
  }

  @Override
  public int motors() {
    return wiring.motors();
  }
}
