package io.railhil.plant.vehicle;

/**
 * A permanent-magnet motor with one inductance L on both axes, in peak values.
 *
 * <p>At an electrical speed ω, a voltage V allows the stator a flux of Φ = V/ω. So its currents
 * must keep (ψ + L id)² + (L iq)² ≤ Φ², and id² + iq² within the square of the inverter's limit.
 *
 * @param fluxWb the magnets' flux ψ
 */
public record MagnetMotor(double statorOhm, double inductanceH, double fluxWb, double maxA) {
  /** A typical motor loses this share of its rated power in the stator. */
  private static final double LOSS_SHARE = 0.02;

  private static final double SYNCHRONOUS_TOLERANCE = 0.01;

  public MagnetMotor {
    Require.positive("a motor value", statorOhm, inductanceH, fluxWb, maxA);
  }

  /**
   * Returns the motor that has a rated point with no d-axis current. Then P = 3 E I, and V² = (E +
   * R I)² + (ω L I)².
   *
   * @param voltageV between lines, RMS
   * @param currentA RMS
   */
  public static MagnetMotor rated(
      double powerW, double voltageV, double currentA, double frequencyHz, double maxA) {
    double share = powerW / (Math.sqrt(3) * voltageV * currentA);
    Require.that(
        share > 0.5 && share < 0.96,
        "power_kw is %d %% of √3 × voltage_v × current_a, and a motor's is 50 to 96 %%; is the voltage between lines?"
            .formatted(Math.round(100 * share)));
    double radPerS = 2 * Math.PI * frequencyHz;
    double inducedV = powerW / (3 * currentA);
    double inPhaseV = (1 + LOSS_SHARE) * inducedV;
    double acrossV = Math.sqrt(voltageV * voltageV / 3 - inPhaseV * inPhaseV);
    return new MagnetMotor(
        LOSS_SHARE * inducedV / currentA,
        acrossV / (radPerS * currentA),
        Math.sqrt(2) * inducedV / radPerS,
        maxA);
  }

  /** Returns the pole pairs of a motor that turns at a speed on a frequency. */
  public static int polePairs(double frequencyHz, double speedRpm) {
    double exact = 60 * frequencyHz / speedRpm;
    Require.that(
        Math.abs(exact / Math.rint(exact) - 1) < SYNCHRONOUS_TOLERANCE,
        "speed_rpm is %d, and must be a synchronous speed, 60 × frequency_hz over the pole pairs; the nearest is %d"
            .formatted(
                Math.round(speedRpm),
                Math.round(60 * frequencyHz / Math.max(1, Math.rint(exact)))));
    return (int) Math.rint(exact);
  }

  /** Returns Φ, with room for the resistance's voltage. */
  public double statorWb(double maxV, double radPerS) {
    return Math.max(0, maxV - statorOhm * maxA) / Math.max(Math.abs(radPerS), 1);
  }

  /** Returns the most q-axis current that both limits allow. */
  public double mostQ(double statorWb) {
    double fullWb = inductanceH * maxA;
    double bothD =
        (statorWb * statorWb - fluxWb * fluxWb - fullWb * fullWb) / (2 * fluxWb * inductanceH);
    double currentD = Math.min(0, bothD);
    return currentD < -fluxWb / inductanceH
        ? Math.min(maxA, statorWb / inductanceH)
        : Math.sqrt(Math.max(0, maxA * maxA - currentD * currentD));
  }

  /** Returns the least d-axis current, 0 or negative, that makes room for a q-axis current. */
  public double weakeningD(double statorWb, double currentQ) {
    double acrossWb = inductanceH * currentQ;
    double alongWb = Math.sqrt(Math.max(0, statorWb * statorWb - acrossWb * acrossWb));
    return Math.max(-maxA, Math.min(0, (alongWb - fluxWb) / inductanceH));
  }

  /** Returns the power that currents lose in the stator. */
  public double lossW(double currentD, double currentQ) {
    return 1.5 * statorOhm * (currentD * currentD + currentQ * currentQ);
  }
}
