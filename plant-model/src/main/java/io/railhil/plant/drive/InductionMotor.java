package io.railhil.plant.drive;

import io.railhil.plant.vehicle.MotorCircuit;

/**
 * An induction motor behind a current-controlled inverter, in the frame the controller turns.
 *
 * <p>With stator current i, rotor flux ψ, rotor and slip frequencies ωr and ωs, k = Lm/Lr, and a
 * resistance Rm in the magnetising branch:
 *
 * <pre>
 *   dψ/dt = −a ψ + b i − j ωs ψ       a = (Rr + Rm)/Lr     b = (Rr Lm − Rm Llr)/Lr
 *   v = Z i + E ψ                     Z = Rs + Rm Llr/Lr + k b + j (ωr + ωs) σLs
 *   torque = 1.5 p k (ψ × i)          E = Rm/Lr − k a + j k ωr
 * </pre>
 *
 * The current loop is far faster than the step, so the current is what was asked for, unless that
 * needs more voltage than there is. Nothing here assumes that the controller's frame lies on the
 * flux: a wrong slip frequency gives the wrong torque.
 */
final class InductionMotor {
  /** Flux below this is none. An endless decay would reach subnormal numbers, which are slow. */
  private static final double NO_FLUX_WB = 1e-12;

  private final MotorCircuit circuit;
  private final double stepS;

  private double rotorOhm;
  private double branchOhm;
  private double magnetisingH;
  private double perRotorH;
  private double zRe;
  private double zIm;
  private double eRe;
  private double eIm;
  double inducedD;
  double inducedQ;
  double coupling;
  double transientH;
  double decayPerS;
  double buildOhm;

  double fluxD;
  double fluxQ;
  double currentD;
  double currentQ;

  /** Torque over pole pairs, which is force over electrical radians per metre. */
  double torqueNm;

  double inputW;
  double lossW;

  InductionMotor(MotorCircuit circuit, double stepS) {
    this.circuit = circuit;
    this.stepS = stepS;
    tune(1, 0);
  }

  /**
   * Sets what changes the circuit.
   *
   * @param rotorFactor rotor resistance over its nominal value
   * @param endEffect Duncan's f for a linear motor; 0 for a rotating one
   */
  void tune(double rotorFactor, double endEffect) {
    rotorOhm = circuit.rotorOhm() * rotorFactor;
    branchOhm = rotorOhm * endEffect;
    magnetisingH = circuit.magnetisingH() * (1 - endEffect);
    perRotorH = 1 / (magnetisingH + circuit.rotorLeakageH());
    coupling = magnetisingH * perRotorH;
    transientH = circuit.statorLeakageH() + coupling * circuit.rotorLeakageH();
    decayPerS = (rotorOhm + branchOhm) * perRotorH;
    buildOhm = (rotorOhm * magnetisingH - branchOhm * circuit.rotorLeakageH()) * perRotorH;
  }

  /** Steps with the inverter running. Currents and the voltage limit are peak values. */
  void feed(double askedD, double askedQ, double rotorRadPerS, double slipRadPerS, double maxV) {
    induce(rotorRadPerS, slipRadPerS);
    limit(askedD, askedQ, maxV);
    conduct(slipRadPerS);
  }

  /** Works out Z, E and the voltage E ψ for the coming step. */
  void induce(double rotorRadPerS, double slipRadPerS) {
    zRe =
        circuit.statorOhm() + branchOhm * circuit.rotorLeakageH() * perRotorH + coupling * buildOhm;
    zIm = (rotorRadPerS + slipRadPerS) * transientH;
    eRe = branchOhm * perRotorH - coupling * decayPerS;
    eIm = coupling * rotorRadPerS;
    inducedD = eRe * fluxD - eIm * fluxQ;
    inducedQ = eRe * fluxQ + eIm * fluxD;
  }

  /** Takes the current that is asked for, or the nearest that the voltage can drive. */
  void limit(double askedD, double askedQ, double maxV) {
    currentD = askedD;
    currentQ = askedQ;
    double voltageD = zRe * askedD - zIm * askedQ + inducedD;
    double voltageQ = zRe * askedQ + zIm * askedD + inducedQ;
    double squareV2 = voltageD * voltageD + voltageQ * voltageQ;
    if (squareV2 > maxV * maxV) {
      double excess = maxV / Math.sqrt(squareV2) - 1;
      addVoltage(excess * voltageD, excess * voltageQ);
    }
  }

  /** Adds the current that a further voltage drives. */
  void addVoltage(double voltageD, double voltageQ) {
    double perOhm2 = 1 / (zRe * zRe + zIm * zIm);
    currentD += perOhm2 * (voltageD * zRe + voltageQ * zIm);
    currentQ += perOhm2 * (voltageQ * zRe - voltageD * zIm);
  }

  /** Steps the flux under the present current. */
  void conduct(double slipRadPerS) {
    double startD = fluxD;
    double startQ = fluxQ;
    advance(slipRadPerS);
    double meanD = (startD + fluxD) / 2;
    double meanQ = (startQ + fluxQ) / 2;
    double cross = meanD * currentQ - meanQ * currentD;
    double dot = meanD * currentD + meanQ * currentQ;
    torqueNm = 1.5 * coupling * cross;
    inputW = 1.5 * (zRe * squareCurrentA2() + eRe * dot + eIm * cross);
    lossW = lossW(meanD, meanQ);
  }

  /** Returns the size of the steady voltage over that of the current. */
  double impedanceOhm(double rotorRadPerS, double slipRadPerS) {
    settle(1, 0, slipRadPerS);
    induce(rotorRadPerS, slipRadPerS);
    return Math.hypot(zRe + inducedD, zIm + inducedQ);
  }

  double fluxWb() {
    return Math.sqrt(fluxD * fluxD + fluxQ * fluxQ);
  }

  /** Goes to the steady state of these currents, as far as flux and losses go. */
  void settle(double d, double q, double slipRadPerS) {
    double scale = buildOhm / (decayPerS * decayPerS + slipRadPerS * slipRadPerS);
    currentD = d;
    currentQ = q;
    fluxD = scale * (decayPerS * d + slipRadPerS * q);
    fluxQ = scale * (decayPerS * q - slipRadPerS * d);
    lossW = lossW(fluxD, fluxQ);
  }

  /** Returns the steady torque at a slip, over pole pairs and the square of the peak current. */
  double torquePerA2(double slipRadPerS) {
    return 1.5
        * coupling
        * buildOhm
        * slipRadPerS
        / (decayPerS * decayPerS + slipRadPerS * slipRadPerS);
  }

  double rmsA() {
    return Math.sqrt(squareCurrentA2() / 2);
  }

  private double lossW(double psiD, double psiQ) {
    return 1.5
        * (circuit.statorOhm() * squareCurrentA2()
            + rotorOhm * squareRotorA2(psiD, psiQ)
            + branchOhm * squareMagnetisingA2(psiD, psiQ));
  }

  /** Steps with the stator open: the flux dies away in the rotor. */
  void coast() {
    boolean dead = Math.abs(fluxD) + Math.abs(fluxQ) < NO_FLUX_WB;
    if (dead) {
      fluxD = 0;
      fluxQ = 0;
    }
    feed(0, 0, 0, 0, Double.MAX_VALUE);
  }

  /** The trapezoidal rule, which is stable at any step and conserves energy. */
  private void advance(double slipRadPerS) {
    double decay = decayPerS * stepS / 2;
    double turn = slipRadPerS * stepS / 2;
    double d = (1 - decay) * fluxD + turn * fluxQ + buildOhm * stepS * currentD;
    double q = (1 - decay) * fluxQ - turn * fluxD + buildOhm * stepS * currentQ;
    double scale = 1 / ((1 + decay) * (1 + decay) + turn * turn);
    fluxD = ((1 + decay) * d + turn * q) * scale;
    fluxQ = ((1 + decay) * q - turn * d) * scale;
    if (Math.abs(fluxQ) < NO_FLUX_WB) {
      fluxQ = 0;
    }
  }

  private double squareCurrentA2() {
    return currentD * currentD + currentQ * currentQ;
  }

  double squareRotorA2(double psiD, double psiQ) {
    double d = (psiD - magnetisingH * currentD) * perRotorH;
    double q = (psiQ - magnetisingH * currentQ) * perRotorH;
    return d * d + q * q;
  }

  double squareMagnetisingA2(double psiD, double psiQ) {
    double d = (psiD + circuit.rotorLeakageH() * currentD) * perRotorH;
    double q = (psiQ + circuit.rotorLeakageH() * currentQ) * perRotorH;
    return d * d + q * q;
  }

  double magnetisingH() {
    return magnetisingH;
  }

  double storedJ() {
    return 0.75 * (fluxD * fluxD + fluxQ * fluxQ) * perRotorH;
  }
}
