package io.railhil.plant.vehicle;

/**
 * An inverter with one geared induction motor, or with one on each of its axles.
 *
 * @param electricalRadPerM pole pairs times gear ratio over wheel radius
 * @param maxCurrentA one motor's, peak
 * @param pulseM travel between two pulses of the shaft sensor
 */
public record InductionSpec(
    MotorCircuit circuit,
    int polePairs,
    double electricalRadPerM,
    double gearEfficiency,
    double inverterEfficiency,
    double ratedFluxWb,
    double maxCurrentA,
    double pulseM,
    int inParallel)
    implements GearedSpec {
  public InductionSpec {
    Require.positive("a drive value", electricalRadPerM, ratedFluxWb, maxCurrentA, pulseM);
    Require.positive("an efficiency", gearEfficiency, inverterEfficiency);
  }

  @Override
  public int motors() {
    return inParallel;
  }
}
