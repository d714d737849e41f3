package io.railhil.tcu;

import io.railhil.proto.TcuCommand;
import io.railhil.proto.TcuSensors;
import io.railhil.proto.v1.DriveData;

/**
 * Current control of one permanent-magnet motor. With the stator's flux Φ = V/ω:
 *
 * <pre>
 *   iq = torque / (1.5 p ψ)      id = min(0, (√(Φ² − (L iq)²) − ψ) / L)
 * </pre>
 *
 * A current that is −j ω ψ/(R + j ω L), whatever is asked, is that of a short.
 */
final class MagnetControl implements DriveControl {
  /** Currents are compared in these shares of the inverter's limit. */
  private static final double PROBE_SHARE = 0.1;

  private static final double TELLING_SHARE = 0.02;

  /** A current is a short's if it is this much nearer to that than to the one asked for. */
  private static final double NEARER = 0.2;

  private static final double SHORT_CONFIRMED_S = 0.03;

  private final int index;
  private final double radPerM;
  private final double gearEfficiency;
  private final double statorOhm;
  private final double inductanceH;
  private final double fluxWb;
  private final double maxA;
  private final CurrentWatch currents;
  private double speedMps;
  private double statorWb;
  private double limitQ;
  private double askedD;
  private double askedQ;
  private double shortS;

  MagnetControl(DriveData drive, int index) {
    this.index = index;
    radPerM = drive.getElectricalRadPerM();
    gearEfficiency = drive.getGearEfficiency();
    statorOhm = drive.getStatorResistanceOhm();
    inductanceH = drive.getStatorLeakageH();
    fluxWb = drive.getRatedFluxWb();
    maxA = drive.getMaxCurrentA();
    currents = new CurrentWatch(maxA);
  }

  @Override
  public double observe(TcuSensors in, double atMps, double linkV, double elapsedS) {
    speedMps = atMps;
    double currentD = in.fluxCurrentA[index];
    double currentQ = in.torqueCurrentA[index];
    currents.step(askedD, askedQ, currentD, currentQ, elapsedS);
    shortS = shorted() || isShort(currentD, currentQ) ? shortS + elapsedS : 0;

    double plannedV = Math.max(0, PLANNED_V_PER_LINK_V * linkV - statorOhm * maxA);
    statorWb = plannedV / Math.max(1, Math.abs(speedMps * radPerM));
    double crossingD =
        (square(statorWb) - square(fluxWb) - square(inductanceH * maxA))
            / (2 * fluxWb * inductanceH);
    limitQ =
        crossingD * inductanceH < -fluxWb
            ? Math.min(maxA, statorWb / inductanceH)
            : remainder(maxA, Math.min(0, crossingD));

    double shaftN = newtonsPerA() * currentQ;
    return shaftN * gearFactor(shaftN);
  }

  private boolean isShort(double currentD, double currentQ) {
    double reactanceOhm = speedMps * radPerM * inductanceH;
    double perOhm = -speedMps * radPerM * fluxWb / (square(statorOhm) + square(reactanceOhm));
    double fromShortA2 =
        square(currentD - perOhm * reactanceOhm) + square(currentQ - perOhm * statorOhm);
    double fromAskedA2 = square(currentD - askedD) + square(currentQ - askedQ);
    double sizeA2 = square(currentD) + square(currentQ);
    return Math.min(sizeA2, fromAskedA2) > square(TELLING_SHARE * maxA)
        && fromShortA2 < square(NEARER) * fromAskedA2;
  }

  @Override
  public double capabilityN(boolean braking) {
    return newtonsPerA() * limitQ * (braking ? 1 / gearEfficiency : gearEfficiency);
  }

  @Override
  public boolean ready() {
    return true;
  }

  @Override
  public boolean unanswered() {
    return currents.unanswered;
  }

  @Override
  public boolean shorted() {
    return shortS > SHORT_CONFIRMED_S;
  }

  @Override
  public void command(double forceN, TcuCommand out) {
    askedQ = Limit.clamp(forceN / (gearFactor(forceN) * newtonsPerA()), -limitQ, limitQ);
    askedD =
        Limit.clamp((remainder(statorWb, inductanceH * askedQ) - fluxWb) / inductanceH, -maxA, 0);
    write(out);
  }

  @Override
  public void probe(TcuCommand out) {
    command(0, out);
    askedD = Math.min(askedD, -PROBE_SHARE * maxA);
    write(out);
  }

  @Override
  public void block(TcuCommand out) {
    askedD = 0;
    askedQ = 0;
    write(out);
  }

  private void write(TcuCommand out) {
    out.fluxCurrentA[index] = (float) askedD;
    out.torqueCurrentA[index] = (float) askedQ;
  }

  private double newtonsPerA() {
    return 1.5 * radPerM * fluxWb;
  }

  private double gearFactor(double forceN) {
    return forceN * speedMps >= 0 ? gearEfficiency : 1 / gearEfficiency;
  }

  /** Returns the other side of a right triangle. */
  private static double remainder(double longest, double side) {
    return Math.sqrt(Math.max(0, square(longest) - square(side)));
  }

  private static double square(double value) {
    return value * value;
  }
}
