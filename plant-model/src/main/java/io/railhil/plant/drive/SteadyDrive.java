package io.railhil.plant.drive;

import io.railhil.plant.vehicle.DriveSpec;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.InductionSpec;
import io.railhil.plant.vehicle.LinearSpec;
import io.railhil.plant.vehicle.MagnetMotor;
import io.railhil.plant.vehicle.MagnetSpec;

/** One drive in the steady state, under a controller that does its job: what a force costs. */
public final class SteadyDrive {
  /** The share of the inverter's voltage that a controller uses. */
  private static final double PHASE_V_PER_LINK_V = 0.96 * 2 / Math.PI;

  /** The power taken, negative when regenerating, and one motor's RMS current. */
  public record Point(double inputW, double motorCurrentA) {}

  private SteadyDrive() {}

  /** Takes a force that is negative when braking, at a speed of 0 or more. */
  public static Point at(DriveSpec drive, double linkV, double forceN, double speedMps) {
    if (drive instanceof InductionSpec spec) {
      Point each = induction(spec, linkV, forceN / spec.motors(), speedMps);
      return new Point(spec.motors() * each.inputW(), each.motorCurrentA());
    }
    if (drive instanceof MagnetSpec spec) {
      return magnets(spec, linkV, forceN, speedMps);
    }
    if (drive instanceof LinearSpec spec) {
      return linear(spec, forceN, speedMps);
    }
    EngineSpec spec = (EngineSpec) drive;
    double shaftW = spec.powerW() * Math.max(0, forceN) / spec.fullForceN(speedMps);
    return new Point(spec.fuel().idleW() + shaftW / spec.fuel().efficiency(), 0);
  }

  private static Point induction(InductionSpec spec, double linkV, double forceN, double speedMps) {
    InductionMotor motor = new InductionMotor(spec.circuit(), 1);
    double shaftN = forceN > 0 ? forceN / spec.gearEfficiency() : forceN * spec.gearEfficiency();
    double fluxCurrent = shaftN / (1.5 * spec.electricalRadPerM() * motor.coupling);
    // The stator's flux, (Ls/Lm ψ)² + (σLs iq)², may not exceed V/ω. With iq = torque/ψ that is a
    // quadratic in ψ².
    double statorWb = PHASE_V_PER_LINK_V * linkV / (speedMps * spec.electricalRadPerM() + 1);
    double ratio = 1 + spec.circuit().statorLeakageH() / motor.magnetisingH();
    double leakage = 2 * ratio * motor.transientH * fluxCurrent;
    double square = statorWb * statorWb;
    double weakenedWb =
        Math.sqrt((square + Math.sqrt(Math.max(0, square * square - leakage * leakage))) / 2)
            / ratio;
    double fluxWb = Math.min(spec.ratedFluxWb(), weakenedWb);
    motor.settle(
        fluxWb / motor.magnetisingH(),
        fluxCurrent / fluxWb,
        motor.buildOhm * fluxCurrent / (fluxWb * fluxWb));
    return point(motor.rmsA(), shaftN * speedMps + motor.lossW, spec.inverterEfficiency());
  }

  private static Point magnets(MagnetSpec spec, double linkV, double forceN, double speedMps) {
    MagnetMotor motor = spec.motor();
    double shaftN = forceN / spec.gearFactor(forceN, speedMps);
    double currentQ = shaftN / spec.newtonsPerA();
    double currentD =
        motor.weakeningD(
            motor.statorWb(PHASE_V_PER_LINK_V * linkV, speedMps * spec.electricalRadPerM()),
            currentQ);
    return point(
        Math.hypot(currentD, currentQ) / Math.sqrt(2),
        shaftN * speedMps + motor.lossW(currentD, currentQ),
        spec.inverterEfficiency());
  }

  private static Point linear(LinearSpec spec, double forceN, double speedMps) {
    InductionMotor motor = new InductionMotor(spec.circuit(), 1);
    motor.tune(1, spec.endEffect(speedMps));
    double slip = 2 * Math.PI * (forceN < 0 ? spec.slip().brakingHz() : spec.slip().poweringHz());
    int motors = spec.wiring().motors();
    double newtonsPerA2 = motors * spec.geometry().electricalRadPerM() * motor.torquePerA2(slip);
    motor.settle(newtonsPerA2 > 0 ? Math.sqrt(Math.abs(forceN) / newtonsPerA2) : 0, 0, slip);
    return point(motor.rmsA(), forceN * speedMps + motors * motor.lossW, spec.inverterEfficiency());
  }

  private static Point point(double currentA, double motorsW, double efficiency) {
    return new Point(motorsW > 0 ? motorsW / efficiency : motorsW * efficiency, currentA);
  }
}
