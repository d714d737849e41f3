package io.railhil.plant.drive;

import io.railhil.plant.motion.Axle;
import io.railhil.plant.vehicle.Heating;
import io.railhil.plant.vehicle.InductionSpec;
import java.util.Arrays;
import java.util.List;

/**
 * An inverter with a motor on each of its axles, which all have its voltage and frequency.
 *
 * <p>The inverter controls their mean current ī. Since v = Z i + E ψ is the same for all, each
 * takes i = ī + (mean of E ψ − its own E ψ)/Z. A rotor that turns faster, on a smaller or a
 * slipping wheel, has less slip frequency, and so leaves its load to the others.
 */
final class ParallelDrive extends InductionDrive {
  private final InductionMotor[] models;
  private final double[] slipsRadPerS;
  private final double[] forcesN;

  ParallelDrive(InductionSpec spec, List<Axle> axles, Heating heating, double stepS) {
    super(spec, axles, heating, stepS);
    models = new InductionMotor[axles.size()];
    Arrays.setAll(models, i -> new InductionMotor(spec.circuit(), stepS));
    slipsRadPerS = new double[models.length];
    forcesN = new double[models.length];
  }

  @Override
  void advance(double speedMps, double linkV, boolean running) {
    feed(speedMps, linkV, running);
    forceN = 0;
    double gearW = 0;
    for (int i = 0; i < models.length; i++) {
      double shaftN = models[i].torqueNm * spec.electricalRadPerM();
      forcesN[i] = shaftN * spec.gearFactor(shaftN, axles[i].shaftMps());
      forceN += forcesN[i];
      gearW += (shaftN - forcesN[i]) * axles[i].shaftMps();
    }
    lose(heatW(), gearW);
  }

  @Override
  void conduct(double currentD, double currentQ, double rotorRadPerS, double maxV) {
    motor.induce(rotorRadPerS, slipRadPerS);
    motor.inducedD = 0;
    motor.inducedQ = 0;
    for (int i = 0; i < models.length; i++) {
      double ownRadPerS = axles[i].shaftMps() * spec.electricalRadPerM();
      slipsRadPerS[i] = rotorRadPerS + slipRadPerS - ownRadPerS;
      models[i].induce(ownRadPerS, slipsRadPerS[i]);
      motor.inducedD += models[i].inducedD / models.length;
      motor.inducedQ += models[i].inducedQ / models.length;
    }
    motor.limit(currentD, currentQ, maxV);
    for (int i = 0; i < models.length; i++) {
      InductionMotor own = models[i];
      own.currentD = motor.currentD;
      own.currentQ = motor.currentQ;
      own.addVoltage(motor.inducedD - own.inducedD, motor.inducedQ - own.inducedQ);
      own.conduct(slipsRadPerS[i]);
    }
    average();
  }

  /** Motors whose stators are joined go on exchanging current. That dies away, and is left out. */
  @Override
  void coast() {
    for (InductionMotor own : models) {
      own.coast();
    }
    Arrays.fill(slipsRadPerS, 0);
    motor.currentD = 0;
    motor.currentQ = 0;
    average();
  }

  private void average() {
    double each = 1.0 / models.length;
    motor.fluxD = 0;
    motor.fluxQ = 0;
    motor.inputW = 0;
    motor.lossW = 0;
    for (InductionMotor own : models) {
      motor.fluxD += each * own.fluxD;
      motor.fluxQ += each * own.fluxQ;
      motor.inputW += each * own.inputW;
      motor.lossW += each * own.lossW;
    }
  }

  @Override
  void push() {
    for (int i = 0; i < axles.length; i++) {
      axles[i].drive(forcesN[i]);
    }
  }

  @Override
  InductionMotor model(int index) {
    return models[index];
  }

  @Override
  public double motorForceN(int index) {
    return forcesN[index];
  }

  @Override
  public double slipHz(int index) {
    return slipsRadPerS[index] / (2 * Math.PI);
  }

  @Override
  public double shaftRadPerS(int index) {
    return axles[index].shaftMps() * spec.electricalRadPerM() / spec.polePairs();
  }
}
