package io.railhil.plant.drive;

import io.railhil.plant.vehicle.Characteristic;
import io.railhil.plant.vehicle.DriveSpec;
import io.railhil.plant.vehicle.EngineSpec;
import io.railhil.plant.vehicle.InductionSpec;
import io.railhil.plant.vehicle.LinearSpec;
import io.railhil.plant.vehicle.MagnetMotor;
import io.railhil.plant.vehicle.MagnetSpec;
import io.railhil.plant.vehicle.Supply;
import io.railhil.plant.vehicle.Traction;
import io.railhil.plant.vehicle.Units;
import io.railhil.plant.vehicle.Vehicle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds where a vehicle's drives and supply cannot give its curves, in the steady state. */
public final class Shortfall {
  private static final double TOLERATED_SHARE = 0.97;

  /** The control of a rotating motor needs the rest of the voltage in hand. */
  private static final double USED_VOLTAGE_SHARE = 0.95;

  private static final int SPEEDS = 40;
  private static final double LEAST_SLIP_RAD_PER_S = 0.2;
  private static final double MOST_SLIP_RAD_PER_S = 200;
  private static final double SLIP_GROWTH = 1.04;
  private static final String CURRENT = "the motors' max_current_a";
  private static final String VOLTAGE = "the DC link's voltage";

  private final Vehicle vehicle;
  private final DriveSpec drive;
  private final int drives;
  private final boolean braking;

  /** The most force that one part allows. */
  private record Bound(double forceN, String part) {
    Bound orLower(Bound other) {
      return other.forceN < forceN ? other : this;
    }
  }

  private Shortfall(Vehicle vehicle, boolean braking) {
    this.vehicle = vehicle;
    this.braking = braking;
    drive = vehicle.traction().drive();
    drives = vehicle.driveAxles().size();
  }

  /** Returns a sentence for each curve that is missed by over 3 % somewhere. */
  public static List<String> of(Vehicle vehicle) {
    return Stream.of(false, true)
        .flatMap(braking -> new Shortfall(vehicle, braking).find().stream())
        .toList();
  }

  private Optional<String> find() {
    Traction traction = vehicle.traction();
    Characteristic curve = braking ? traction.electricBrake() : traction.effort();
    double lowestMps = braking ? traction.fadeSpeedMps() : 0;
    double worstShare = TOLERATED_SHARE;
    String worst = "";
    double fromMps = Double.NaN;
    double toMps = 0;
    for (int i = 0; i <= SPEEDS && curve.peakN() > 0; i++) {
      double speedMps = lowestMps + (vehicle.maxSpeedMps() - lowestMps) * i / SPEEDS;
      double wantedN = curve.forceN(speedMps);
      Bound bound = bound(wantedN, speedMps);
      if (bound.forceN() < TOLERATED_SHARE * wantedN) {
        fromMps = Double.isNaN(fromMps) ? speedMps : fromMps;
        toMps = speedMps;
      }
      if (bound.forceN() < (worstShare - 1e-9) * wantedN) {
        worstShare = bound.forceN() / wantedN;
        worst =
            String.format(
                Locale.ROOT,
                "At %.0f km/h they give %.1f of its %.1f kN, limited by %s.",
                speedMps * Units.KMH_PER_MPS,
                bound.forceN() / 1e3,
                wantedN / 1e3,
                bound.part());
      }
    }
    return worst.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The drives cannot give the vehicle's %s curve%s. %s",
                braking ? "electric brake" : "effort",
                toMps > fromMps
                    ? String.format(
                        Locale.ROOT,
                        " between %.0f and %.0f km/h",
                        fromMps * Units.KMH_PER_MPS,
                        toMps * Units.KMH_PER_MPS)
                    : "",
                worst));
  }

  private Bound bound(double wantedN, double speedMps) {
    Supply supply = vehicle.supply();
    if (supply == null) {
      return new Bound(
          drives * ((EngineSpec) drive).fullForceN(speedMps),
          "the engines' power and transmission");
    }
    Supply.Links links = supply.links();
    Bound motors = motors(speedMps, links.voltageV());
    if (braking) {
      return links.direct() ? motors(speedMps, supply.source().noLoadV()) : motors;
    }
    double forceN = Math.min(wantedN, motors.forceN());
    double linksW =
        drives * SteadyDrive.at(drive, links.voltageV(), forceN / drives, speedMps).inputW();
    if (supply.source() instanceof Supply.Generator set) {
      return motors.orLower(
          new Bound(forceN * supply.generatedW(set) / linksW, "the generator's power"));
    }
    double sourceV =
        Supply.terminalV(
            supply.source().noLoadV(),
            supply.source().resistanceOhm(),
            supply.auxiliaryW() + linksW / supply.efficiency());
    return (links.direct() ? motors(speedMps, sourceV) : motors)
        .orLower(
            new Bound(
                vehicle.traction().effort().forceN(speedMps, supply.limits().share(sourceV, false)),
                "the supply's limits at the "
                    + Math.round(sourceV)
                    + " V that the whole curve would leave"));
  }

  private Bound motors(double speedMps, double linkV) {
    double maxV = linkV * MotorDrive.PHASE_V_PER_LINK_V;
    if (drive instanceof MagnetSpec spec) {
      return magnets(spec, speedMps, maxV);
    }
    return drive instanceof LinearSpec spec
        ? linear(spec, speedMps, maxV)
        : rotating((InductionSpec) drive, speedMps, maxV);
  }

  /**
   * Tries each slip frequency with the most current that the flux, the voltage and the inverter
   * allow.
   */
  private Bound rotating(InductionSpec spec, double speedMps, double maxV) {
    InductionMotor motor = new InductionMotor(spec.circuit(), 1);
    double gear = braking ? 1 / spec.gearEfficiency() : spec.gearEfficiency();
    double bestN = 0;
    boolean byVoltage = false;
    for (double slip = LEAST_SLIP_RAD_PER_S; slip < MOST_SLIP_RAD_PER_S; slip *= SLIP_GROWTH) {
      double voltageA =
          USED_VOLTAGE_SHARE
              * maxV
              / motor.impedanceOhm(speedMps * spec.electricalRadPerM(), braking ? -slip : slip);
      double currentA =
          Math.min(Math.min(voltageA, spec.maxCurrentA()), spec.ratedFluxWb() / motor.fluxWb());
      double forceN =
          gear * spec.electricalRadPerM() * motor.torquePerA2(slip) * currentA * currentA;
      if (forceN > bestN) {
        bestN = forceN;
        byVoltage = voltageA < spec.maxCurrentA();
      }
    }
    return new Bound(drives * spec.motors() * bestN, byVoltage ? VOLTAGE : CURRENT);
  }

  private Bound magnets(MagnetSpec spec, double speedMps, double maxV) {
    MagnetMotor motor = spec.motor();
    double currentA =
        motor.mostQ(motor.statorWb(USED_VOLTAGE_SHARE * maxV, speedMps * spec.electricalRadPerM()));
    return new Bound(
        drives * spec.gearFactor(braking ? -1 : 1, speedMps) * spec.newtonsPerA() * currentA,
        currentA < motor.maxA() ? VOLTAGE : CURRENT);
  }

  private Bound linear(LinearSpec spec, double speedMps, double maxV) {
    InductionMotor motor = new InductionMotor(spec.circuit(), 1);
    motor.tune(1, spec.endEffect(speedMps));
    double radPerM = spec.geometry().electricalRadPerM();
    double slip = 2 * Math.PI * (braking ? spec.slip().brakingHz() : spec.slip().poweringHz());
    double voltageA =
        maxV
            / spec.wiring().inSeries()
            / motor.impedanceOhm(speedMps * radPerM, braking ? -slip : slip);
    double currentA = Math.min(voltageA, spec.maxCurrentA());
    return new Bound(
        drives * spec.motors() * radPerM * motor.torquePerA2(slip) * currentA * currentA,
        voltageA < spec.maxCurrentA() ? VOLTAGE : CURRENT);
  }
}
