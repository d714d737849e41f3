package io.railhil.plant.drive;

import io.railhil.plant.motion.Axle;
import io.railhil.plant.vehicle.Heating;
import io.railhil.plant.vehicle.MagnetMotor;
import io.railhil.plant.vehicle.MagnetSpec;
import java.util.List;

/**
 * An inverter, a contactor, a permanent-magnet motor and its gear. In the rotor's frame:
 *
 * <pre>
 *   v = (R + j ω L) i + j ω ψ      torque = 1.5 p ψ iq
 * </pre>
 *
 * The magnets cannot be switched off. Behind a blocked inverter, they feed the link through its
 * diodes once ω ψ is above the link's voltage, and behind a shorted one they always drive a
 * current. Both brake, until the contactor opens.
 */
public final class MagnetDrive extends MotorDrive implements Rotating {
  /** Under force control, the inverter plans on this share of its voltage. */
  private static final double PLANNED_VOLTAGE_SHARE = 0.96;

  private final MagnetSpec spec;
  private final MagnetMotor motor;
  private int shorts;
  private double currentD;
  private double currentQ;

  MagnetDrive(MagnetSpec spec, List<Axle> axles, Heating heating, double stepS) {
    super(axles, heating, stepS);
    this.spec = spec;
    motor = spec.motor();
  }

  /** Begins or ends a short of all three phases, on the inverter's side of the contactor. */
  public void shortCircuit(boolean begins) {
    shorts += begins ? 1 : -1;
  }

  public boolean isShorted() {
    return shorts > 0;
  }

  @Override
  void advance(double speedMps, double linkV, boolean running) {
    double radPerS = speedMps * spec.electricalRadPerM();
    double maxV = linkV * PHASE_V_PER_LINK_V;
    if (!connected) {
      currentD = 0;
      currentQ = 0;
    } else if (isShorted() || !running) {
      generate(radPerS, isShorted() ? 0 : maxV);
    } else {
      feed(speedMps, radPerS, maxV);
    }
    double shaftN = spec.newtonsPerA() * currentQ;
    forceN = shaftN * spec.gearFactor(shaftN, speedMps);
    double motorW = shaftN * speedMps + motor.lossW(currentD, currentQ);
    inputW = motorW > 0 ? motorW / spec.inverterEfficiency() : motorW * spec.inverterEfficiency();
    lose(inputW - shaftN * speedMps, (shaftN - forceN) * speedMps);
  }

  /** Takes the current that is asked for, or the nearest that the voltage can drive. */
  private void feed(double speedMps, double radPerS, double maxV) {
    if (forceControl) {
      double statorWb = motor.statorWb(PLANNED_VOLTAGE_SHARE * maxV, radPerS);
      double mostQ = motor.mostQ(statorWb);
      double wantedQ = askedForceN / (spec.gearFactor(askedForceN, speedMps) * spec.newtonsPerA());
      askedQ = Math.max(-mostQ, Math.min(mostQ, wantedQ));
      askedD = motor.weakeningD(statorWb, askedQ);
    }
    double wantedQ = refuses(askedQ, speedMps) ? 0 : askedQ;
    double wantedA = Math.sqrt(askedD * askedD + wantedQ * wantedQ);
    double scale = wantedA > motor.maxA() ? motor.maxA() / wantedA : 1;
    currentD = scale * askedD;
    currentQ = scale * wantedQ;
    double ohm = motor.statorOhm();
    double reactanceOhm = radPerS * motor.inductanceH();
    double voltageD = ohm * currentD - reactanceOhm * currentQ;
    double voltageQ = ohm * currentQ + reactanceOhm * currentD + radPerS * motor.fluxWb();
    double squareV2 = voltageD * voltageD + voltageQ * voltageQ;
    if (squareV2 > maxV * maxV) {
      double excess = (maxV / Math.sqrt(squareV2) - 1) / (ohm * ohm + reactanceOhm * reactanceOhm);
      currentD += excess * (voltageD * ohm + voltageQ * reactanceOhm);
      currentQ += excess * (voltageQ * ohm - voltageD * reactanceOhm);
    }
  }

  /** A voltage V opposes the current I, so (ω ψ)² = (R I + V)² + (ω L I)². */
  private void generate(double radPerS, double opposingV) {
    double ohm = motor.statorOhm();
    double reactanceOhm = radPerS * motor.inductanceH();
    double inducedV = radPerS * motor.fluxWb();
    double spareV2 = inducedV * inducedV - opposingV * opposingV;
    if (spareV2 <= 0) {
      currentD = 0;
      currentQ = 0;
      return;
    }
    double squareOhm2 = ohm * ohm + reactanceOhm * reactanceOhm;
    double half = ohm * opposingV;
    double amperes = (Math.sqrt(half * half + squareOhm2 * spareV2) - half) / squareOhm2;
    currentD = -amperes * amperes * reactanceOhm / inducedV;
    currentQ = -amperes * (ohm * amperes + opposingV) / inducedV;
  }

  /** Returns the current through a short, as a share of the inverter's limit. */
  public double shortedShare() {
    return isShorted() ? Math.sqrt(2) * motorCurrentA(0) / motor.maxA() : 0;
  }

  @Override
  public double currentD() {
    return currentD;
  }

  @Override
  public double currentQ() {
    return currentQ;
  }

  @Override
  public double motorCurrentA(int index) {
    return Math.sqrt((currentD * currentD + currentQ * currentQ) / 2);
  }

  @Override
  public double torqueNm(int index) {
    return 1.5 * spec.polePairs() * motor.fluxWb() * currentQ;
  }

  @Override
  public double shaftRadPerS(int index) {
    return speedMps() * spec.electricalRadPerM() / spec.polePairs();
  }
}
