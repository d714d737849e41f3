package io.railhil.plant.vehicle;

/** An induction motor's T circuit, per phase. */
public record MotorCircuit(
    double statorOhm,
    double rotorOhm,
    double statorLeakageH,
    double rotorLeakageH,
    double magnetisingH) {
  public MotorCircuit {
    Require.positive(
        "a circuit value", statorOhm, rotorOhm, statorLeakageH, rotorLeakageH, magnetisingH);
  }

  /** Returns the one motor that behaves as so many in parallel. */
  public MotorCircuit inParallel(int motors) {
    return new MotorCircuit(
        statorOhm / motors,
        rotorOhm / motors,
        statorLeakageH / motors,
        rotorLeakageH / motors,
        magnetisingH / motors);
  }
}
