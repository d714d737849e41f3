package io.railhil.tcu;

import io.railhil.blocks.FrameGap;
import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.DriveData;

/**
 * Slip-frequency vector control of one induction motor.
 *
 * <p>A model of the rotor, fed the measured currents, gives the flux ψ. Then, with k = Lm/Lr:
 *
 * <pre>
 *   iq = torque / (1.5 p k ψ)      slip = k Rr iq / ψ
 *   id = min(what holds rated flux, (√((V/ω)² − (σLs iq)²) − k ψ) / σLs)
 * </pre>
 *
 * The second term is the current that just uses the voltage V, and is all of the field weakening.
 */
final class VectorControl implements DriveControl {

  private static final double FLUX_LOOP_PER_S = 10;
  private static final double MIN_FLUX_SHARE = 0.02;
  private static final double READY_FLUX_SHARE = 0.7;
  private static final double MAX_SLIP_RAD_PER_S = 2 * Math.PI * 20;

  /** After a restart, room is left for this share of a flux that no current shows any more. */
  private static final double UNKNOWN_FLUX_SHARE = 0.55;

  private static final double NEGLIGIBLE_WB = 1e-9;

  private final int index;

  private final double radPerM;
  private final double gearEfficiency;
  private final double statorOhm;
  private final double coupling;
  private final double transientH;
  private final double decayPerS;
  private final double buildOhm;
  private final double ratedWb;
  private final double maxA;
  private final double maxTorqueA;

  private boolean started;
  private double fluxD;
  private double fluxQ;
  private double unknownWb;
  private double askedD;
  private double askedQ;
  private double slipRadPerS;
  private double speedMps;
  private double statorWb;
  private double limitQ;
  private final CurrentWatch currents;

  VectorControl(DriveData drive, int index) {
    this.index = index;
    radPerM = drive.getElectricalRadPerM();
    gearEfficiency = drive.getGearEfficiency();
    statorOhm = drive.getStatorResistanceOhm();
    double rotorH = (double) drive.getMagnetisingH() + drive.getRotorLeakageH();
    coupling = drive.getMagnetisingH() / rotorH;
    transientH = drive.getStatorLeakageH() + coupling * drive.getRotorLeakageH();
    decayPerS = drive.getRotorResistanceOhm() / rotorH;
    buildOhm = coupling * drive.getRotorResistanceOhm();
    ratedWb = drive.getRatedFluxWb();
    maxA = drive.getMaxCurrentA();
    currents = new CurrentWatch(maxA);
    maxTorqueA = remainingA(ratedWb / drive.getMagnetisingH());
  }

  @Override
  public double observe(TcuSensors in, double atMps, double linkV, double elapsedS) {
    speedMps = atMps;
    double currentD = in.fluxCurrentA[index];
    double currentQ = in.torqueCurrentA[index];
    if (!started) {
      // After a reset under way, the motor still has the flux that its current was holding.
      started = true;
      fluxD = Limit.clamp(currentD * buildOhm / decayPerS, 0, ratedWb);
      slipRadPerS = fluxD > 0 ? buildOhm * currentQ / fluxD : 0;
      unknownWb = FrameGap.joinsLate(in) ? UNKNOWN_FLUX_SHARE * (ratedWb - fluxD) : 0;
    }
    unknownWb = unknownWb < NEGLIGIBLE_WB ? 0 : unknownWb / (1 + elapsedS * decayPerS);
    // The implicit step holds over any gap between frames.
    double decay = 1 + elapsedS * decayPerS;
    // An inverter that withholds a braking current withholds its slip too.
    boolean withheld =
        askedQ * speedMps < 0 && currents.isMissing(askedQ * askedQ, currentQ * currentQ);
    double turn = withheld ? 0 : elapsedS * slipRadPerS;
    double d = fluxD + elapsedS * buildOhm * currentD;
    double q = fluxQ + elapsedS * buildOhm * currentQ;
    double scale = 1 / (decay * decay + turn * turn);
    fluxD = (decay * d + turn * q) * scale;
    fluxQ = (decay * q - turn * d) * scale;
    fluxD = Math.abs(fluxD) < NEGLIGIBLE_WB ? 0 : fluxD;
    fluxQ = Math.abs(fluxQ) < NEGLIGIBLE_WB ? 0 : fluxQ;

    currents.step(askedD, askedQ, currentD, currentQ, elapsedS);

    double statorRadPerS = Math.abs(speedMps * radPerM + slipRadPerS) + 1;
    double plannedV = PLANNED_V_PER_LINK_V * linkV - statorOhm * Math.abs(askedQ);
    statorWb = plannedV > 0 ? plannedV / statorRadPerS : 0;
    double pullOutA = statorWb / (transientH * Math.sqrt(2));
    limitQ = Limit.clamp(MAX_SLIP_RAD_PER_S * fluxD / buildOhm, 0, Math.min(maxTorqueA, pullOutA));

    double shaftN = newtonsPerWbA() * (fluxD * currentQ - fluxQ * currentD);
    return shaftN * gearFactor(shaftN);
  }

  @Override
  public double capabilityN(boolean braking) {
    return ready() ? newtonsPerWbA() * fluxD * limitQ * gearEfficiency : 0;
  }

  @Override
  public boolean ready() {
    return fluxD > READY_FLUX_SHARE * Math.min(ratedWb, statorWb / 2);
  }

  @Override
  public boolean unanswered() {
    return currents.unanswered;
  }

  @Override
  public void command(double forceN, TcuCommand out) {
    double fluxWb = Math.max(fluxD, MIN_FLUX_SHARE * ratedWb);
    askedQ = Limit.clamp(forceN / (gearFactor(forceN) * newtonsPerWbA() * fluxWb), -limitQ, limitQ);
    double leakageWb = transientH * askedQ;
    double voltageLimitD =
        (Math.sqrt(statorWb * statorWb - leakageWb * leakageWb) - coupling * fluxD) / transientH;
    double fluxLoopD =
        (decayPerS * fluxD + FLUX_LOOP_PER_S * (ratedWb - unknownWb - fluxD)) / buildOhm;
    double limitD = remainingA(askedQ);
    askedD = Limit.clamp(Math.min(fluxLoopD, voltageLimitD), -limitD, limitD);
    slipRadPerS =
        Limit.clamp(
            (buildOhm * askedQ + FLUX_LOOP_PER_S * fluxQ) / fluxWb,
            -2 * MAX_SLIP_RAD_PER_S,
            2 * MAX_SLIP_RAD_PER_S);
    write(out);
  }

  @Override
  public void probe(TcuCommand out) {
    command(0, out);
  }

  @Override
  public void block(TcuCommand out) {
    askedD = 0;
    askedQ = 0;
    slipRadPerS = 0;
    write(out);
  }

  private void write(TcuCommand out) {
    out.fluxCurrentA[index] = (float) askedD;
    out.torqueCurrentA[index] = (float) askedQ;
    out.slipHz[index] = (float) (slipRadPerS / (2 * Math.PI));
  }

  private double newtonsPerWbA() {
    return 1.5 * radPerM * coupling;
  }

  private double gearFactor(double forceN) {
    return forceN * speedMps >= 0 ? gearEfficiency : 1 / gearEfficiency;
  }

  private double remainingA(double usedA) {
    return usedA * usedA < maxA * maxA ? Math.sqrt(maxA * maxA - usedA * usedA) : 0;
  }
}
