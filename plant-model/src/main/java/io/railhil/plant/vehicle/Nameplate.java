package io.railhil.plant.vehicle;

/**
 * An induction motor's rated point, and a circuit that has it.
 *
 * <p>The gap carries P/(1 − s) at slip s. The stator is taken to lose 1.2 times what the rotor
 * does, and each leakage to be 8 % of V/I. That fixes the admittance across the gap, whose real
 * part gives the rotor's resistance and whose rest gives the magnetising inductance.
 *
 * @param voltageV between lines, RMS
 * @param currentA RMS
 */
public record Nameplate(
    double powerW, double voltageV, double currentA, double frequencyHz, double speedRpm) {
  private static final double STATOR_OVER_ROTOR_LOSS = 1.2;
  private static final double LEAKAGE_SHARE = 0.08;

  /** No more of the motor's reactance than this is either leakage. */
  private static final double MOST_LEAKAGE = 0.2;

  /** A circuit, and its rotor's peak flux at the rated point. */
  public record Fit(MotorCircuit circuit, double fluxWb) {}

  public Nameplate {
    Require.positive("a nameplate value", powerW, voltageV, currentA, frequencyHz, speedRpm);
    double slip = slip(frequencyHz, speedRpm);
    Require.that(
        slip > 0.002 && slip < 0.08,
        "speed_rpm must be 0.2 to 8 % below a synchronous speed, 60 × frequency_hz over the pole pairs");
    double share = powerW / (Math.sqrt(3) * voltageV * currentA);
    Require.that(
        share > 0.5 && share < 0.95 * (1 - slip) / (1 + STATOR_OVER_ROTOR_LOSS * slip),
        "power_kw is %d %% of √3 × voltage_v × current_a, and a motor's is 50 to about 90 %%; is the voltage between lines?"
            .formatted(Math.round(100 * share)));
  }

  private static double slip(double frequencyHz, double speedRpm) {
    return 1 - speedRpm * Math.floor(60 * frequencyHz / speedRpm) / (60 * frequencyHz);
  }

  public int polePairs() {
    return (int) (60 * frequencyHz / speedRpm);
  }

  public Fit fit() {
    double slip = slip(frequencyHz, speedRpm);
    double radPerS = 2 * Math.PI * frequencyHz;
    double gapW = powerW / (1 - slip);
    double gapOhm = gapW / (3 * currentA * currentA);
    double statorOhm = STATOR_OVER_ROTOR_LOSS * slip * gapOhm;
    double wholeOhm = voltageV / Math.sqrt(3) / currentA;
    double reactanceOhm =
        Math.sqrt(wholeOhm * wholeOhm - (gapOhm + statorOhm) * (gapOhm + statorOhm));
    double leakageOhm = Math.min(LEAKAGE_SHARE * wholeOhm, MOST_LEAKAGE * reactanceOhm);
    double gapReactanceOhm = reactanceOhm - leakageOhm;
    double gapOhm2 = gapOhm * gapOhm + gapReactanceOhm * gapReactanceOhm;
    double conductance = gapOhm / gapOhm2;
    double loadOhm =
        (1 + Math.sqrt(1 - Math.pow(2 * conductance * leakageOhm, 2))) / (2 * conductance);
    double susceptance = gapReactanceOhm / gapOhm2 - conductance * leakageOhm / loadOhm;
    return new Fit(
        new MotorCircuit(
            statorOhm,
            slip * loadOhm,
            leakageOhm / radPerS,
            leakageOhm / radPerS,
            1 / (susceptance * radPerS)),
        Math.sqrt(2 * gapW * loadOhm / 3) / radPerS);
  }
}
