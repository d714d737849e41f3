package io.railhil.plant.drive;

import io.railhil.plant.motion.Axle;
import io.railhil.plant.vehicle.Heating;
import io.railhil.plant.vehicle.InductionSpec;
import io.railhil.plant.vehicle.LinearSpec;
import java.util.List;

/** An inverter, an induction motor and its gear. */
public sealed class InductionDrive extends InverterDrive implements Rotating permits ParallelDrive {
  /** Under force control: how fast the inverter corrects the flux, and the voltage it plans on. */
  private static final double FLUX_LOOP_PER_S = 10;

  private static final double PLANNED_VOLTAGE_SHARE = 0.93;
  private static final double MIN_FLUX_SHARE = 0.05;

  final InductionSpec spec;

  InductionDrive(InductionSpec spec, List<Axle> axles, Heating heating, double stepS) {
    super(
        spec.circuit(),
        new Inverter(
            new LinearSpec.Wiring(1, spec.inParallel()),
            spec.electricalRadPerM(),
            spec.maxCurrentA(),
            spec.inverterEfficiency()),
        axles,
        heating,
        stepS);
    this.spec = spec;
  }

  @Override
  void advance(double speedMps, double linkV, boolean running) {
    double shaftN = feed(speedMps, linkV, running);
    forceN = shaftN * spec.gearFactor(shaftN, speedMps);
    lose(heatW(), (shaftN - forceN) * speedMps);
  }

  @Override
  void followForce(double speedMps, double maxV) {
    double statorRadPerS = Math.max(Math.abs(speedMps * spec.electricalRadPerM() + slipRadPerS), 1);
    double statorWb = PLANNED_VOLTAGE_SHARE * maxV / statorRadPerS;
    double fluxWb = Math.max(motor.fluxD, MIN_FLUX_SHARE * spec.ratedFluxWb());
    double torqueNm =
        askedForceN / spec.gearFactor(askedForceN, speedMps) / spec.electricalRadPerM() / motors();
    double maxQ =
        Math.min(
            spec.maxCurrentA() * Math.min(1, 4 * fluxWb / spec.ratedFluxWb()),
            statorWb / motor.transientH / Math.sqrt(2));
    askedQ = Math.max(-maxQ, Math.min(maxQ, torqueNm / (1.5 * motor.coupling * fluxWb)));
    double leakageWb = motor.transientH * askedQ;
    double statorH = motor.magnetisingH() + spec.circuit().statorLeakageH();
    double weakenedWb =
        Math.sqrt(statorWb * statorWb - leakageWb * leakageWb) * motor.magnetisingH() / statorH;
    double errorWb = Math.min(spec.ratedFluxWb(), weakenedWb) - motor.fluxD;
    double maxD = spec.maxCurrentA() / 2;
    double wantedD = (motor.decayPerS * motor.fluxD + FLUX_LOOP_PER_S * errorWb) / motor.buildOhm;
    askedD = Math.max(-maxD, Math.min(maxD, wantedD));
    askedSlipRadPerS = (motor.buildOhm * askedQ + FLUX_LOOP_PER_S * motor.fluxQ) / fluxWb;
    askedD *= motors();
    askedQ *= motors();
  }

  @Override
  public double torqueNm(int index) {
    return model(index).torqueNm * spec.polePairs();
  }

  @Override
  public double shaftRadPerS(int index) {
    return speedMps() * spec.electricalRadPerM() / spec.polePairs();
  }

  /** Returns the rotor's flux over its rated value. */
  public double fluxShare() {
    return motor.fluxWb() / spec.ratedFluxWb();
  }
}
