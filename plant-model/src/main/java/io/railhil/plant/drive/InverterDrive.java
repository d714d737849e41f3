package io.railhil.plant.drive;

import io.railhil.plant.motion.Axle;
import io.railhil.plant.vehicle.Derating;
import io.railhil.plant.vehicle.Heating;
import io.railhil.plant.vehicle.LinearSpec;
import io.railhil.plant.vehicle.MotorCircuit;
import java.util.List;

/** An inverter with like induction motors. One model stands for their mean. */
public abstract sealed class InverterDrive extends MotorDrive permits InductionDrive, LinearDrive {
  /** A slip below this is the noise of a control that only keeps the motor magnetised. */
  private static final double IDLE_SLIP_RAD_PER_S = 0.3;

  final InductionMotor motor;
  private final Inverter inverter;
  double slipRadPerS;
  final Derating rotorResistance = new Derating();

  private double speedErrorMps;

  /** What the inverter sees of its motors, and one motor's peak current limit. */
  record Inverter(
      LinearSpec.Wiring wiring, double electricalRadPerM, double maxA, double efficiency) {}

  InverterDrive(
      MotorCircuit circuit, Inverter inverter, List<Axle> axles, Heating heating, double stepS) {
    super(axles, heating, stepS);
    this.inverter = inverter;
    motor = new InductionMotor(circuit, stepS);
  }

  /** Steps the motors and the power they take. Returns their force before any gear. */
  final double feed(double speedMps, double linkV, boolean running) {
    if (running) {
      double maxV = linkV * PHASE_V_PER_LINK_V / inverter.wiring().inSeries();
      if (forceControl) {
        followForce(speedMps, maxV);
      }
      boolean refused = refuses(askedSlipRadPerS, speedMps);
      double wantedQ = refused ? 0 : askedQ;
      double squareA2 = askedD * askedD + wantedQ * wantedQ;
      int strings = inverter.wiring().inParallel();
      double maxA = inverter.maxA() * strings;
      double scale = (squareA2 > maxA * maxA ? maxA / Math.sqrt(squareA2) : 1) / strings;
      slipRadPerS = (refused ? 0 : askedSlipRadPerS) + speedErrorMps * inverter.electricalRadPerM();
      boolean brakesBySlip = askedQ == 0 && Math.abs(askedSlipRadPerS) > IDLE_SLIP_RAD_PER_S;
      double wantedD = refused && brakesBySlip ? 0 : askedD;
      conduct(wantedD * scale, wantedQ * scale, speedMps * inverter.electricalRadPerM(), maxV);
    } else {
      slipRadPerS = 0;
      coast();
    }
    double motorsW = motors() * motor.inputW;
    inputW = motorsW > 0 ? motorsW / inverter.efficiency() : motorsW * inverter.efficiency();
    return motors() * motor.torqueNm * inverter.electricalRadPerM();
  }

  /** Steps the motors with this mean current asked of each. */
  void conduct(double currentD, double currentQ, double rotorRadPerS, double maxV) {
    motor.feed(currentD, currentQ, rotorRadPerS, slipRadPerS, maxV);
  }

  void coast() {
    motor.coast();
  }

  /** Returns the model of one of its motors, counted from 0. */
  InductionMotor model(int index) {
    return motor;
  }

  public final boolean hasHotRotor() {
    return rotorResistance.share() != 1;
  }

  /** Begins or ends a change of the rotor's resistance, of which no controller is told. */
  public final void heatRotor(double factor, boolean begins) {
    rotorResistance.set(factor, begins);
    motor.tune(rotorResistance.share(), 0);
    for (int i = 0; i < motors(); i++) {
      model(i).tune(rotorResistance.share(), 0);
    }
  }

  /**
   * Sets its speed sensor's error. The inverter adds the slip to that reading, so the true slip is
   * off.
   */
  public final void misreadSpeed(double errorMps) {
    speedErrorMps = errorMps;
  }

  /** The inverter's own control, for a TCU that only gives a force. It sets currents and slip. */
  abstract void followForce(double speedMps, double maxV);

  /** Returns what the motors and the inverter turn to heat. */
  final double heatW() {
    return inputW - motors() * (motor.inputW - motor.lossW);
  }

  @Override
  public final int motors() {
    return inverter.wiring().motors();
  }

  @Override
  public final double storedJ() {
    double sumJ = 0;
    for (int i = 0; i < motors(); i++) {
      sumJ += model(i).storedJ();
    }
    return sumJ;
  }

  @Override
  public final double currentD() {
    return motor.currentD * inverter.wiring().inParallel();
  }

  @Override
  public final double currentQ() {
    return motor.currentQ * inverter.wiring().inParallel();
  }

  @Override
  public final double motorCurrentA(int index) {
    return model(index).rmsA();
  }

  /** Returns one motor's slip frequency. */
  public double slipHz(int index) {
    return slipRadPerS / (2 * Math.PI);
  }
}
